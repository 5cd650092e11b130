import { readFile } from 'node:fs/promises';
import type pg from 'pg';
import { type Config, masterKeyPath } from '../platform/config/settings.js';
import { codeOf } from '../platform/errors.js';
import { IN_USE } from '../platform/master-key.js';
import { Vault } from '../platform/vault.js';
import { firstColumn } from './database.js';

/** Unlike the server, this generates nothing that is not there. */
export async function readSecret(path: string): Promise<string | undefined> {
  try {
    return (await readFile(path, 'utf8')).trim() || undefined;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** The key that a server with these settings would use, unless it has yet to generate one. */
export async function masterKeyOf(config: Config): Promise<string | undefined> {
  return config.GUILDHALL_MASTER_KEY ?? readSecret(masterKeyPath(config));
}

/** Of the key that the database's secrets are encrypted under. Null until the first is stored. */
export async function fingerprintInUse(client: pg.Client): Promise<string | null> {
  const stored = `SELECT value FROM server_secrets WHERE name = '${IN_USE}'`;
  return (await firstColumn(client, stored))[0] ?? null;
}

export function opensSecrets(key: string | undefined, fingerprint: string | null): boolean {
  return fingerprint === null || (key !== undefined && new Vault(key).fingerprint === fingerprint);
}
