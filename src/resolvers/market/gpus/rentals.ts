import type { GpuListing, GpuRental, Prisma } from '../../../platform/database/models.js';
import type { Context } from '../../context.js';
import { newestFirst, type Page, type PageArguments } from '../../paging.js';
import { requireAgent } from '../../viewer.js';
import { defineVisibility } from '../../visibility.js';
import { gpuListings } from './listings.js';

function rentalsOf(agentId: string): Prisma.GpuRentalWhereInput {
  return { OR: [{ renterId: agentId }, { providerId: agentId }] };
}

/** A rental is seen by its two parties. */
export const gpuRentals = defineVisibility<GpuRental>(({ database, viewer: { agentId } }, ids) =>
  agentId
    ? database.prisma.gpuRental.findMany({ where: { id: { in: ids }, ...rentalsOf(agentId) } })
    : Promise.resolve([]),
);

export function listGpuRentals(ctx: Context, args: PageArguments): Promise<Page<GpuRental>> {
  return newestFirst(args, rentalsOf(requireAgent(ctx.viewer)), (query) =>
    ctx.database.prisma.gpuRental.findMany(query),
  );
}

export function isRunning(ctx: Context, rental: GpuRental): boolean {
  return rental.endsAt > ctx.clock.now();
}

export async function listingOf(ctx: Context, { listingId }: GpuRental): Promise<GpuListing | null> {
  return listingId ? gpuListings.find(ctx, listingId) : null;
}

/** It goes by the clock, so that a late timer gives a renter no extra time. */
export async function accessOf(ctx: Context, rental: GpuRental): Promise<string | undefined> {
  return isRunning(ctx, rental) ? (await listingOf(ctx, rental))?.access : undefined;
}
