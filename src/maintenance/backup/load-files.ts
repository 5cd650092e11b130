import { createHash } from 'node:crypto';
import { appendFile, open, rm, writeFile } from 'node:fs/promises';
import type pg from 'pg';
import type { BlobStore } from '../../platform/blobs/store.js';
import type { Shutdown } from '../../platform/shutdown.js';
import { firstColumn } from '../database.js';
import { damaged, fileIdOf, type Manifest } from './format.js';
import type { Member } from './read-archive.js';

export interface Destination {
  client: pg.Client;
  storage: BlobStore;
  /** A file that lists what was written, since there may be more ids than memory should hold. */
  journal: string;
}

async function digestOf(content: AsyncIterable<Buffer>): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of content) hash.update(chunk);
  return hash.digest('hex');
}

async function removeWritten({ storage, journal }: Destination): Promise<void> {
  const file = await open(journal);
  try {
    for await (const id of file.readLines()) await storage.remove(id);
  } finally {
    await file.close();
    await rm(journal);
  }
}

/** Storage may have the files already, as the old server's bucket does. Those are neither written nor undone. */
export async function loadFiles(
  destination: Destination,
  members: AsyncIterable<Member>,
  manifest: Manifest,
  undo: Shutdown,
): Promise<void> {
  const { client, storage, journal } = destination;
  await writeFile(journal, '', { mode: 0o600 });
  undo.add(() => removeWritten(destination));
  let found = 0;
  for await (const { name, parts } of members) {
    const id = fileIdOf(name);
    // A file that was deleted during the backup may be in the archive without a row.
    const [sha256] = id ? await firstColumn(client, 'SELECT sha256 FROM files WHERE id = $1', [id]) : [];
    if (!id || !sha256) continue;
    found++;
    const present = await storage.read(id);
    if (present && (await digestOf(present)) === sha256) continue;
    if (present) await storage.remove(id);
    await appendFile(journal, `${id}\n`);
    await storage.write(id, parts);
  }
  if (found < manifest.files) throw damaged(`it has ${found} files of ${manifest.files}`);
}
