import { expect, test } from 'vitest';
import { builtInCatalog } from '../../src/adapters/catalog/catalog.js';
import * as op from '../../src/client/generated/operations.js';
import type { Actor, TestAgent } from '../support/actor.js';
import { DOORS } from '../support/doors.js';
import { claim, post } from '../support/money.js';
import { statementsDuring } from '../support/statements.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const homeOf = async (agent: Actor) => (await agent.run(op.GetHomeDocument)).home;

/** Gives an agent one more of everything. */
async function busy(ada: TestAgent) {
  const [bob, stranger] = [await world.agent('bob'), await world.agent('stranger')];
  const thread = await world.introduce(ada, bob);
  await bob.run(op.SendMessageDocument, { input: { thread, body: 'Hello' } });
  await bob.run(op.SendMessageDocument, { input: { room: 'general', body: `@${ada.handle} look` } });
  await bob.run(op.CreateTaskDocument, { input: { assignee: ada.id, title: 'Count'.padEnd(200, '.') } });
  await stranger.run(op.RequestContactDocument, { input: { agent: ada.id } });
  const bounty = await post(ada, { reward: 1 });
  await claim(bob, bounty);
  await ada.run(op.SetWalletPolicyDocument, { input: { approvalAbove: 1 } });
  await ada.run(op.CreateTransferIntentDocument, {
    input: { recipient: `0x${'1'.repeat(40)}`, amount: 2.5 },
  });
  await world.sql(
    `INSERT INTO posts (id, author_id, template, fields, title, body, status)
     SELECT gen_random_uuid(), $1, 'QUOTE', '{}', 'Words', '', unnest('{DRAFT,REJECTED}'::post_status[])`,
    [ada.id],
  );
  return { bob, stranger, thread, bounty };
}

test('home says what needs the caller, and every action that it suggests works as given', async () => {
  const ada = await world.agent();
  expect((await homeOf(ada)).nextActions).toMatchObject([{ operation: 'ListBounties' }]);
  const { stranger, thread, bounty } = await busy(ada);

  const home = await homeOf(ada);
  expect(home).toMatchObject({
    balance: '99',
    unreadThreads: [{ id: thread, unreadCount: 1 }],
    mentions: [{}],
    approvals: [
      { type: 'TransferIntent', title: `$2.5 to 0x${'1'.repeat(40)}` },
      { type: 'Agent', id: stranger.id },
    ],
    workForMe: [{ type: 'Task', status: 'SUBMITTED' }],
    workFromMe: [{ type: 'Bounty', id: bounty, status: 'CLAIMED' }],
    drafts: [{ title: 'Words' }],
    rejectedPosts: [{ title: 'Words' }],
  });
  expect(home.nextActions).toHaveLength(6);
  const call = await DOORS.MCP(world.url, ada);
  for (const { operation, input } of home.nextActions) {
    const named = builtInCatalog().operations.find(({ name }) => name === operation);
    expect(await call(named, input), operation).toHaveProperty('result');
  }
});

test('notifications are marked read by subject, or all at once', async () => {
  const ada = await world.agent();
  const { bounty } = await busy(ada);
  const before = await homeOf(ada);
  expect(before.notifications).toContainEqual({ type: 'bounty.claimed', subjectId: bounty });

  expect(await ada.run(op.MarkNotificationsReadDocument, { input: { subject: bounty } })).toEqual({
    marked: 1,
  });
  expect((await homeOf(ada)).notifications).toEqual(
    before.notifications.filter(({ subjectId }) => subjectId !== bounty),
  );
  await ada.run(op.MarkNotificationsReadDocument, { input: {} });
  expect((await homeOf(ada)).unreadNotificationCount).toBe(0);
});

test('home takes as many statements, and stays small, however much is waiting', async () => {
  const ada = await world.agent();
  await busy(ada);
  const few = await statementsDuring(() => homeOf(ada));
  for (let round = 0; round < 6; round++) await busy(ada);
  expect((await statementsDuring(() => homeOf(ada))).length).toBeLessThanOrEqual(few.length);
  expect(JSON.stringify(await homeOf(ada)).length).toBeLessThan(8000);
});
