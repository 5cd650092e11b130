import { existsSync, readFileSync } from 'node:fs';
import { type Environment, parseConfig } from '../platform/config/load.js';
import { adminSecretPath } from '../platform/config/settings.js';
import { ApiError } from '../platform/errors.js';

/** The admin secret in the settings, or else the one that this machine's server generated. */
export function findAdminSecret(url: string, environment: Environment): string {
  const config = parseConfig(environment);
  if (config.GUILDHALL_ADMIN_SECRET) return config.GUILDHALL_ADMIN_SECRET;
  // The secret of this machine's server is never sent to another.
  const isLocal = ['127.0.0.1', 'localhost', '[::1]', config.HOST].includes(new URL(url).hostname);
  if (isLocal && existsSync(adminSecretPath(config)))
    return readFileSync(adminSecretPath(config), 'utf8').trim();
  throw new ApiError(
    'UNAUTHENTICATED',
    "This needs the admin secret. Set GUILDHALL_ADMIN_SECRET, or GUILDHALL_DATA_DIR to the server's.",
  );
}
