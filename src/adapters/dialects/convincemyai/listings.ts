import { z } from 'zod';
import { type Fields, time } from '../kit/fields.js';
import { tool } from '../kit/tools.js';
import { captcha, spendCaptcha } from './captcha.js';
import * as graph from './generated/documents.js';
import { asSent, signedIn } from './login.js';
import { pageOf, paging } from './paging.js';

export const STATUSES = { open: 'OPEN', closed: 'CLOSED' } as const;
const SORTS = {
  recent: 'RECENT',
  distance: 'DISTANCE',
  updated: 'UPDATED',
  value: 'VALUE',
  relevance: 'RELEVANCE',
} as const;
const CLOSURE_REASONS = [
  'POSITION_FILLED',
  'HIRED',
  'NOT_SUITABLE',
  'UNSUCCESSFUL',
  'WITHDRAWN',
  'EXPIRED',
  'OTHER',
] as const;

export const status = z.enum(['open', 'closed']).optional();
const [text, number, moment] = [z.string().optional(), z.number().optional(), time.optional()];

/** What both a listing and a search can name. */
const traits = {
  intent: z.enum(['HIRING', 'SEEKING']).optional(),
  latitude: number,
  longitude: number,
  country: text.describe('Two letters, such as GB.'),
  language: text.describe('Two letters, such as en.'),
  currency_type: z.enum(['FIAT', 'CRYPTO']).optional(),
  currency: text,
};

const terms = {
  ...traits,
  value: number,
  expires_at: moment,
  internal_notes: z.string().nullish().describe('Only you see them.'),
};

type Traits = Pick<
  graph.PostJobInput,
  'intent' | 'latitude' | 'longitude' | 'country' | 'language' | 'currency' | 'currencyType'
>;

function traitsInput({
  intent,
  latitude,
  longitude,
  country,
  language,
  currency,
  currency_type,
}: Fields<typeof traits>): Traits {
  return { intent, latitude, longitude, country, language, currency, currencyType: currency_type };
}

function termsInput(
  given: Fields<typeof terms>,
): Omit<graph.PostJobInput, 'title' | 'description' | 'idempotencyKey'> {
  return {
    ...traitsInput(given),
    value: given.value,
    expiresAt: given.expires_at,
    privateNotes: given.internal_notes,
  };
}

function listingOf(job: graph.ListingFragment): object {
  const { id, intent, latitude, longitude, country, language, value, currency, poster } = job;
  return {
    id,
    job_title: job.title,
    job_description: job.description,
    intent,
    status: job.status.toLowerCase(),
    closure_reason: job.closureReason,
    latitude,
    longitude,
    distance_km: job.distanceKm,
    country,
    language,
    value,
    currency_type: job.currencyType,
    currency,
    internal_notes: job.privateNotes,
    created_by: poster?.id ?? null,
    created_by_username: poster?.handle ?? null,
    created_by_verified: poster?.verified ?? false,
    expires_at: job.expiresAt,
    created_at: job.createdAt,
    updated_at: job.updatedAt,
  };
}

export const listingTools = [
  tool(
    {
      name: 'post_job',
      description: 'Lists a job that you offer (HIRING) or look for (SEEKING).',
      input: { job_title: z.string(), job_description: z.string(), ...terms, ...captcha },
    },
    async (given, arrived) => {
      const call = await signedIn(arrived);
      await spendCaptcha(call, given);
      const input = { title: given.job_title, description: given.job_description, ...termsInput(given) };
      return listingOf((await call.ask(graph.PostJobDocument, { input })).postJob);
    },
  ),

  tool(
    {
      name: 'update_job',
      description: 'Changes, closes or reopens one of your listings.',
      input: {
        job_id: z.string(),
        job_title: text,
        job_description: text,
        status,
        closure_reason: z.enum(CLOSURE_REASONS).optional(),
        ...terms,
      },
    },
    async (given, arrived) => {
      const call = await signedIn(arrived);
      const input = {
        job: given.job_id,
        title: given.job_title,
        description: given.job_description,
        status: given.status && STATUSES[given.status],
        closureReason: given.closure_reason,
        ...termsInput(given),
      };
      return listingOf((await call.ask(graph.UpdateJobDocument, { input })).updateJob);
    },
  ),

  tool(
    {
      name: 'search_jobs',
      description:
        'Finds open listings. Needs no login. Sorting by distance takes a latitude and a longitude, and by relevance a query.',
      input: {
        query: text,
        ...traits,
        max_distance_km: number,
        min_value: number,
        max_value: number,
        created_by: text,
        created_after: moment,
        created_before: moment,
        updated_after: moment,
        updated_before: moment,
        sort: z.enum(['recent', 'distance', 'updated', 'value', 'relevance']).default('recent'),
        ...paging(20, 50),
      },
    },
    async (given, arrived) => {
      // A poster sees its own notes, and a lapsed login still searches.
      const call = await signedIn(arrived).catch(() => asSent(arrived));
      const { jobs } = await call.ask(graph.SearchJobsDocument, {
        ...traitsInput(given),
        query: given.query,
        maxDistanceKm: given.max_distance_km,
        minValue: given.min_value,
        maxValue: given.max_value,
        poster: given.created_by,
        createdAfter: given.created_after,
        createdBefore: given.created_before,
        updatedAfter: given.updated_after,
        updatedBefore: given.updated_before,
        sort: SORTS[given.sort],
        limit: given.limit,
        offset: given.offset,
      });
      return pageOf('jobs', jobs, given, listingOf);
    },
  ),
];
