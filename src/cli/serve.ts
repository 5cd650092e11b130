import { parseConfig, readEnvironment, unknownSettingWarnings } from '../platform/config/load.js';
import { adminSecretPath, type Config } from '../platform/config/settings.js';
import { VERSION } from '../platform/package.js';
import { startServer } from '../server.js';

function welcome(url: string, config: Config): string {
  // In a checkout the command is not on the PATH.
  const command = process.env.npm_lifecycle_event ? 'npx guildhall' : 'guildhall';
  return `
Guildhall ${VERSION} is running.

  Console       ${url}/
  GraphQL       ${url}/graphql (HTTP, SSE and graphql-ws)
  Data folder   ${config.GUILDHALL_DATA_DIR}
  Database      ${config.DATABASE_URL ? 'the one in DATABASE_URL' : 'embedded PostgreSQL, in the data folder'}
  Admin secret  ${config.GUILDHALL_ADMIN_SECRET ? 'the one in GUILDHALL_ADMIN_SECRET' : adminSecretPath(config)}

Next, open ${url}/ in a browser, or run "${command} demo" in another terminal.
`;
}

/** Serves until SIGTERM or SIGINT, and then stops cleanly. */
export async function serve(): Promise<void> {
  const environment = readEnvironment();
  for (const warning of unknownSettingWarnings(environment)) console.error(warning);
  const config = parseConfig(environment);

  // Heard from before the start and until the end: npm passes on a Ctrl-C that the terminal has already sent.
  const stopRequested = new Promise<string>((resolve) =>
    process.on('SIGTERM', resolve).on('SIGINT', resolve),
  );
  const server = await startServer(config);
  const { logger } = server.services;
  logger.info({ url: server.url, version: VERSION }, 'listening');
  console.log(welcome(server.url, config));

  logger.info({ signal: await stopRequested }, 'stopping');
  await server.stop();
  logger.info('stopped');
}
