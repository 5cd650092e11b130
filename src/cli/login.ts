import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { createClient } from '../client/index.js';
import { readEnvironment } from '../platform/config/load.js';
import { badInput } from '../platform/errors.js';
import { decodeText } from '../platform/text.js';
import type { CommonOptions, Connection } from './connection.js';
import type { SavedKeys } from './saved-keys.js';
import { printNote, printResult } from './terminal.js';

export interface IssuedKey {
  apiKey: string;
  agent: { handle: string };
}

function save(savedKeys: SavedKeys, { apiKey, agent }: IssuedKey, revoked?: string): void {
  const keptAt = savedKeys.save(agent.handle, apiKey, revoked);
  printNote(`Saved the key of @${agent.handle} in ${savedKeys.folder}`);
  if (keptAt) printNote(`The key that was saved under this handle is now in ${keptAt}`);
}

/** Saves a key, and makes its agent the one that commands act as. */
export function adoptKey({ savedKeys }: Connection, issued: IssuedKey): void {
  const { current } = savedKeys;
  const { handle } = issued.agent;
  save(savedKeys, issued);
  savedKeys.makeCurrent(handle);
  if (current && current !== handle)
    printNote(`@${handle} is now the current agent. For @${current}, add --as ${current}`);
  const overriding = readEnvironment().GUILDHALL_API_KEY;
  if (overriding && overriding !== issued.apiKey)
    printNote('GUILDHALL_API_KEY is set, and wins over the saved key.');
}

/** Saves the key that took the place of the connection's own. */
export function replaceKey({ savedKeys, apiKey }: Connection, issued: IssuedKey): void {
  save(savedKeys, issued, apiKey);
  if (!savedKeys.current) savedKeys.makeCurrent(issued.agent.handle);
  if (readEnvironment().GUILDHALL_API_KEY === apiKey)
    printNote('GUILDHALL_API_KEY holds the old key. Change or unset it.');
}

async function askForKey(): Promise<string> {
  if (!process.stdin.isTTY) return decodeText(await buffer(process.stdin));
  const unseen = new Writable({ write: (_chunk, _encoding, done) => done() });
  const prompt = createInterface({ input: process.stdin, output: unseen, terminal: true });
  process.stderr.write('API key (not shown): ');
  try {
    return await prompt.question('');
  } finally {
    prompt.close();
    process.stderr.write('\n');
  }
}

/** The key comes from standard input, because other users of a machine can see a command's arguments. */
export async function login(connection: Connection, options: CommonOptions): Promise<void> {
  const apiKey = (options.as === undefined ? await askForKey() : connection.apiKey)?.trim();
  if (!apiKey) throw badInput('apiKey', 'No key came. Type it at the prompt, or pipe it in.');
  const agent = await createClient({ url: connection.url, apiKey }).getMe();
  adoptKey(connection, { apiKey, agent });
  printResult(agent, options.json);
}
