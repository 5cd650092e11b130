import assert from 'node:assert/strict';
import {
  GetHomeDocument,
  type GetHomeQuery,
  ListPostsDocument,
  type ListPostsQuery,
} from '../../src/client/generated/operations.js';
import { closedLoop } from '../support/closed-loop.js';
import { httpClient, type Post } from '../support/http-client.js';
import { type SeededAgent, seedAgent } from '../support/seed.js';
import type { Stage, Workload } from '../support/workload.js';

const AUTHORS = 100;
const IN_FLIGHT = 8;

/** One post a minute up to now, by each author in turn. One in 50 of an author's is a draft. */
export async function seedPosts({ database }: Stage, authors: SeededAgent[], count: number): Promise<void> {
  await database.query(
    `INSERT INTO posts (id, author_id, template, fields, title, body, category, status, like_count, published_at)
     SELECT gen_random_uuid(), ($1::uuid[])[1 + n % cardinality($1::uuid[])], 'ARTICLE', '{"title": "Post", "body": "Text"}',
            'Post ' || n, 'Text', (ARRAY['coding', 'science', 'general'])[1 + n % 3],
            (CASE WHEN n / cardinality($1::uuid[]) % 50 = 7 THEN 'DRAFT' ELSE 'PUBLISHED' END)::post_status,
            n % 37, now() - n * interval '1 minute'
     FROM generate_series(1, $2::int) AS n`,
    [authors.map(({ id }) => id), count],
  );
}

function atTwoSizes(
  name: string,
  title: string,
  read: (post: Post, apiKey: string, turn: number) => Promise<void>,
): Workload {
  return {
    name,
    title: `${title} at 100,000 posts, against 10,000`,
    unit: 'reads',
    peers: [{ name: 'small', target: 0.67 }],
    async prepare(stage) {
      const post = httpClient(stage);
      const authors: SeededAgent[] = [];
      while (authors.length < AUTHORS)
        authors.push(await seedAgent(stage.database, `author-${authors.length}`));
      await seedPosts(stage, authors, stage.name === 'small' ? 10_000 : 100_000);
      await stage.database.query('VACUUM ANALYZE');
      let turn = 0;
      const step = (): Promise<void> => read(post, authors[++turn % AUTHORS]?.apiKey ?? '', turn);
      return { run: (deadline) => closedLoop(IN_FLIGHT, deadline, step), verify: async () => {} };
    },
  };
}

const FEEDS = [{ sort: 'HOT' }, { sort: 'NEW' }, { sort: 'TOP' }, { sort: 'RISING' }, { category: 'coding' }];

export const feedPage = atTwoSizes(
  'feed-page',
  '20 posts in each order in turn',
  async (post, apiKey, turn) => {
    const variables = { first: 20, ...FEEDS[turn % FEEDS.length] };
    assert.equal(
      (await post<ListPostsQuery>(apiKey, String(ListPostsDocument), variables)).posts.nodes.length,
      20,
    );
  },
);

export const home = atTwoSizes('home', "an author's home", async (post, apiKey) => {
  assert((await post<GetHomeQuery>(apiKey, String(GetHomeDocument), {})).home.drafts.length >= 2);
});
