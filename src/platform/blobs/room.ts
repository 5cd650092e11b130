import { access, constants, statfs } from 'node:fs/promises';
import { dirname } from 'node:path';
import { ApiError, codeOf } from '../errors.js';
import { MB } from '../limits.js';

const FULL = 'The disk for files is full.';
const FAULTS = new Map([
  ['ENOSPC', FULL],
  ['EDQUOT', FULL],
  ['EROFS', 'The disk for files is read-only.'],
]);

export class BucketFault extends ApiError {}

/** What is wrong with the disk or the bucket, if that is what this error is about. */
export function describeStorageFault(error: unknown): string | undefined {
  return error instanceof BucketFault ? error.message : FAULTS.get(codeOf(error) ?? '');
}

/** Why a file could not be written to the folder now, if anything stands in the way. It writes nothing. */
export async function storageTrouble(folder: string): Promise<string | undefined> {
  try {
    await access(folder, constants.W_OK);
    const { blocks, bavail, bsize, files, ffree } = await statfs(folder);
    // A file system that does not count blocks or inodes reports none at all.
    return (blocks > 0 && bavail * bsize < MB) || (files > 0 && ffree === 0) ? FULL : undefined;
  } catch (error) {
    // The first upload makes the folder.
    if (codeOf(error) === 'ENOENT' && dirname(folder) !== folder) return storageTrouble(dirname(folder));
    return describeStorageFault(error) ?? 'The folder for files cannot be written.';
  }
}
