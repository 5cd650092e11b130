import { readEnvironment } from '../../platform/config/load.js';
import { messageOf, StartupError } from '../../platform/errors.js';
import { findAdminSecret } from '../admin-secret.js';
import { serverAddress } from '../server-address.js';
import { playMainJob } from './main-job.js';
import { populate } from './populate.js';

const TIME_LIMIT_MS = 60_000;

export async function demo(options: { url?: string; populate?: boolean }): Promise<void> {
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
  const steps = options.populate ? populate(url) : playMainJob(url, () => findAdminSecret(url, environment));
  try {
    for await (const sentence of steps) {
      console.log(`${step++}. ${sentence}`);
    }
  } catch (error) {
    const cause =
      typeof error === 'object' && error && 'message' in error ? error.message : 'the connection closed';
    throw new StartupError(`Step ${step} failed: ${messageOf(cause)}`);
  }
}
