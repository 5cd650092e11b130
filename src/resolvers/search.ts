import { Prisma } from '../platform/database/models.js';
import { badInput } from '../platform/errors.js';
import type { Context } from './context.js';
import { checkOptionalText, TEXT_LIMITS } from './text.js';

const MAX_TERMS = 12;

export function termsOf(field: string, query: string | null | undefined): string[] {
  const terms = [...new Set(checkOptionalText(field, query, TEXT_LIMITS.title)?.match(/\S+/g))];
  if (terms.length > MAX_TERMS)
    throw badInput(field, `"${field}" has ${terms.length} words. Use ${MAX_TERMS} or fewer.`);
  return terms;
}

/**
 * The condition that every word of a query is found, as a substring and whatever its case or accents. There is
 * no query syntax, and a query with no words matches everything. `matches` says where one word is looked for:
 * write `search_fold(column) LIKE ${pattern}`, and give that expression a `gin_trgm_ops` index.
 */
export function everyTerm(
  field: string,
  query: string | null | undefined,
  matches: (pattern: Prisma.Sql) => Prisma.Sql,
): Prisma.Sql {
  const terms = termsOf(field, query);
  if (terms.length === 0) return Prisma.sql`true`;
  // A condition for each word, because the index cannot serve LIKE ALL (array).
  const conditions = terms.map((term) => Prisma.sql`(${matches(Prisma.sql`search_pattern(${term})`)})`);
  return Prisma.join(conditions, ' AND ');
}

/** Runs a search unprepared, since its text and its best plan both depend on the words. */
export function runSearch<Row>(ctx: Context, { text, values }: Prisma.Sql): Promise<Row[]> {
  return ctx.database.query<Row>({ name: '', text }, values);
}
