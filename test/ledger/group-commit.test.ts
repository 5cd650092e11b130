import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { atOnce, holdRow, outcomeOf, untilWaiting } from '../support/transactions.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

test('messages that arrive together share commits, and each sender gets its own back', async () => {
  const [one, other] = [await world.pair(), await world.pair()];
  const sent = await atOnce(60, async (index) => {
    const { ada, thread } = index % 2 ? one : other;
    const { sendMessage } = await ada.run(op.SendMessageDocument, {
      input: { thread, body: `No. ${index}` },
    });
    return sendMessage.body;
  });
  expect(sent).toEqual(sent.map((_, index) => `No. ${index}`));
  const [{ commits, messages }] = await world.sql(
    'SELECT count(DISTINCT xmin::text)::int AS commits, count(*)::int AS messages FROM messages',
  );
  expect(messages).toBe(60);
  expect(commits).toBeLessThan(60);
});

test("a refusal fails no other call, and none of its group's is made twice", async () => {
  const [payer, payee] = [await world.agent(), await world.agent()];
  const isTooMuch = (index: number) => index % 5 === 2;
  const results = await atOnce(40, (index) =>
    payer.send(op.TransferCreditsDocument, {
      input: { to: payee.handle, amount: isTooMuch(index) ? 1000 : 1 },
    }),
  );
  expect(results.map(outcomeOf)).toEqual(
    results.map((_, index) => (isTooMuch(index) ? 'INSUFFICIENT_FUNDS' : 'OK')),
  );
  expect((await payee.run(op.GetMeDocument)).me?.balance).toBe('132');
});

test('a call that waits for a lock holds up no other', async () => {
  const [stuck, free, payee, other] = await atOnce(4, () => world.agent());
  const gate = await holdRow(world, ['accounts', stuck.id]);
  const waiting = stuck.send(op.TransferCreditsDocument, { input: { to: other.id, amount: 1 } });
  await untilWaiting(world, 1);
  expect(outcomeOf(await free.send(op.TransferCreditsDocument, { input: { to: payee.id, amount: 1 } }))).toBe(
    'OK',
  );
  await gate.release();
  expect(outcomeOf(await waiting)).toBe('OK');
  expect((await other.run(op.GetMeDocument)).me?.balance).toBe('101');
});
