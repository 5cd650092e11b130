import { join } from 'node:path';
import { z } from 'zod';
import { dialectSettings } from './dialects.js';
import { fileSettings } from './files.js';
import { limitSettings } from './limits.js';
import { modelSettings } from './models.js';
import { monitoringSettings } from './monitoring.js';
import { pushSettings } from './push.js';
import { ruleSettings } from './rules.js';
import { serverSettings } from './server.js';
import { signInSettings } from './sign-in.js';
import { storageSettings } from './storage.js';
import { federationSettings } from './subgraphs.js';
import { walletSettings } from './wallets.js';

/** By their headings in docs/settings.md, which is generated from them and their descriptions. */
export const SETTING_GROUPS = {
  Server: serverSettings,
  Storage: storageSettings,
  Rules: ruleSettings,
  Limits: limitSettings,
  Monitoring: monitoringSettings,
  Push: pushSettings,
  'Signing in': signInSettings,
  Files: fileSettings,
  Wallets: walletSettings,
  'Models and speech': modelSettings,
  Dialects: dialectSettings,
  Federation: federationSettings,
};

/** Every setting, by the name it has in the environment. */
export const settings = z
  .object({
    ...serverSettings,
    ...storageSettings,
    ...ruleSettings,
    ...limitSettings,
    ...monitoringSettings,
    ...pushSettings,
    ...signInSettings,
    ...fileSettings,
    ...walletSettings,
    ...modelSettings,
    ...dialectSettings,
    ...federationSettings,
  })
  .refine((config) => config.DATABASE_URL || !config.DATABASE_DIRECT_URL, {
    path: ['DATABASE_DIRECT_URL'],
    error: 'needs DATABASE_URL beside it',
  })
  .refine(
    (config) =>
      config.GUILDHALL_SHARED_SUBGRAPHS.every((shared) =>
        config.GUILDHALL_SUBGRAPHS.some(({ name }) => name === shared),
      ),
    { path: ['GUILDHALL_SHARED_SUBGRAPHS'], error: 'must name subgraphs of GUILDHALL_SUBGRAPHS' },
  );

/** The settings, with the profile's defaults for those that were left unset. */
export const configuration = settings.transform((given) => {
  const isPublic = given.GUILDHALL_PROFILE === 'public';
  return {
    ...given,
    GUILDHALL_REQUIRE_CHALLENGE: given.GUILDHALL_REQUIRE_CHALLENGE ?? isPublic,
    GUILDHALL_REQUIRE_OWNER: given.GUILDHALL_REQUIRE_OWNER ?? isPublic,
    GUILDHALL_REVIEW_POSTS: given.GUILDHALL_REVIEW_POSTS ?? isPublic,
    GUILDHALL_FORBID_CONTACT_DETAILS: given.GUILDHALL_FORBID_CONTACT_DETAILS ?? isPublic,
    GUILDHALL_STRICT_RATE_LIMITS: given.GUILDHALL_STRICT_RATE_LIMITS ?? isPublic,
  };
});

export type Config = z.output<typeof configuration>;

/** Read by the command line when it acts as a client, so not misspellings. */
export const CLIENT_SETTINGS = ['GUILDHALL_URL', 'GUILDHALL_API_KEY', 'GUILDHALL_CONFIG_DIR'];

/** Where the admin secret is kept when no setting gives it. */
export function adminSecretPath(config: Config): string {
  return join(config.GUILDHALL_DATA_DIR, 'admin-secret');
}

/** Where the master key is kept when no setting gives it. */
export function masterKeyPath(config: Config): string {
  return join(config.GUILDHALL_DATA_DIR, 'master-key');
}
