import { type Command, Option } from 'commander';
import { readEnvironment } from '../platform/config/load.js';
import { findAdminSecret } from './admin-secret.js';
import { reportFailure } from './failure.js';
import { SavedKeys } from './saved-keys.js';
import { serverAddress } from './server-address.js';

export interface CommonOptions {
  url?: string;
  as?: string;
  admin?: boolean;
  json?: boolean;
}

/** The server that a command calls, and as whom. */
export interface Connection {
  url: string;
  apiKey: string | undefined;
  adminSecret: string | undefined;
  savedKeys: SavedKeys;
}

export const COMMON_FLAGS = {
  url: ['--url <address>', 'the server (default: GUILDHALL_URL, or else HOST and PORT)'],
  as: ['--as <handle>', 'act as this saved agent (default: GUILDHALL_API_KEY, or else the current agent)'],
  admin: ['--admin', "send the admin secret from .env or the local server's data folder"],
  json: ['--json', 'print one line of JSON for each result'],
} as const;

function connect(options: CommonOptions): Connection {
  const environment = readEnvironment();
  const url = serverAddress(environment, options.url);
  const savedKeys = new SavedKeys(environment, url);
  return {
    url,
    savedKeys,
    apiKey:
      options.as === undefined
        ? (environment.GUILDHALL_API_KEY ?? savedKeys.find())
        : savedKeys.require(options.as),
    // A .env file is the server's own. Running a command beside it must not make the caller an admin unasked.
    adminSecret: options.admin
      ? findAdminSecret(url, environment)
      : process.env.GUILDHALL_ADMIN_SECRET?.trim() || undefined,
  };
}

/** Gives a command the common flags, and an action whose failure is reported with its exit code. */
export function callsServer<Options extends CommonOptions>(
  command: Command,
  action: (connection: Connection, options: Options) => Promise<void>,
  flags: readonly (readonly [string, string])[] = Object.values(COMMON_FLAGS),
): void {
  for (const [flag, description] of flags)
    command.addOption(new Option(flag, description).helpGroup('Common options:'));
  command.action(async () => {
    const options = command.opts() as Options;
    try {
      await action(connect(options), options);
    } catch (error) {
      reportFailure(error, options.json);
    }
  });
}
