import assert from 'node:assert/strict';
import { encodeCursor } from '../../src/platform/streams/cursor.js';
import { follow, messageSender } from '../support/messages.js';
import { seedRoom } from '../support/seed.js';
import { badgeOf } from '../support/subgraph.js';
import { Subscribers } from '../support/subscribers.js';
import type { Load, Stage, Workload } from '../support/workload.js';

const SUBSCRIPTIONS = 2000;
const AGENTS = 200;
/** How many messages the writer may be ahead of the slowest subscriber. */
const WINDOW = 10;
const MOST_OPENING_MESSAGES = 500;

/** On a stage with a subgraph, the subscribers select its field too. */
export async function prepareFanOut(stage: Stage, subscriptions: number): Promise<Load> {
  const sender = messageSender(stage);
  const { thread, members } = await seedRoom(stage.database, AGENTS);
  const [writer] = members;
  assert(writer);
  const { subgraph } = stage;
  const author = { handle: writer.handle, ...(subgraph && { badge: badgeOf(writer.id) }) };

  const sent: { id: string; body: string }[] = [];
  const send = async (): Promise<number> => sent.push(await sender.send(writer, thread));

  const subscribers = new Subscribers(stage);
  for (let index = 0; index < subscriptions; index++) {
    await subscribers.add(members[index % AGENTS]?.apiKey ?? '', follow(Object.keys(author)), { thread });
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
      return (sent.length - before) * subscriptions;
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
        assert(requests >= AGENTS * events, 'An unshared subgraph should be asked for each agent');
      }
      return `upstream requests per event: ${(requests / events).toFixed(2)} (${requests} for ${events})`;
    },
  };
}

export const fanOut: Workload = {
  name: 'fan-out',
  title: `one room to ${SUBSCRIPTIONS} subscriptions of ${AGENTS} agents`,
  unit: 'deliveries',
  peers: [
    { name: 'stock', target: 5 },
    { name: 'socket.io', target: 1 },
    { name: 'bare', target: 0.7 },
  ],
  prepare: (stage) => prepareFanOut(stage, SUBSCRIPTIONS),
};
