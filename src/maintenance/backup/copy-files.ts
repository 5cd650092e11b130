import type pg from 'pg';
import { NIL } from 'uuid';
import type { BlobStore } from '../../platform/blobs/store.js';
import { StartupError } from '../../platform/errors.js';
import { firstColumn } from '../database.js';
import { fileMember } from './format.js';
import { meter, type Watcher } from './progress.js';
import type { Snapshot } from './snapshot.js';
import type { AddMember } from './write-archive.js';

const PAGE = 1000;
const MOST_ROUNDS = 50;

interface Source {
  storage: BlobStore;
  /** Sees the database as it is now. */
  live: pg.Client;
  takeSnapshot(): Promise<Snapshot>;
  /** Called for a file that exists without its content. */
  onMissing(id: string): void;
}

function existing(client: pg.Client, ids: string[]): Promise<string[]> {
  return firstColumn(client, 'SELECT id FROM files WHERE id = ANY($1)', [ids]);
}

async function* filesAdded({ client }: Snapshot, before?: Snapshot): AsyncGenerator<string> {
  const page = `SELECT id FROM files WHERE id > $1 ORDER BY id LIMIT ${PAGE}`;
  for (let last: string | undefined = NIL; last;) {
    const ids: string[] = await firstColumn(client, page, [last]);
    const known = new Set(before && (await existing(before.client, ids)));
    yield* ids.filter((id) => !known.has(id));
    last = ids[PAGE - 1];
  }
}

/**
 * Returns a snapshot whose files are all in the archive. Storage has no snapshots, so a file may be deleted before
 * its turn. Then a later snapshot is taken, which lacks that file, and only the files that it adds are copied.
 */
export async function copyFiles(source: Source, add: AddMember, watcher: Watcher): Promise<Snapshot> {
  const measured = meter(watcher, 'Copying files');
  let before: Snapshot | undefined;
  for (let round = 1; round <= MOST_ROUNDS; round++) {
    const snapshot = await source.takeSnapshot();
    let isWhole = true;
    for await (const id of filesAdded(snapshot, before)) {
      const content = await source.storage.read(id);
      if (content) await add(fileMember(id), measured(content));
      else if ((await existing(source.live, [id])).length > 0) source.onMissing(id);
      else isWhole = false;
    }
    await before?.client.end();
    if (isWhole) return snapshot;
    before = snapshot;
  }
  throw new StartupError('Files were deleted faster than they could be copied. Try again.');
}
