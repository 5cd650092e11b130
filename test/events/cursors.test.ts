import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { DAY } from '../../src/platform/clock.js';
import { encodeCursor } from '../../src/platform/streams/cursor.js';
import { TRANSPORTS } from '../support/actor.js';
import { range, say } from '../support/streams.js';
import { startWorld, useWorld } from '../support/world.js';

const world = useWorld();

test('the events query pages through the inbox, and an empty page keeps the place', async () => {
  const { ada, bob, thread } = await world.pair();
  let after: string | null = await bob.inboxCursor();
  for (const index of range(1, 5)) await say(ada, thread, `${index}`);
  async function nextPage() {
    const { nodes, pageInfo } = (await bob.run(op.ListEventsDocument, { first: 3, after })).events;
    after = pageInfo.endCursor;
    return [nodes.map(({ subject }) => (subject as { body: string }).body).join(''), pageInfo.hasNextPage];
  }
  expect(await nextPage()).toEqual(['123', true]);
  expect(await nextPage()).toEqual(['45', false]);
  expect(await nextPage()).toEqual(['', false]);
  await say(ada, thread, '6');
  expect(await nextPage()).toEqual(['6', false]);
});

test('a cursor that is malformed, of another stream or past the end is refused at every door', async () => {
  const { ada, bob } = await world.pair();
  for (const [after, cause] of [
    ['nonsense', 'not a cursor'],
    ['', 'not a cursor'],
    [await ada.inboxCursor(), 'another inbox'],
    [encodeCursor(bob.id, 2 ** 31 - 1), 'past the end'],
  ] as const) {
    const refusal = { code: 'BAD_USER_INPUT', field: 'after', message: expect.stringContaining(cause) };
    expect(await bob.fail(op.ListEventsDocument, { after })).toMatchObject(refusal);
    for (const transport of TRANSPORTS)
      expect(await bob.listen(op.StreamEventsDocument, { after }, transport).failure()).toMatchObject(
        refusal,
      );
  }
});

test('a cursor older than retention is CURSOR_EXPIRED, and reading goes on from oldestCursor', async () => {
  const aging = await startWorld();
  const { ada, bob, thread } = await aging.pair();
  const after = await bob.inboxCursor();
  await say(ada, thread, 'dropped');
  await aging.advanceClock(29 * DAY);
  expect((await bob.run(op.ListEventsDocument, { after })).events.nodes).toHaveLength(1);
  await aging.advanceClock(2 * DAY);
  const { code, oldestCursor } = await bob.fail(op.ListEventsDocument, { after });
  expect(code).toBe('CURSOR_EXPIRED');
  await say(ada, thread, 'kept');

  const [expired, resumed, kept] = [
    { code, oldestCursor },
    { after: String(oldestCursor) },
    { subject: { body: 'kept' } },
  ];
  expect(await bob.fail(op.ListEventsDocument, { after })).toMatchObject(expired);
  expect((await bob.run(op.ListEventsDocument, resumed)).events.nodes).toMatchObject([kept]);
  expect((await bob.run(op.ListEventsDocument)).events.nodes).toMatchObject([kept]);
  for (const transport of TRANSPORTS) {
    expect(await bob.listen(op.StreamEventsDocument, { after }, transport).failure()).toMatchObject(expired);
    expect((await bob.listen(op.StreamEventsDocument, resumed, transport).next()).events).toMatchObject(kept);
  }
});
