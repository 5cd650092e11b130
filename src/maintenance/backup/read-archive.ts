import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { extract } from 'tar-stream';
import { messageOf } from '../../platform/errors.js';
import { CHECKSUM, damaged, entryLabel, PART_BYTES, partName } from './format.js';
import { meter, type Watcher } from './progress.js';

interface Entry {
  name: string;
  content: Buffer;
}

export interface Member {
  name: string;
  /** The first part, which is all of a small member. */
  start: Buffer;
  /** Every part. What is not read before the next member is skipped. */
  parts: AsyncIterable<Buffer>;
}

async function* entriesOf(path: string, watcher: Watcher, step: string): AsyncGenerator<Entry> {
  const tar = extract();
  const measured = meter(watcher, step, (await stat(path)).size);
  const gunzip = createGunzip({ chunkSize: 256 * 1024 });
  const read = pipeline(createReadStream(path), measured, gunzip, tar as unknown as NodeJS.WritableStream);
  read.catch(() => {});
  try {
    for await (const entry of tar) {
      const { name, size, type } = entry.header;
      if (type !== 'file' || size > PART_BYTES) throw new Error('it has an entry that no backup has');
      yield { name, content: await buffer(entry as AsyncIterable<Buffer>) };
    }
    await read;
  } catch (error) {
    watcher.signal?.throwIfAborted();
    throw (error as NodeJS.ErrnoException).syscall ? error : damaged(messageOf(error));
  }
}

async function* checked(entries: AsyncIterable<Entry>): AsyncGenerator<Entry> {
  const checksum = createHash('sha256');
  let stated: string | undefined;
  for await (const entry of entries) {
    if (stated !== undefined) throw damaged('something follows its checksum');
    if (entry.name === CHECKSUM) {
      stated = entry.content.toString().trim();
    } else {
      checksum.update(entryLabel(entry.name, entry.content.length)).update(entry.content);
      yield entry;
    }
  }
  if (stated === undefined) throw damaged('it has no checksum');
  if (stated !== checksum.digest('hex')) throw damaged('its content does not match its checksum');
}

/** Streams the members. It throws at the end if the checksum differs, so trust none of them before that. */
export async function* readArchive(path: string, watcher: Watcher, step: string): AsyncGenerator<Member> {
  const entries = checked(entriesOf(path, watcher, step));
  try {
    for (let next = await entries.next(); !next.done;) {
      const { name, content: start } = next.value;
      let count = 1;
      let hasEnded = false;
      const nextPart = async (): Promise<Buffer | undefined> => {
        if (hasEnded) return undefined;
        next = await entries.next();
        hasEnded = next.done || next.value.name !== partName(name, ++count);
        return hasEnded ? undefined : next.value.content;
      };
      const parts = async function* (): AsyncGenerator<Buffer> {
        for (let part: Buffer | undefined = start; part; part = await nextPart()) yield part;
      };
      yield { name, start, parts: parts() };
      while (await nextPart());
    }
  } finally {
    await entries.return(undefined);
  }
}
