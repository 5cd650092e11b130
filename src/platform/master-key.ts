import { type Config, masterKeyPath } from './config/settings.js';
import type { Database } from './database/database.js';
import { sharedSecret } from './database/shared-secret.js';
import { StartupError } from './errors.js';
import type { Logger } from './logger.js';
import { secretInFile } from './secrets.js';
import { Vault, wrongMasterKey } from './vault.js';

/** Stored with the first thing that is sealed. Until then, any key will do. */
export const IN_USE = 'master-key-fingerprint';
const LAST_SEEN = 'master-key-last-seen';

export async function openVault(config: Config, database: Database, logger: Logger): Promise<Vault> {
  const { prisma } = database;
  const vault = new Vault(
    config.GUILDHALL_MASTER_KEY ?? (await secretInFile(masterKeyPath(config), 'ghmaster')),
  );
  const value = vault.fingerprint;
  const differs = async (name: string): Promise<boolean> =>
    (await prisma.serverSecret.count({ where: { name, value: { not: value } } })) > 0;

  if (await differs(IN_USE)) {
    throw new StartupError(
      "This database's secrets are encrypted under another master key. Set GUILDHALL_MASTER_KEY to that key. " +
        'If it was generated, it is in the file "master-key" in the data folder of the node that stored the first of them.',
    );
  }
  if (await differs(LAST_SEEN)) {
    logger.warn(
      'The node that started before this one has another master key, and only one of the two will be able to use wallets, webhooks and signed tokens. Give all nodes one GUILDHALL_MASTER_KEY.',
    );
  }
  const name = LAST_SEEN;
  await prisma.serverSecret.upsert({ where: { name }, create: { name, value }, update: { value } });
  return vault;
}

/** Call before sealing: what is sealed under a second master key would be lost to every other node. */
export async function bindMasterKey(database: Database, { fingerprint }: Vault): Promise<void> {
  if ((await sharedSecret(database, IN_USE, async () => fingerprint)) !== fingerprint) throw wrongMasterKey();
}
