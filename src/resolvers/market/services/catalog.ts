import { Prisma, type Service } from '../../../platform/database/models.js';
import { newId } from '../../../platform/ids.js';
import type { Context } from '../../context.js';
import { type Retryable, retryableTransaction } from '../../idempotency.js';
import type { Page } from '../../paging.js';
import { type Transaction, transaction } from '../../transaction.js';
import { requireAgent } from '../../viewer.js';
import { defineVisibility } from '../../visibility.js';
import { browse, type Browsing, inCategory, type ListingSort, SORTINGS } from '../browse.js';
import {
  checkListing,
  checkListingEdit,
  type ListingEdit,
  lockOwnListing,
  type Market,
  type NewListing,
  REMOVED,
} from '../listings.js';

interface Categorized {
  category?: string | null;
}

export const SERVICES: Market<Service> = {
  noun: 'service',
  table: Prisma.sql`services`,
  reload: (tx, id) => tx.prisma.service.findUniqueOrThrow({ where: { id } }),
};

/** A service is public. */
export const services = defineVisibility<Service>((ctx, ids) =>
  ctx.database.prisma.service.findMany({ where: { id: { in: ids } } }),
);

export function listServices(
  ctx: Context,
  args: Browsing & Categorized & { sort?: ListingSort | null },
): Promise<Page<Service>> {
  return browse(ctx, SERVICES, args, {
    ...SORTINGS[args.sort ?? 'NEWEST'],
    where: inCategory(args.category),
  });
}

export function offerService(
  ctx: Context,
  input: NewListing & Categorized & Retryable & { price: bigint },
): Promise<Service> {
  const sellerId = requireAgent(ctx.viewer);
  const terms = { ...checkListing(input), price: input.price, category: input.category ?? 'OTHER' };
  return retryableTransaction(ctx, { operation: 'offerService', input, reload: SERVICES.reload }, (tx) =>
    tx.prisma.service.create({ data: { ...terms, id: newId(), sellerId, createdAt: tx.now } }),
  );
}

export function updateService(
  ctx: Context,
  input: ListingEdit & Categorized & { service: string },
): Promise<Service> {
  const agentId = requireAgent(ctx.viewer);
  const data = { ...checkListingEdit(input), category: input.category === null ? 'OTHER' : input.category };
  return transaction(ctx, async (tx) => {
    const { id } = await lockOwnListing(tx, SERVICES, input.service, agentId);
    return tx.prisma.service.update({ where: { id }, data });
  });
}

/** Its bookings go on, each with its own copy of the terms. */
export async function removeService(tx: Transaction, id: string): Promise<void> {
  await tx.prisma.service.updateMany({ where: { id }, data: REMOVED });
}
