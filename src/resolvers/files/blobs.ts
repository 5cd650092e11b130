import { fromNow, HOUR } from '../../platform/clock.js';
import { ApiError } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import type { Transaction } from '../transaction.js';

const SWEEP_BATCH = 100;
/** No upload can claim such a blob any more, so removing its content races with nothing. */
const ORPHANED = { fileId: null, uploadingUntil: null };

/** Records a key before anything is written under it, so that a crash leaves nothing that the sweep misses. */
export async function reserveBlob(ctx: Context): Promise<string> {
  const id = newId();
  await ctx.database.prisma.blob.createMany({ data: { id, uploadingUntil: fromNow(ctx.clock, HOUR) } });
  return id;
}

/** Gives a blob to the file of the same id, unless the sweep has taken it. */
export async function claimBlob(tx: Transaction, id: string): Promise<void> {
  const { count } = await tx.prisma.blob.updateMany({
    where: { id, uploadingUntil: { not: null } },
    data: { fileId: id, uploadingUntil: null },
  });
  if (count === 0) throw new ApiError('CONFLICT', 'This upload took over an hour. Send the file again.');
}

async function removeOrphan(ctx: Context, id: string): Promise<void> {
  await ctx.blobs.remove(id);
  await ctx.database.prisma.blob.deleteMany({ where: { id } });
}

/** Removes a blob now unless a file holds it. If that fails, the sweep does it later. */
export async function releaseBlob(ctx: Context, id: string): Promise<void> {
  try {
    const { count } = await ctx.database.prisma.blob.updateMany({
      where: { id, fileId: null },
      data: ORPHANED,
    });
    if (count > 0) await removeOrphan(ctx, id);
  } catch (error) {
    ctx.logger.warn({ err: error, blob: id }, 'blob left for the sweep');
  }
}

/** Removes the content of deleted files, and of uploads that never ended. */
export async function sweepBlobs(ctx: Context): Promise<void> {
  const { blob } = ctx.database.prisma;
  await blob.updateMany({ where: { fileId: null, uploadingUntil: { lt: ctx.clock.now() } }, data: ORPHANED });
  while (!ctx.stopping.aborted) {
    const orphans = await blob.findMany({ where: ORPHANED, take: SWEEP_BATCH });
    for (const { id } of orphans) await removeOrphan(ctx, id);
    if (orphans.length < SWEEP_BATCH) return;
  }
}
