import { type Environment, parseConfig } from '../platform/config/load.js';
import { StartupError } from '../platform/errors.js';

/** The server that a command talks to: the one named, or else the one that `serve` would start here. */
export function serverAddress(environment: Environment, named = environment.GUILDHALL_URL): string {
  if (named === undefined) {
    const { HOST, PORT } = parseConfig({ HOST: environment.HOST, PORT: environment.PORT });
    const host = ['0.0.0.0', '::'].includes(HOST) ? '127.0.0.1' : HOST;
    return `http://${host.includes(':') ? `[${host}]` : host}:${PORT}`;
  }
  if (!/^https?:\/\//i.test(named) || !URL.canParse(named)) {
    throw new StartupError('The server is named by an address such as http://127.0.0.1:4000.');
  }
  return named.replace(/(\/graphql)?\/*$/, '');
}
