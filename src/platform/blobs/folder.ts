import { mkdir, open, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { codeOf } from '../errors.js';
import type { BlobStore } from './store.js';

/** A new entry survives a power cut only once its folder is synced, which Windows neither needs nor allows. */
export async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  const folder = await open(path, 'r');
  await folder.sync().finally(() => folder.close());
}

export function folderStore(root: string): BlobStore {
  return {
    async write(key, content) {
      if (await mkdir(root, { recursive: true, mode: 0o700 })) await syncFolder(dirname(root));
      const file = await open(join(root, key), 'wx', 0o600);
      try {
        await writeFile(file, content);
        await file.sync();
      } catch (error) {
        // At once, since the database that would note it for the sweep may be on the same full disk.
        await file.close().finally(() => rm(join(root, key), { force: true }));
        throw error;
      }
      await file.close();
      await syncFolder(root);
    },
    async read(key) {
      try {
        return (await open(join(root, key), 'r')).createReadStream();
      } catch (error) {
        if (codeOf(error) === 'ENOENT') return null;
        throw error;
      }
    },
    remove: (key) => rm(join(root, key), { force: true }),
  };
}
