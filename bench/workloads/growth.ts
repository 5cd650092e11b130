import assert from 'node:assert/strict';
import {
  GetHomeDocument,
  type GetHomeQuery,
  ListBountiesDocument,
  type ListBountiesQuery,
  ListMessagesDocument,
  type ListMessagesQuery,
  ListThreadsDocument,
  type ListThreadsQuery,
  SearchMessagesDocument,
  type SearchMessagesQuery,
} from '../../src/client/generated/operations.js';
import { seededDraws } from '../support/draws.js';
import {
  type GrownServer,
  idOf,
  MESSAGES_IN_ROOM,
  MESSAGES_WITH_REFERENCE,
  referenceIn,
  ROOMS_OF_AGENT,
  seedGrownServer,
} from '../support/grown-server.js';
import { httpClient, type Post } from '../support/http-client.js';
import { seedPosts } from '../support/posts.js';
import { quantile } from '../support/statistics.js';
import type { Workload } from '../support/workload.js';

const PAGE = 20;
const POSTS_OF_AGENT = 10;
/** A round runs on until it has this many of each read. */
const LEAST_SAMPLES = 100;
/** The rank of a word that is in about one message of ten. */
const COMMON = 10;

interface Caller {
  number: number;
  /** The number of a room that it is in. */
  room: number;
  ask<Data>(document: object, variables: object): Promise<Data>;
}

type Read = (caller: Caller, server: GrownServer) => Promise<void>;

async function search({ ask }: Caller, query: string, expected: number): Promise<void> {
  const { nodes } = (await ask<SearchMessagesQuery>(SearchMessagesDocument, { query, first: PAGE }))
    .searchMessages;
  assert.equal(nodes.length, expected);
  assert(nodes.every(({ body }) => body.includes(query)));
}

const READS: Record<string, Read> = {
  async 'thread list'({ ask, room }) {
    const { nodes } = (await ask<ListThreadsQuery>(ListThreadsDocument, { first: PAGE })).threads;
    assert.equal(nodes.length, 10 + ROOMS_OF_AGENT);
    assert(
      nodes.some(({ id }) => id === idOf('room', room)) && nodes.every(({ lastMessage }) => lastMessage),
    );
  },
  async history({ ask, room }, { rooms }) {
    const { thread } = await ask<ListMessagesQuery>(ListMessagesDocument, {
      thread: idOf('room', room),
      last: PAGE,
    });
    assert.deepEqual(
      thread?.messages.nodes.map(({ id }) => id),
      Array.from({ length: PAGE }, (_, index) =>
        idOf('message', 2 * (room + rooms * (MESSAGES_IN_ROOM - PAGE + index))),
      ),
    );
  },
  'selective search': (caller) =>
    search(caller, referenceIn(caller.room, caller.number % 19), MESSAGES_WITH_REFERENCE),
  'common search': (caller, { words }) => search(caller, words[COMMON - 2 + (caller.number % 3)] ?? '', PAGE),
  async 'bounty board'({ ask }) {
    const { nodes } = (await ask<ListBountiesQuery>(ListBountiesDocument, { status: 'OPEN', first: PAGE }))
      .bounties;
    assert.equal(nodes.filter(({ status, poster }) => status === 'OPEN' && poster).length, PAGE);
  },
  async home({ ask }) {
    const { home } = await ask<GetHomeQuery>(GetHomeDocument, {});
    assert.deepEqual(
      [home.unreadThreads.length, home.drafts.length, home.unreadNotificationCount],
      [5, 1, 10],
    );
    assert(home.mentions.length > 0);
  },
};

function callerOf(number: number, server: GrownServer, post: Post): Caller {
  const apiKey = server.apiKeys[number] ?? '';
  return {
    number,
    room: number % server.rooms,
    ask: (document, variables) => post(apiKey, String(document), variables),
  };
}

export const growth: Workload = {
  name: 'growth',
  title: 'p95 of reads at 1,000,000 messages against 100,000, with all else grown tenfold too',
  unit: 'ms',
  lowerIsBetter: true,
  peers: [{ name: 'small', target: 1.5 }],

  async prepare(stage) {
    const post = httpClient(stage);
    const server = await seedGrownServer(stage.database, stage.name === 'small' ? 1 : 10);
    const authors = server.apiKeys.map((_, number) => idOf('agent', number));
    await seedPosts(stage.database, authors, POSTS_OF_AGENT * server.agents);
    await stage.database.query('VACUUM ANALYZE');
    await stage.database.query('CHECKPOINT');
    const draw = seededDraws();

    return {
      async run(deadline) {
        const reads = Object.entries(READS).map(([name, read]) => ({ name, read, times: [] as number[] }));
        let samples = 0;
        for (; samples < LEAST_SAMPLES || performance.now() < deadline; samples++) {
          for (const { read, times } of reads) {
            const caller = callerOf(draw(server.agents), server, post);
            const started = performance.now();
            await read(caller, server);
            times.push(performance.now() - started);
          }
        }
        const figures = Object.fromEntries(reads.map(({ name, times }) => [name, quantile(times, 0.95)]));
        return { operations: samples * reads.length, figures };
      },
      // Each answer was checked as it came.
      verify: async () => {},
    };
  },
};
