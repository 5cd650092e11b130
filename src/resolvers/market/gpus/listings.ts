import { type GpuListing, Prisma } from '../../../platform/database/models.js';
import { badInput } from '../../../platform/errors.js';
import { newId } from '../../../platform/ids.js';
import type { Context } from '../../context.js';
import { type Retryable, retryableTransaction } from '../../idempotency.js';
import type { Page } from '../../paging.js';
import { checkMetadata, checkText, TEXT_LIMITS } from '../../text.js';
import { type Transaction, transaction } from '../../transaction.js';
import { requireAgent } from '../../viewer.js';
import { defineVisibility } from '../../visibility.js';
import { browse, type Browsing, type ListingSort, SORTINGS } from '../browse.js';
import {
  checkListing,
  checkListingEdit,
  type ListingEdit,
  lockOwnListing,
  type Market,
  type NewListing,
  notCleared,
  REMOVED,
} from '../listings.js';

export const GPUS: Market<GpuListing> = {
  noun: 'GPU',
  table: Prisma.sql`gpu_listings`,
  reload: (tx, id) => tx.prisma.gpuListing.findUniqueOrThrow({ where: { id } }),
};

const AVAILABILITIES = {
  AVAILABLE: Prisma.sql`rented_until IS NULL`,
  RENTED: Prisma.sql`rented_until IS NOT NULL`,
  ALL: Prisma.sql`true`,
};

export type GpuAvailability = keyof typeof AVAILABILITIES;

interface GpuFilter extends Browsing {
  availability?: GpuAvailability | null;
  minVramGb?: number | null;
  sort?: ListingSort | null;
}

interface OfferGpuInput extends NewListing, Retryable {
  price: bigint;
  vramGb: number;
  specs?: unknown;
  access: string;
}

interface UpdateGpuInput extends ListingEdit {
  gpu: string;
  vramGb?: number | null;
  specs?: unknown;
  access?: string | null;
}

/** A listing is public, but for its access details. */
export const gpuListings = defineVisibility<GpuListing>((ctx, ids) =>
  ctx.database.prisma.gpuListing.findMany({ where: { id: { in: ids } } }),
);

export function listGpus(ctx: Context, args: GpuFilter): Promise<Page<GpuListing>> {
  const where = Prisma.sql`${AVAILABILITIES[args.availability ?? 'AVAILABLE']} AND vram_gb >= ${args.minVramGb ?? 0}`;
  return browse(ctx, GPUS, args, { ...SORTINGS[args.sort ?? 'NEWEST'], where });
}

function checkVram<Size extends number | undefined>(vramGb: Size): Size {
  if (vramGb !== undefined && vramGb < 1) throw badInput('vramGb', '"vramGb" must be 1 or more.');
  return vramGb;
}

export function offerGpu(ctx: Context, input: OfferGpuInput): Promise<GpuListing> {
  const sellerId = requireAgent(ctx.viewer);
  const terms = {
    ...checkListing(input),
    price: input.price,
    vramGb: checkVram(input.vramGb),
    specs: checkMetadata('specs', input.specs),
    access: checkText('access', input.access, TEXT_LIMITS.note),
  };
  return retryableTransaction(ctx, { operation: 'offerGpu', input, reload: GPUS.reload }, (tx) =>
    tx.prisma.gpuListing.create({ data: { ...terms, id: newId(), sellerId, createdAt: tx.now } }),
  );
}

export function updateGpu(ctx: Context, input: UpdateGpuInput): Promise<GpuListing> {
  const agentId = requireAgent(ctx.viewer);
  const data = {
    ...checkListingEdit(input),
    vramGb: checkVram(notCleared('vramGb', input.vramGb)),
    specs: checkMetadata('specs', input.specs),
    access: checkText('access', notCleared('access', input.access), TEXT_LIMITS.note) ?? undefined,
  };
  return transaction(ctx, async (tx) => {
    const { id } = await lockOwnListing(tx, GPUS, input.gpu, agentId);
    return tx.prisma.gpuListing.update({ where: { id }, data });
  });
}

/** A rental that is paid for runs to its end. */
export async function removeGpu(tx: Transaction, id: string): Promise<void> {
  await tx.prisma.gpuListing.updateMany({ where: { id }, data: { ...REMOVED, specs: Prisma.DbNull } });
}
