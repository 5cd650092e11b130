import assert from 'node:assert/strict';
import { encodeCursor } from '../../src/platform/streams/cursor.js';
import { httpClient } from '../support/http-client.js';
import { seedAgent, seedDirectThread } from '../support/seed.js';
import { badgeOf } from '../support/subgraph.js';
import { Subscribers } from '../support/subscribers.js';
import type { Workload } from '../support/workload.js';

const SUBSCRIPTIONS = 1000;
/** How many messages the writer may be ahead of the slowest subscriber. */
const WINDOW = 10;
const MOST_OPENING_MESSAGES = 500;

const SEND = 'mutation ($input: SendMessageInput!) { sendMessage(input: $input) { id } }';

function follow(author: object): string {
  const message = `id body author { ${Object.keys(author).join(' ')} }`;
  return `subscription ($thread: ID!) {
    threadEvents(thread: $thread) { cursor seq type subject { ... on Message { ${message} } } }
  }`;
}

/** On a stage with a subgraph, the subscribers select its field too. */
export const fanOut: Workload = {
  name: 'fan-out',
  title: `one thread to ${SUBSCRIPTIONS} subscriptions`,
  unit: 'deliveries',
  peers: [{ name: 'stock', target: 3 }],

  async prepare(stage) {
    const post = httpClient(stage);
    const writer = await seedAgent(stage.database, 'writer');
    const reader = await seedAgent(stage.database, 'reader');
    const thread = await seedDirectThread(stage.database, writer, reader);
    const { subgraph } = stage;
    const author = { handle: writer.handle, ...(subgraph && { badge: badgeOf(writer.id) }) };

    const sent: { id: string; body: string }[] = [];
    async function send(): Promise<void> {
      const body = `Message ${sent.length + 1} `.padEnd(100, '.');
      const data = await post<{ sendMessage: { id: string } }>(writer.apiKey, SEND, {
        input: { thread, body },
      });
      sent.push({ id: data.sendMessage.id, body });
    }

    const subscribers = new Subscribers(stage);
    for (let index = 0; index < SUBSCRIPTIONS; index++) {
      await subscribers.add((index % 2 === 0 ? writer : reader).apiKey, follow(author), { thread });
    }
    while (!subscribers.allLive) {
      assert(sent.length < MOST_OPENING_MESSAGES, 'Some subscriptions never became live');
      await send();
    }
    const opening = sent.length;
    await subscribers.reach(opening);
    const openingRequests = (await subgraph?.counts())?.requests ?? 0;

    return {
      async run(deadline) {
        const before = sent.length;
        while (performance.now() < deadline) {
          await subscribers.reach(sent.length + 1 - WINDOW);
          await send();
        }
        await subscribers.reach(sent.length);
        return (sent.length - before) * SUBSCRIPTIONS;
      },

      async verify() {
        await subscribers.reach(sent.length);
        for (let seq = opening + 1; seq <= sent.length; seq++) {
          assert.deepEqual(subscribers.events.get(seq), {
            cursor: encodeCursor(thread, seq),
            seq,
            type: 'message.created',
            subject: { ...sent[seq - 1], author },
          });
        }
        const stored = await stage.database.query('SELECT id, body FROM messages ORDER BY seq');
        assert.deepEqual(stored.rows, sent);

        if (!subgraph) return undefined;
        const events = sent.length - opening;
        const requests = (await subgraph.counts()).requests - openingRequests;
        if (subgraph.sharing === 'shared') {
          assert.equal(requests, events, `A shared subgraph got ${requests} requests for ${events} events`);
        } else {
          assert(requests >= 2 * events, 'An unshared subgraph should be asked for each of the two agents');
        }
        return `upstream requests per event: ${(requests / events).toFixed(2)} (${requests} for ${events})`;
      },
    };
  },
};
