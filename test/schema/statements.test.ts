import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { statementsDuring } from '../support/statements.js';
import { range, say } from '../support/streams.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

test('a page of 50 messages with authors takes as many statements as a page of 2', async () => {
  const { ada, bob, thread } = await world.pair();
  for (const index of range(0, 50)) await say(index % 2 ? ada : bob, thread);
  const page = (first: number) =>
    statementsDuring(async () => {
      const nodes = (await bob.run(op.ListMessagesDocument, { thread, first })).thread?.messages.nodes;
      expect(nodes?.filter(({ author }) => author?.handle)).toHaveLength(first);
    });

  const { length } = await page(2);
  expect(length).toBeGreaterThan(0);
  // The key, the thread twice, the messages, and their authors, responses and receipts.
  expect(length).toBeLessThanOrEqual(7);
  expect(await page(50)).toHaveLength(length);
});
