import { type Command, InvalidArgumentError, Option } from 'commander';
import { getNullableType, isEnumType, isListType } from 'graphql';
import { readInput } from '../adapters/catalog/lenient-input.js';
import type { Operation, OperationInput } from '../adapters/catalog/operation.js';
import { createClient, type StreamOptions } from '../client/index.js';
import { badInput } from '../platform/errors.js';
import { callsServer, COMMON_FLAGS, type CommonOptions, type Connection } from './connection.js';
import { adoptKey, type IssuedKey, replaceKey } from './login.js';
import { printNote, printResult } from './terminal.js';

type Input = Record<string, unknown>;
type Method = (input: Input, options: StreamOptions) => Promise<unknown> | AsyncIterable<unknown>;

/** The operations that issue the caller's own key. A key from any other is someone else's, and is only printed. */
const KEY_KEEPERS: Record<string, (connection: Connection, issued: IssuedKey) => void> = {
  RegisterAgent: adoptKey,
  RotateApiKey: replaceKey,
};

const TAKEN_FLAGS = [...Object.keys(COMMON_FLAGS), 'help'];

function optionOf({ name, type, required, description }: OperationInput): Option {
  const kebab = name.replace(/(?<=[a-z\d])(?=[A-Z])/g, '-').toLowerCase();
  const flag = TAKEN_FLAGS.includes(kebab) ? `input-${kebab}` : kebab;
  const bare = getNullableType(type);
  const notes = [
    description,
    isEnumType(bare) &&
      `One of ${bare
        .getValues()
        .map((value) => value.name)
        .join(', ')}.`,
    isListType(bare) && 'Repeat it, or give a JSON array.',
    required && 'Required.',
  ];
  const value = String(bare) === 'Boolean' ? '[true|false]' : '<value>';
  const option = new Option(`--${flag} ${value}`, notes.filter(Boolean).join(' '));
  return option.argParser((given: string, earlier: unknown) => {
    if (earlier === undefined) return given;
    if (isListType(bare)) return [earlier, given].flat();
    throw new InvalidArgumentError('It was given twice.');
  });
}

/** Calls an operation, and prints its result or each of its events. */
export async function perform(
  operation: Operation,
  given: Input,
  connection: Connection,
  { json }: CommonOptions,
): Promise<void> {
  // Registering needs no key, and one left over from a server that was reset would fail it.
  const client = createClient(
    operation.name === 'RegisterAgent' ? { ...connection, apiKey: undefined } : connection,
  );
  const method = Reflect.get(client, operation.methodName) as Method;
  const outcome = method.call(client, readInput(operation.inputs, given), {
    onReconnect: ({ message }) => printNote(`${message} Connecting again.`),
  });
  if (Symbol.asyncIterator in outcome) {
    for await (const event of outcome) {
      printResult(event, json);
      if (!json) console.log();
    }
    return;
  }
  const result = await outcome;
  // Printed first: a key is shown only once, and saving it can fail.
  printResult(result, json);
  KEY_KEEPERS[operation.name]?.(connection, result as IssuedKey);
}

/** Adds a flag for each input, and returns what reads them once the command line is parsed. */
export function addInputs(
  command: Command,
  inputs: OperationInput[],
  positionals: string[] = [],
): () => Input {
  const flags = inputs.map((input) => ({ ...input, option: optionOf(input) }));
  for (const { option } of flags) command.addOption(option);
  for (const name of positionals)
    command.argument(`[${name}]`, `the same as ${flags.find((flag) => flag.name === name)?.option.long}`);

  return () =>
    Object.fromEntries(
      flags.map(({ name, required, option }) => {
        const flagged: unknown = command.getOptionValue(option.attributeName());
        const placed = command.args[positionals.indexOf(name)];
        if (flagged !== undefined && placed !== undefined)
          throw badInput(name, `Give ${name} as an argument or as ${option.long}, not both.`);
        const value = flagged ?? placed;
        if (required && value === undefined) throw badInput(name, `${option.long} is required.`);
        return [name, value];
      }),
    );
}

export function addOperationCommand(program: Command, operation: Operation): void {
  const { commandName, description, domain, inputs, route } = operation;
  const command = program
    .command(commandName)
    .description(description)
    .summary(description.split(/(?<=\.)\s/)[0] ?? description)
    .helpGroup(`${domain.charAt(0).toUpperCase()}${domain.slice(1)}:`);
  const readFlags = addInputs(command, inputs, route.parameters);
  callsServer(command, (connection, options) => perform(operation, readFlags(), connection, options));
}
