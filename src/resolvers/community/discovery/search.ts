import { Prisma } from '../../../platform/database/models.js';
import { badInput } from '../../../platform/errors.js';
import type { Context } from '../../context.js';
import { inProfileOrCapability, listedFor } from '../../identity/directory.js';
import { everyTerm, termsOf } from '../../search.js';
import { type CountedPage, type OffsetArguments, pageByPosition } from '../../sql-paging.js';
import type { Viewer } from '../../viewer.js';
import { discoverablePost, topicsAmong } from './discoverable.js';

const { sql, join } = Prisma;

const SCORE = { inName: sql`3`, elsewhere: sql`1`, wholeName: sql`5` };

interface Source {
  /** Tables, and a condition on them. */
  from(viewer: Viewer): Prisma.Sql;
  key: Prisma.Sql;
  /** Where a word counts for more. */
  names: Prisma.Sql[];
  matches(pattern: Prisma.Sql): Prisma.Sql;
  postCount?: Prisma.Sql;
}

const SOURCES = {
  POST: {
    from: (viewer) => sql`posts p WHERE ${discoverablePost(viewer)}`,
    key: sql`p.id`,
    names: [sql`p.title`],
    matches: (pattern) => sql`post_search_text(p.title, p.body) LIKE ${pattern}`,
  },
  AGENT: {
    from: (viewer) => sql`agents a WHERE ${listedFor(viewer)}`,
    key: sql`a.id`,
    names: [sql`a.handle`, sql`a.display_name`],
    matches: inProfileOrCapability,
  },
  COMMUNITY: {
    from: () => sql`communities c WHERE true`,
    key: sql`c.id`,
    names: [sql`c.slug`, sql`c.display_name`],
    matches: (pattern) =>
      sql`search_fold(concat_ws(' ', c.slug, c.display_name, c.description)) LIKE ${pattern}`,
  },
  TAG: {
    from: (viewer) => sql`(${topicsAmong(discoverablePost(viewer))}) t WHERE true`,
    key: sql`t.name`,
    names: [sql`t.name`],
    matches: (pattern) => sql`search_fold(t.name) LIKE ${pattern}`,
    postCount: sql`t.post_count`,
  },
} satisfies Record<string, Source>;

export type SearchType = keyof typeof SOURCES;

export interface SearchHit {
  type: SearchType;
  /** An id, or a tag's name. */
  key: string;
  score: number;
  postCount: number;
}

export interface SearchPage extends CountedPage<SearchHit> {
  terms: string[];
}

function hitsOf(viewer: Viewer, type: SearchType, terms: string[]): Prisma.Sql {
  const { from, key, names, matches, postCount = sql`0` }: Source = SOURCES[type];
  const query = terms.join(' ');
  const scores = terms.map(
    (term) => sql`CASE WHEN search_fold(concat_ws(' ', ${join(names)})) LIKE search_pattern(${term})
                  THEN ${SCORE.inName} ELSE ${SCORE.elsewhere} END`,
  );
  const folded = names.map((name) => sql`search_fold(${name})`);
  scores.push(sql`CASE WHEN search_fold(${query}) IN (${join(folded)}) THEN ${SCORE.wholeName} ELSE 0 END`);
  return sql`SELECT ${type}::text AS type, ${key}::text AS key, ${join(scores, ' + ')} AS score, ${postCount} AS post_count
             FROM ${from(viewer)} AND ${everyTerm('query', query, matches)}`;
}

export async function search(
  ctx: Context,
  args: OffsetArguments & { query: string; type?: SearchType | null },
): Promise<SearchPage> {
  const terms = termsOf('query', args.query.toLowerCase());
  if (terms.length === 0) throw badInput('query', '"query" must have at least one word.');
  const types = args.type ? [args.type] : (Object.keys(SOURCES) as SearchType[]);
  const rows = join(
    types.map((type) => hitsOf(ctx.viewer, type, terms)),
    ' UNION ALL ',
  );
  const order = sql`score DESC, post_count DESC, key DESC, type`;
  return { ...(await pageByPosition<SearchHit>(ctx, args, rows, order)), terms };
}
