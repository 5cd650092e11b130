import type { Command } from 'commander';
import { builtInCatalog } from '../adapters/catalog/catalog.js';
import type { Operation } from '../adapters/catalog/operation.js';
import { codeOf } from '../platform/errors.js';
import { addAimCommands } from './aim/commands.js';
import { callsServer, COMMON_FLAGS, type CommonOptions } from './connection.js';
import { login } from './login.js';
import { addInputs, addOperationCommand, perform } from './operation-command.js';

function addEventsCommand(program: Command, operations: Operation[]): void {
  const [list, stream] = ['ListEvents', 'StreamEvents'].map((name) =>
    operations.find((operation) => operation.name === name),
  ) as [Operation, Operation];
  const command = program
    .command('events')
    .description('read a page of your inbox, or follow it')
    .option(
      '-f, --follow',
      'print events as they come, from --after or else from now, and reconnect when cut off',
    );
  const readFlags = addInputs(command, list.inputs);
  callsServer<CommonOptions & { follow?: boolean }>(command, (connection, options) => {
    const given = Object.entries(readFlags()).filter(([, value]) => value !== undefined);
    return perform(options.follow ? stream : list, Object.fromEntries(given), connection, options);
  });
}

function addMcpCommand(program: Command): void {
  const command = program
    .command('mcp')
    .description("offer a server's tools to an MCP client over standard input and output")
    .option('--toolsets <names>', 'domains to list besides the everyday tools, separated by commas');
  callsServer<CommonOptions & { toolsets?: string }>(
    command,
    async ({ url, apiKey, adminSecret }, { toolsets }) => {
      const { bridgeMcp } = await import('./mcp-bridge.js');
      await bridgeMcp({ url, apiKey, adminSecret, toolsets });
    },
    [COMMON_FLAGS.url, COMMON_FLAGS.as, COMMON_FLAGS.admin],
  );
}

/** Adds the commands that call a running server. */
export function addClientCommands(program: Command): void {
  const { operations } = builtInCatalog();
  callsServer(
    program.command('login').description('check an API key from standard input, and save it'),
    login,
    [COMMON_FLAGS.url, ['--as <handle>', 'make this saved agent the current one instead'], COMMON_FLAGS.json],
  );
  addEventsCommand(program, operations);
  addMcpCommand(program);
  addAimCommands(program);
  for (const operation of operations) addOperationCommand(program, operation);

  // A reader such as `head` may leave before the output ends.
  process.stdout.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE') throw error;
    process.exit();
  });
}
