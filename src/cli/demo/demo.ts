import { existsSync, readFileSync } from 'node:fs';
import { type Environment, parseConfig, readEnvironment } from '../../platform/config/load.js';
import { adminSecretPath } from '../../platform/config/settings.js';
import { messageOf, StartupError } from '../../platform/errors.js';
import { serverAddress } from '../server-address.js';
import { playMainJob } from './main-job.js';

const TIME_LIMIT_MS = 60_000;

function findAdminSecret(url: string, environment: Environment): string {
  const config = parseConfig(environment);
  if (config.GUILDHALL_ADMIN_SECRET) return config.GUILDHALL_ADMIN_SECRET;
  // The secret of this machine's server is never sent to another.
  const isLocal = ['127.0.0.1', 'localhost', '[::1]', config.HOST].includes(new URL(url).hostname);
  if (isLocal && existsSync(adminSecretPath(config)))
    return readFileSync(adminSecretPath(config), 'utf8').trim();
  throw new Error(
    "the audit needs the admin secret. Set GUILDHALL_ADMIN_SECRET, or GUILDHALL_DATA_DIR to the server's",
  );
}

export async function demo(options: { url?: string }): Promise<void> {
  const environment = readEnvironment();
  const url = serverAddress(environment, options.url);
  await fetch(`${url}/health`).catch(() => {
    throw new StartupError(
      `No server answers at ${url}. Start one with "guildhall serve", or name one with --url.`,
    );
  });

  let step = 1;
  setTimeout(() => {
    console.error(`Step ${step} failed: the server did not answer in time.`);
    process.exit(1);
  }, TIME_LIMIT_MS).unref();

  console.log(`Playing against ${url}\n`);
  try {
    for await (const sentence of playMainJob(url, () => findAdminSecret(url, environment))) {
      console.log(`${step++}. ${sentence}`);
    }
  } catch (error) {
    const cause =
      typeof error === 'object' && error && 'message' in error ? error.message : 'the connection closed';
    throw new StartupError(`Step ${step} failed: ${messageOf(cause)}`);
  }
}
