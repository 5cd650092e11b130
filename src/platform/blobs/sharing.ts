import type { Database } from '../database/database.js';
import { sharedSecret } from '../database/shared-secret.js';
import type { Logger } from '../logger.js';
import type { BlobStore } from './store.js';

/** For files in a folder. Another data folder than the first is fine if it is a copy, or mounts the same files. */
export async function warnOfUnsharedFiles(
  blobs: BlobStore,
  database: Database,
  folderId: string,
  logger: Logger,
): Promise<void> {
  const newest = await database.prisma.file.findFirst({ orderBy: { id: 'desc' }, select: { id: true } });
  const isFirst = (await sharedSecret(database, 'first-data-folder', async () => folderId)) === folderId;
  const content = newest && (await blobs.read(newest.id));
  content?.destroy();
  if (content || (!newest && isFirst)) return;
  const finding = newest
    ? "The newest stored file is not in this node's data folder."
    : 'This database was first used with another data folder.';
  logger.warn(
    `${finding} A node serves only the files in its own folder. Give all nodes one GUILDHALL_S3_URL, or one shared "files" folder.`,
  );
}
