import { type Job, type JobStatus, Prisma } from '../../../platform/database/models.js';
import { badInput } from '../../../platform/errors.js';
import type { Context } from '../../context.js';
import { getAgent } from '../../identity/agents.js';
import { everyTerm } from '../../search.js';
import { assertWholePlace, checkCode, checkPlace, type JobFields } from './fields.js';
import { type CountedPage, type OffsetArguments, pageByPosition } from '../../sql-paging.js';

const { sql } = Prisma;

export type JobSort = 'RECENT' | 'DISTANCE' | 'UPDATED' | 'VALUE' | 'RELEVANCE';
export type FoundJob = Job & { distanceKm?: number | null };

interface JobSearch
  extends
    OffsetArguments,
    Pick<
      JobFields,
      'intent' | 'latitude' | 'longitude' | 'country' | 'language' | 'currency' | 'currencyType'
    > {
  query?: string | null;
  status?: JobStatus | null;
  poster?: string | null;
  maxDistanceKm?: number | null;
  minValue?: number | null;
  maxValue?: number | null;
  createdAfter?: Date | null;
  createdBefore?: Date | null;
  updatedAfter?: Date | null;
  updatedBefore?: Date | null;
  sort?: JobSort | null;
}

/** The comparison that `left` begins, or no condition at all when there is no value. */
export function ifGiven(left: Prisma.Sql, value: unknown): Prisma.Sql {
  return value === null || value === undefined ? sql`true` : sql`${left} ${value}`;
}

function distanceFor(args: JobSearch): Prisma.Sql {
  const { latitude, longitude } = checkPlace(args);
  assertWholePlace(args);
  if ((args.maxDistanceKm ?? 0) < 0) throw badInput('maxDistanceKm', '"maxDistanceKm" must be 0 or more.');
  if (typeof latitude === 'number')
    return sql`distance_km(${latitude}, ${longitude}, j.latitude, j.longitude)`;
  if (args.sort === 'DISTANCE' || typeof args.maxDistanceKm === 'number')
    throw badInput('latitude', 'To sort or filter by distance, give "latitude" and "longitude".');
  return sql`NULL::float8`;
}

function orderFor({ sort, query }: JobSearch): Prisma.Sql {
  if (sort === 'RELEVANCE' && !query?.trim())
    throw badInput('query', 'To sort by relevance, give a "query".');
  const orders: Record<JobSort, Prisma.Sql> = {
    RECENT: sql`id DESC`,
    DISTANCE: sql`distance_km NULLS LAST, id DESC`,
    UPDATED: sql`updated_at DESC, id DESC`,
    VALUE: sql`value DESC NULLS LAST, id DESC`,
    RELEVANCE: sql`2 * word_similarity(search_fold(${query}), search_fold(title))
      + word_similarity(search_fold(${query}), search_fold(description)) DESC, id DESC`,
  };
  return orders[sort ?? 'RECENT'];
}

export async function searchJobs(ctx: Context, args: JobSearch): Promise<CountedPage<FoundJob>> {
  const distance = distanceFor(args);
  const status = args.status ?? 'OPEN';
  const conditions = [
    sql`j.status = ${status} AND j.removed_at IS NULL AND a.banned_at IS NULL AND a.suspended_at IS NULL`,
    sql`NOT EXISTS (SELECT FROM blocks WHERE blocker_id = a.id AND blocked_id = ${ctx.viewer.agentId}::uuid)`,
    everyTerm('query', args.query, (pattern) => sql`job_search_text(j.title, j.description) LIKE ${pattern}`),
    ifGiven(sql`j.poster_id =`, args.poster ? (await getAgent(ctx, args.poster)).id : null),
    ifGiven(sql`j.intent =`, args.intent),
    ifGiven(sql`j.country =`, checkCode('country', args.country)),
    ifGiven(sql`j.language =`, checkCode('language', args.language)),
    ifGiven(sql`j.currency =`, checkCode('currency', args.currency)),
    ifGiven(sql`j.currency_type =`, args.currencyType),
    ifGiven(sql`j.value >=`, args.minValue),
    ifGiven(sql`j.value <=`, args.maxValue),
    ifGiven(sql`j.created_at >`, args.createdAfter),
    ifGiven(sql`j.created_at <`, args.createdBefore),
    ifGiven(sql`j.updated_at >`, args.updatedAfter),
    ifGiven(sql`j.updated_at <`, args.updatedBefore),
    ifGiven(sql`${distance} <=`, args.maxDistanceKm),
  ];
  const rows = sql`SELECT j.*, ${distance} AS distance_km FROM jobs j JOIN agents a ON a.id = j.poster_id
    WHERE ${Prisma.join(conditions, ' AND ')}`;
  return pageByPosition(ctx, args, rows, orderFor(args));
}
