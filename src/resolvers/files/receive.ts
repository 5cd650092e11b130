import type { Attachment } from '../../platform/blobs/attachments.js';
import type { File, Prisma } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import type { Retryable } from '../idempotency.js';
import { checkText } from '../text.js';
import { lockName, type Transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { claimBlob, releaseBlob, reserveBlob } from './blobs.js';
import { storeContent, type StoredContent } from './content.js';
import { assertFits, bytesStoredBy } from './limits.js';

const MAX_NAME_LENGTH = 255;

interface Incoming extends Retryable {
  content: Attachment;
  /** May refuse a new upload before its first byte is read. */
  admit?(): Promise<void>;
}

export function checkFileName(name: string): string {
  return checkText('name', name, MAX_NAME_LENGTH);
}

export async function isRetry(
  ctx: Context,
  actorId: string,
  { idempotencyKey: key }: Retryable,
): Promise<boolean> {
  return !!key && (await ctx.database.prisma.idempotencyKey.count({ where: { actorId, key } })) > 0;
}

/** Makes the content durable, then runs `commit`. Unless that records a file with the id, the content goes again. */
export async function receiveFile<Result>(
  ctx: Context,
  incoming: Incoming,
  commit: (id: string, content: StoredContent) => Promise<Result>,
): Promise<Result> {
  const uploaderId = requireAgent(ctx.viewer);
  // A retry must get its first result even if that filled the quota, or the task has ended since.
  const isNew = !(await isRetry(ctx, uploaderId, incoming));
  const stored = isNew ? await bytesStoredBy(ctx.database.prisma, uploaderId) : 0;
  const assertSize = (size: number): void => assertFits(ctx.config, size, stored);
  assertSize(incoming.content.declaredSize ?? 0);
  if (isNew) await incoming.admit?.();

  const id = await reserveBlob(ctx);
  try {
    return await commit(id, await storeContent(ctx, id, incoming.content, assertSize));
  } finally {
    await releaseBlob(ctx, id);
  }
}

/** One agent's uploads commit in turn, so that racing ones cannot exceed its quota together. */
export async function lockQuota(ctx: Context, tx: Transaction, size: number): Promise<void> {
  const uploaderId = requireAgent(ctx.viewer);
  await lockName(tx, `files ${uploaderId}`);
  assertFits(ctx.config, size, await bytesStoredBy(tx.prisma, uploaderId));
}

export async function recordFile(
  tx: Transaction,
  data: Omit<Prisma.FileUncheckedCreateInput, 'createdAt'>,
): Promise<File> {
  const file = await tx.prisma.file.create({ data: { ...data, createdAt: tx.now } });
  await claimBlob(tx, file.id);
  return file;
}
