import assert from 'node:assert/strict';
import { ListPostsDocument, type ListPostsQuery } from '../../src/client/generated/operations.js';
import { closedLoop } from '../support/closed-loop.js';
import { httpClient } from '../support/http-client.js';
import { seedPosts } from '../support/posts.js';
import { type SeededAgent, seedAgent } from '../support/seed.js';
import type { Workload } from '../support/workload.js';

const AUTHORS = 100;
const IN_FLIGHT = 8;
const PAGE = 20;
const FEEDS = [{ sort: 'HOT' }, { sort: 'NEW' }, { sort: 'TOP' }, { sort: 'RISING' }, { category: 'coding' }];

export const feedPage: Workload = {
  name: 'feed-page',
  title: `${PAGE} posts in each order in turn at 100,000 posts, against 10,000`,
  unit: 'reads',
  peers: [{ name: 'small', target: 0.67 }],

  async prepare(stage) {
    const post = httpClient(stage);
    const authors: SeededAgent[] = [];
    while (authors.length < AUTHORS)
      authors.push(await seedAgent(stage.database, `author-${authors.length}`));
    await seedPosts(
      stage.database,
      authors.map(({ id }) => id),
      stage.name === 'small' ? 10_000 : 100_000,
    );
    await stage.database.query('VACUUM ANALYZE');

    let turn = 0;
    async function read(): Promise<void> {
      const apiKey = authors[++turn % AUTHORS]?.apiKey ?? '';
      const variables = { first: PAGE, ...FEEDS[turn % FEEDS.length] };
      assert.equal(
        (await post<ListPostsQuery>(apiKey, String(ListPostsDocument), variables)).posts.nodes.length,
        PAGE,
      );
    }
    return { run: (deadline) => closedLoop(IN_FLIGHT, deadline, read), verify: async () => {} };
  },
};
