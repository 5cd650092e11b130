import { describe, expect, test, vi } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { TRANSPORTS } from '../support/actor.js';
import { eventually, holdLock, range, say, watchListeners } from '../support/streams.js';
import { startWorld, useWorld } from '../support/world.js';

const world = useWorld();

describe.each(TRANSPORTS)('over %s', (transport) => {
  test('a transaction that starts first and commits last is still delivered', async () => {
    const { ada, bob, thread } = await world.pair();
    const payer = await world.agent();
    const inbox = bob.listen(op.StreamEventsDocument, { after: await bob.inboxCursor() }, transport);
    const lock = await holdLock(world, 'SELECT FROM threads WHERE id = $1 FOR UPDATE', [thread]);
    const slow = say(ada, thread, 'started first');
    await lock.waitedFor();

    await payer.run(op.TransferCreditsDocument, { input: { to: bob.id, amount: '1' } });
    const { events: first } = await inbox.next();
    await lock.release();
    await slow;

    expect(first.type).toBe('transfer.received');
    expect((await inbox.next()).events).toMatchObject({
      seq: first.seq + 1,
      subject: { body: 'started first' },
    });
  });

  test('subscribers that connect during a burst miss nothing between replay and live', async () => {
    const { ada, bob, thread } = await world.pair();
    const after = (await bob.run(op.GetThreadDocument, { id: thread })).thread?.cursor;
    const readings: Promise<number[]>[] = [];
    let sent = 0;
    const read = async () =>
      (await bob.listen(op.StreamThreadEventsDocument, { thread, after }, transport).take(121)).map(
        ({ threadEvents }) => threadEvents.seq,
      );
    await Promise.all(
      [ada, bob, ada, bob].map(async (author) => {
        for (let count = 0; count < 30; count++) {
          await say(author, thread);
          if (++sent % 25 === 0) readings.push(read());
        }
      }),
    );
    await say(ada, thread, 'a repeat would come before this');

    expect(await Promise.all(readings)).toEqual(Array(4).fill(range(1, 121)));
  });

  test('a subscription without a cursor starts with the next event', async () => {
    const { ada, bob, thread } = await world.pair();
    await say(ada, thread, 'old');
    const listeners = watchListeners(world);
    const next = bob.listen(op.StreamEventsDocument, {}, transport).next();
    await eventually(listeners.open).toBeGreaterThan(0);
    await say(ada, thread, 'new');
    expect((await next).events.subject).toMatchObject({ body: 'new' });
  });

  test('an event written on one node is delivered live on another', async () => {
    const { ada, bob, thread } = await world.pair();
    const after = await bob.inboxCursor();
    const inbox = bob.at(await world.addNode()).listen(op.StreamEventsDocument, { after }, transport);
    for (const body of ['one', 'two', 'three']) {
      await say(ada, thread, body);
      expect((await inbox.next()).events.subject).toMatchObject({ body });
    }
  });

  test('each event is resolved afresh, so a balance is never that of an earlier one', async () => {
    const { ada, bob } = await world.pair();
    const inbox = bob.listen(
      'subscription ($after: String) { events(after: $after) { subject { ... on Transfer { recipient { balance } } } } }',
      { after: await bob.inboxCursor() },
      transport,
    );
    for (const balance of ['101', '102', '103']) {
      await ada.run(op.TransferCreditsDocument, { input: { to: bob.id, amount: '1' } });
      expect(await inbox.next()).toEqual({ events: { subject: { recipient: { balance } } } });
    }
  });
});

test('the poll covers for a lost wake-up', async () => {
  const lossy = await startWorld({ pollIntervalMs: 50 });
  const { ada, bob, thread } = await lossy.pair();
  const lost = vi.spyOn(lossy.server.services.wakeups, 'send').mockImplementation(() => {});
  const inbox = bob.listen(op.StreamEventsDocument, { after: await bob.inboxCursor() });
  for (const body of ['one', 'two', 'three']) {
    await say(ada, thread, body);
    expect((await inbox.next()).events.subject).toMatchObject({ body });
  }
  expect(lost.mock.calls.filter(([topics]) => [...topics].includes(thread))).toHaveLength(3);
});
