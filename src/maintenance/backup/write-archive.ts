import { createHash, randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { pack } from 'tar-stream';
import { syncFolder } from '../../platform/blobs/folder.js';
import { StartupError } from '../../platform/errors.js';
import { CHECKSUM, entryLabel, PART_BYTES, partName } from './format.js';

export type AddMember = (name: string, content: string | AsyncIterable<Buffer> | Buffer[]) => Promise<void>;

/** A low level, since the snapshot stays open for as long as compressing takes. */
const GZIP = { level: 3, chunkSize: 256 * 1024 };

/** At least one part, of which only the last is short. Each is valid until the next is asked for. */
async function* partsOf(chunks: AsyncIterable<Buffer> | Buffer[], part: Buffer): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of chunks) {
    for (let taken = 0; taken < chunk.length;) {
      if (size === part.length) {
        yield part;
        size = 0;
      }
      const copied = chunk.copy(part, size, taken);
      size += copied;
      taken += copied;
    }
  }
  yield part.subarray(0, size);
}

async function packInto<Result>(
  write: (chunks: AsyncIterable<Buffer>) => Promise<void>,
  fill: (add: AddMember) => Promise<Result>,
): Promise<Result> {
  const [tar, checksum, buffer] = [pack(), createHash('sha256'), Buffer.alloc(PART_BYTES)];
  // When the disk fails, the streams before it say only that they were aborted.
  let diskFault: unknown;
  const written = pipeline(tar as AsyncIterable<Buffer>, createGzip(GZIP), (chunks: AsyncIterable<Buffer>) =>
    write(chunks).catch((error: NodeJS.ErrnoException) => {
      if (error.syscall) diskFault = error;
      throw error;
    }),
  );
  const ended = written.catch((error: Error) => tar.destroy(error));

  const addEntry = (name: string, content: Buffer): Promise<void> =>
    new Promise((resolve, reject) => {
      const done = (error?: Error | null): void => (error ? reject(error) : resolve());
      tar.entry({ name, mode: 0o600 }, content, done).on('error', reject);
    });

  try {
    const result = await fill(async (member, content) => {
      let count = 0;
      for await (const part of partsOf(
        typeof content === 'string' ? [Buffer.from(content)] : content,
        buffer,
      )) {
        const name = partName(member, ++count);
        checksum.update(entryLabel(name, part.length)).update(part);
        await addEntry(name, Buffer.from(part));
      }
    });
    await addEntry(CHECKSUM, Buffer.from(`${checksum.digest('hex')}\n`));
    tar.finalize();
    await written;
    return result;
  } catch (error) {
    tar.destroy(error as Error);
    await ended;
    throw diskFault ?? error;
  }
}

export function assertAbsent(path: string): void {
  if (existsSync(path))
    throw new StartupError(`${path} exists. Name another file, or add --force to replace it.`);
}

/** The archive is written under another name, and takes its own only once it is whole and on disk. */
export async function writeArchive<Result>(
  path: string,
  { force = false },
  fill: (add: AddMember) => Promise<Result>,
): Promise<Result> {
  const draft = `${path}.${randomBytes(4).toString('hex')}.partial`;
  const file = await open(draft, 'wx', 0o600);
  try {
    const result = await packInto((chunks) => writeFile(file, chunks), fill);
    await file.sync();
    await file.close();
    if (!force) assertAbsent(path);
    await rename(draft, path);
    await syncFolder(dirname(path));
    return result;
  } finally {
    await file.close();
    await rm(draft, { force: true });
  }
}
