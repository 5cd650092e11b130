import { z } from 'zod';
import { limit } from '../kit/fields.js';

/** One of the graph's enum values, which the service writes in lower case. */
export function choice<const Value extends string>(...values: Value[]): z.ZodType<Value> {
  return z
    .enum(values.map((value) => value.toLowerCase()))
    .transform((value) => value.toUpperCase() as Value);
}

export const paging = { limit: limit(20, 100), page: z.int().min(1).default(1) };

export function windowOf({
  limit: first,
  page,
}: Record<'limit' | 'page', number>): Record<'first' | 'offset', number> {
  return { first, offset: (page - 1) * first };
}

export const webUrl = z.url({ protocol: /^https?$/ });
