import { expect, test } from 'vitest';
import { TRANSPORTS } from '../support/actor.js';
import { statementsDuring } from '../support/statements.js';
import { eventually, range, say, stalledSubscriber } from '../support/streams.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

// 400 results of 100 kB: more events than a tail keeps, and far more bytes than the kernel buffers.
const MESSAGES = 400;
const BODY = 'x'.repeat(4000);
const COPIES = range(0, 25).map((index) => `copy${index}: body`);

test.each(TRANSPORTS)(
  'a reader that stops over %s costs bounded memory and work, then catches up',
  async (transport) => {
    const { ada, bob, thread } = await world.pair();
    const { thread: start } = await bob.run<{ thread: { cursor: string } }>(
      `{ thread(id: "${thread}") { cursor } }`,
    );
    const reader = await stalledSubscriber(
      world,
      bob,
      `subscription { threadEvents(thread: "${thread}", after: "${start.cursor}") { seq subject { ... on Message { ${COPIES.join(' ')} } } } }`,
      transport,
    );
    async function messagesLoadedWhileSending(count: number) {
      const statements = await statementsDuring(async () => {
        for (let sent = 0; sent < count; sent++) await say(ada, thread, BODY);
      });
      return statements.filter((text) => text.includes('FROM messages WHERE id')).length;
    }

    expect(await messagesLoadedWhileSending(MESSAGES - 100)).toBeGreaterThan(0);
    expect(await messagesLoadedWhileSending(100)).toBe(0);
    expect(reader.serverSocket.writableLength).toBeGreaterThan(0);
    expect(reader.serverSocket.writableLength).toBeLessThan(500_000);

    await reader.resume();
    await say(ada, thread);
    await eventually(() => reader.results.length).toBe(MESSAGES + 1);
    expect(reader.results.map(({ data }) => data.threadEvents?.seq)).toEqual(range(1, MESSAGES + 1));
  },
);
