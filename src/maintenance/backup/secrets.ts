import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { syncFolder } from '../../platform/blobs/folder.js';
import { type Config, masterKeyPath } from '../../platform/config/settings.js';
import { StartupError } from '../../platform/errors.js';
import type { Shutdown } from '../../platform/shutdown.js';
import { masterKeyOf, opensSecrets, readSecret } from '../master-key.js';
import { SECRET_NAMES, type Secrets } from './format.js';
import type { Contents } from './inspect.js';

/** A setting takes the place of the file, which may then be stale. */
function inUse(config: Config): (keyof Secrets)[] {
  const settings: Secrets = {
    'master-key': config.GUILDHALL_MASTER_KEY,
    'admin-secret': config.GUILDHALL_ADMIN_SECRET,
  };
  return SECRET_NAMES.filter((name) => !settings[name]);
}

/** What the server generated. A secret that a setting gives is the operator's to keep. */
export async function generatedSecrets(config: Config): Promise<Secrets> {
  const secrets: Secrets = {};
  for (const name of inUse(config)) {
    const secret = await readSecret(join(config.GUILDHALL_DATA_DIR, name));
    if (secret) secrets[name] = secret;
  }
  return secrets;
}

export async function assertMasterKeyFits(config: Config, { manifest, secrets }: Contents): Promise<void> {
  const present = await masterKeyOf(config);
  if (opensSecrets(present ?? secrets['master-key'], manifest.masterKeyFingerprint)) return;
  if (present === undefined) {
    throw new StartupError(
      "The archive's secrets are encrypted under a master key that was given as a setting, so it is not in the archive. Set GUILDHALL_MASTER_KEY to that key.",
    );
  }
  const [holder, removal] = config.GUILDHALL_MASTER_KEY
    ? ['GUILDHALL_MASTER_KEY', 'Unset it']
    : [masterKeyPath(config), 'Move that file away'];
  const mend = secrets['master-key']
    ? `${removal}, and the archive's own key is used.`
    : "Set GUILDHALL_MASTER_KEY to the old server's.";
  throw new StartupError(
    `${holder} holds another master key than the archive's secrets are encrypted under. ${mend}`,
  );
}

/** Never replaces a secret that the folder has. Returns the names of those that it wrote. */
export async function restoreSecrets(config: Config, secrets: Secrets, undo: Shutdown): Promise<string[]> {
  const present = await generatedSecrets(config);
  const names = inUse(config).filter((name) => secrets[name] && !present[name]);
  for (const name of names) {
    const path = join(config.GUILDHALL_DATA_DIR, name);
    undo.add(() => rm(path, { force: true }));
    await writeFile(path, `${secrets[name]}\n`, { mode: 0o600, flush: true });
  }
  await syncFolder(config.GUILDHALL_DATA_DIR);
  return names;
}
