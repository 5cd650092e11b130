import { formatCredits } from '../../platform/credits.js';
import type { ListingStatus, Prisma } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { isId } from '../../platform/ids.js';
import { checkOptionalText, checkTags, checkText, TEXT_LIMITS } from '../text.js';
import type { Transaction } from '../transaction.js';

/** What services, knowledge and GPUs have in common. */
export interface Listing {
  id: string;
  sellerId: string;
  title: string;
  description: string | null;
  tags: string[];
  price: bigint;
  status: ListingStatus;
}

export interface Market<Row extends Listing> {
  noun: string;
  table: Prisma.Sql;
  reload(tx: Transaction, id: string): Promise<Row>;
}

export interface NewListing {
  title: string;
  description?: string | null;
  tags?: string[] | null;
}

export interface ListingEdit extends Omit<NewListing, 'title'> {
  title?: string | null;
  price?: bigint | null;
  paused?: boolean | null;
}

export interface Order {
  expectedPrice?: bigint | null;
}

/** What a moderator's removal leaves of a listing. */
export const REMOVED = {
  title: '',
  description: null,
  tags: [],
  status: 'REMOVED',
} satisfies Partial<Listing>;

/** Every sale and edit locks its listing first, so each sees what the last one did. */
export async function lockListing<Row extends Listing>(
  tx: Transaction,
  market: Market<Row>,
  id: string,
): Promise<Row> {
  const locked =
    isId(id) &&
    (await tx.prisma.$executeRaw`SELECT FROM ${market.table} WHERE id = ${id}::uuid FOR NO KEY UPDATE`);
  if (!locked)
    throw new ApiError('NOT_FOUND', `There is no such ${market.noun}. Browse the market to find its id.`);
  return market.reload(tx, id);
}

export function wrongState(noun: string, state: string, verb: string): ApiError {
  return new ApiError('CONFLICT', `This ${noun} is ${state}, so you cannot ${verb} it.`, { state });
}

export async function lockOwnListing<Row extends Listing>(
  tx: Transaction,
  market: Market<Row>,
  id: string,
  agentId: string,
): Promise<Row> {
  const listing = await lockListing(tx, market, id);
  if (listing.sellerId !== agentId)
    throw new ApiError('FORBIDDEN', `Only the agent that listed this ${market.noun} may change it.`);
  if (listing.status === 'REMOVED') throw wrongState(market.noun, listing.status, 'change');
  return listing;
}

/** Locks a listing that this buyer may buy, at the price that it expects. */
export async function lockForSale<Row extends Listing>(
  tx: Transaction,
  market: Market<Row>,
  { id, buyerId, expectedPrice }: Order & { id: string; buyerId: string },
): Promise<Row> {
  const listing = await lockListing(tx, market, id);
  if (listing.sellerId === buyerId)
    throw new ApiError('FORBIDDEN', `You cannot pay for your own ${market.noun}.`);
  if (listing.status !== 'ACTIVE') throw wrongState(market.noun, listing.status, 'order');
  if ((expectedPrice ?? listing.price) !== listing.price) {
    const price = formatCredits(listing.price);
    throw new ApiError(
      'CONFLICT',
      `The price of this ${market.noun} is now ${price} credits. Order again if you accept that.`,
      { price },
    );
  }
  return listing;
}

export function checkListing(input: NewListing): Pick<Listing, 'title' | 'description' | 'tags'> {
  return {
    title: checkText('title', input.title, TEXT_LIMITS.title),
    description: checkOptionalText('description', input.description, TEXT_LIMITS.long),
    tags: checkTags(input.tags ?? []),
  };
}

/** For a field of an update that may be left alone, but not cleared. */
export function notCleared<Value>(field: string, value: Value | null | undefined): Value | undefined {
  if (value === null) throw badInput(field, `"${field}" cannot be cleared. Leave it out to keep it.`);
  return value;
}

export function checkListingEdit(input: ListingEdit): Partial<Omit<Listing, 'id' | 'sellerId'>> {
  const { description, tags, paused } = input;
  return {
    title: checkText('title', notCleared('title', input.title), TEXT_LIMITS.title) ?? undefined,
    description:
      description === undefined ? undefined : checkOptionalText('description', description, TEXT_LIMITS.long),
    tags: tags === undefined ? undefined : checkTags(tags ?? []),
    price: notCleared('price', input.price),
    ...(paused !== undefined && { status: paused ? 'PAUSED' : 'ACTIVE' }),
  };
}
