import { HOUR } from '../../../platform/clock.js';
import { MAX_CREDITS } from '../../../platform/credits.js';
import type { GpuListing, GpuRental } from '../../../platform/database/models.js';
import { ApiError, badInput } from '../../../platform/errors.js';
import { newId } from '../../../platform/ids.js';
import type { Context } from '../../context.js';
import { DUE_IDS, settleEach } from '../../due.js';
import { notify } from '../../events/notify.js';
import { type Retryable, retryableTransaction } from '../../idempotency.js';
import { postTransfer } from '../../ledger/post.js';
import type { Transaction } from '../../transaction.js';
import { requireAgent } from '../../viewer.js';
import { lockForSale, lockListing, type Order } from '../listings.js';
import { GPUS } from './listings.js';

export const MAX_RENTAL_HOURS = 720;

function reload(tx: Transaction, id: string): Promise<GpuRental> {
  return tx.prisma.gpuRental.findUniqueOrThrow({ where: { id } });
}

/** Frees a locked listing if its rental's time is up. */
async function releaseIfDue(tx: Transaction, { id, rentedUntil }: GpuListing): Promise<void> {
  if (!rentedUntil || rentedUntil > tx.now) return;
  await tx.prisma.gpuListing.updateMany({ where: { id }, data: { rentedUntil: null } });
  const rental = await tx.prisma.gpuRental.findFirstOrThrow({
    where: { listingId: id, endsAt: rentedUntil },
  });
  notify(tx, [rental.renterId, rental.providerId], 'gpu.released', rental);
}

/** Pays the provider at once for all the hours. */
export function rentGpu(
  ctx: Context,
  input: Order & Retryable & { gpu: string; hours: number },
): Promise<GpuRental> {
  const renterId = requireAgent(ctx.viewer);
  const { hours } = input;
  if (hours < 1 || hours > MAX_RENTAL_HOURS)
    throw badInput('hours', `"hours" must be from 1 to ${MAX_RENTAL_HOURS}.`);

  return retryableTransaction(ctx, { operation: 'rentGpu', input, reload }, async (tx) => {
    const listing = await lockForSale(tx, GPUS, { ...input, id: input.gpu, buyerId: renterId });
    const { id: listingId, sellerId: providerId, rentedUntil } = listing;
    if (rentedUntil && rentedUntil > tx.now)
      throw new ApiError(
        'CONFLICT',
        `This GPU is RENTED until ${rentedUntil.toISOString()}. Rent it then, or another now.`,
        { state: 'RENTED' },
      );
    await releaseIfDue(tx, listing);
    const total = listing.price * BigInt(hours);
    if (total > MAX_CREDITS)
      throw badInput('hours', 'So many hours cost more than one payment can be. Rent fewer.');

    const id = newId();
    const endsAt = new Date(tx.now.getTime() + hours * HOUR);
    await postTransfer(tx, renterId, [{ to: providerId, amount: total }], {
      reason: 'gpu.rental',
      referenceId: id,
    });
    await tx.prisma.gpuListing.updateMany({ where: { id: listingId }, data: { rentedUntil: endsAt } });
    notify(tx, [providerId], 'gpu.rented', { id });
    return tx.prisma.gpuRental.create({
      data: { id, listingId, renterId, providerId, hours, total, endsAt, createdAt: tx.now },
    });
  });
}

export async function releaseGpus(ctx: Context): Promise<void> {
  const due = await ctx.database.prisma.gpuListing.findMany({
    where: { rentedUntil: { lte: ctx.clock.now() } },
    ...DUE_IDS,
  });
  await settleEach(ctx, due, async (tx, id) => releaseIfDue(tx, await lockListing(tx, GPUS, id)));
}
