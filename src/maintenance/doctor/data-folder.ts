import { constants, existsSync } from 'node:fs';
import { access, stat, statfs } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { adminSecretPath, type Config, masterKeyPath } from '../../platform/config/settings.js';
import { passwordPath } from '../../platform/database/embedded/embedded.js';
import { fault, ok, type Verdict, warning } from './finding.js';

const LOW_SPACE_MB = 1000;
const NO_SPACE_MB = 50;

function nearestExisting(path: string): string {
  return existsSync(path) ? path : nearestExisting(dirname(path));
}

async function isOpenToOthers(path: string): Promise<boolean> {
  return process.platform !== 'win32' && existsSync(path) && ((await stat(path)).mode & 0o077) !== 0;
}

export async function checkDataFolder(config: Config): Promise<Verdict[]> {
  const folder = config.GUILDHALL_DATA_DIR;
  const existing = nearestExisting(folder);
  if (!(await stat(existing)).isDirectory()) throw new Error(`${existing} is not a folder`);
  await access(existing, constants.R_OK | constants.W_OK | constants.X_OK);

  const verdicts: Verdict[] = [];
  const { bavail, bsize } = await statfs(existing);
  const freeMb = Math.floor((bavail * bsize) / 1e6);
  if (freeMb < LOW_SPACE_MB) {
    const verdict = freeMb < NO_SPACE_MB ? fault : warning;
    verdicts.push(verdict(`The disk of ${folder} has ${freeMb} MB free.`, 'Free some space, or enlarge it.'));
  }
  for (const path of [
    masterKeyPath(config),
    adminSecretPath(config),
    passwordPath(folder),
    join(folder, 'files'),
  ]) {
    if ((await isOpenToOthers(path)) && (await isOpenToOthers(folder)))
      verdicts.push(warning(`Other users can read ${path}.`, 'Close it to them with chmod go-rwx.'));
  }
  const state = existing === folder ? 'is writable' : 'will be created at the first start';
  return verdicts.length > 0
    ? verdicts
    : [ok(`${folder} ${state}, with ${Math.floor(freeMb / 1000)} GB free.`)];
}
