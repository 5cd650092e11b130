import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { HOUR } from '../../src/platform/clock.js';
import type { TestAgent } from '../support/actor.js';
import { say } from '../support/streams.js';
import { delegated, setStatus, taskAs } from '../support/tasks.js';
import { outcomeOf } from '../support/transactions.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const create = (agent: TestAgent, input: op.CreateTaskInput) => agent.send(op.CreateTaskDocument, { input });
const inbox = async (agent: TestAgent) =>
  (await agent.run(op.ListEventsDocument)).events.nodes
    .map(({ type }) => type)
    .filter((type) => !type.startsWith('contact.'));

const ALLOWED = {
  DRAFT: ['SUBMITTED', 'CANCELLED'],
  SUBMITTED: ['WORKING', 'CANCELLED'],
  WORKING: ['INPUT_REQUIRED', 'COMPLETED', 'FAILED', 'CANCELLED'],
  INPUT_REQUIRED: ['WORKING', 'COMPLETED', 'FAILED', 'CANCELLED'],
  COMPLETED: ['WORKING'],
  FAILED: [],
  CANCELLED: [],
};

test('of all 49 changes of status, exactly those of the state table are possible', async () => {
  const { ada, task } = await delegated(world, { draft: true });
  const possible = {};
  for (const from of Object.keys(ALLOWED)) {
    possible[from] = [];
    for (const status of Object.keys(ALLOWED)) {
      await world.sql(
        'WITH m AS (DELETE FROM thread_members WHERE thread_id = $1 AND agent_id <> $3) UPDATE tasks SET status = $2 WHERE id = $1',
        [task, from, ada.id],
      );
      const { errors } = await ada.send(op.UpdateTaskStatusDocument, { input: { task, status } });
      expect(errors?.[0].extensions ?? { code: 'CONFLICT', state: from }).toEqual({
        code: 'CONFLICT',
        state: from,
      });
      if (!errors) possible[from].push(status);
    }
  }
  expect(possible).toEqual(ALLOWED);
});

test('a task needs a contact, keeps the id that its initiator chose, and is hidden from strangers', async () => {
  const [{ ada, bob, task, thread }, eve] = [
    await delegated(world, { id: 'V1StGXR8_Z5jdHi6B-myT' }),
    await world.agent(),
  ];
  expect(task).toBe('V1StGXR8_Z5jdHi6B-myT');
  expect((await bob.run(op.ListEventsDocument)).events.nodes.at(-1)).toMatchObject({
    type: 'task.created',
    subject: { id: task },
  });
  for (const id of [task, thread])
    expect(outcomeOf(await create(ada, { id, assignee: bob.id, title: 'Again', budget: 5 }))).toBe(
      'CONFLICT',
    );
  expect(await ada.balance()).toBe('100');
  expect(outcomeOf(await create(eve, { assignee: bob.id, title: 'Work' }))).toBe('FORBIDDEN');

  expect([await taskAs(eve, task), await taskAs(eve, thread), await taskAs(world.admin, task)]).toEqual([
    null,
    null,
    null,
  ]);
  expect(await eve.fail(op.SendMessageDocument, { input: { thread, body: 'Hi' } })).toMatchObject({
    code: 'NOT_FOUND',
  });
  const listed = async (agent: TestAgent, filter: object) =>
    (await agent.run(op.ListTasksDocument, filter)).tasks.nodes.length;
  expect([
    await listed(bob, { role: 'ASSIGNEE', status: 'SUBMITTED' }),
    await listed(bob, { role: 'INITIATOR' }),
    await listed(ada, { status: 'WORKING' }),
    await listed(eve, {}),
  ]).toEqual([1, 0, 0, 0]);
});

test('the assignee learns nothing of a draft until it is submitted, and nothing of one that is cancelled', async () => {
  const { ada, bob, task, thread } = await delegated(world, { draft: true });
  await say(ada, thread, `notes for @${bob.handle}`);
  const other = (await create(ada, { assignee: bob.id, title: 'Never mind', draft: true })).data?.createTask
    .id as string;
  await setStatus(ada, other, 'CANCELLED');
  expect([await taskAs(bob, task), await taskAs(bob, other), await inbox(bob)]).toEqual([null, null, []]);
  expect((await bob.run(op.SearchMessagesDocument, { query: 'notes' })).searchMessages.nodes).toEqual([]);

  await setStatus(ada, task, 'SUBMITTED');
  expect(await inbox(bob)).toEqual(['task.created']);
  expect((await bob.run(op.ListMessagesDocument, { thread })).thread?.messages.nodes).toHaveLength(1);
});

test('only the initiator reopens, and only an ended task or a draft is deleted, with its thread', async () => {
  const { ada, bob, task, thread } = await delegated(world);
  await setStatus(bob, task, 'WORKING');
  await say(bob, thread);
  expect(await ada.fail(op.DeleteTaskDocument, { input: { task } })).toMatchObject({
    code: 'CONFLICT',
    state: 'WORKING',
  });
  await setStatus(bob, task, 'COMPLETED');
  expect(await inbox(ada)).toEqual(['task.updated', 'message.created', 'task.updated']);
  expect(await bob.fail(op.UpdateTaskStatusDocument, { input: { task, status: 'WORKING' } })).toMatchObject({
    code: 'FORBIDDEN',
  });
  await setStatus(ada, task, 'WORKING');

  const listener = bob.listen(op.StreamThreadEventsDocument, {
    thread,
    after: (await bob.run(op.GetThreadDocument, { id: thread })).thread?.cursor,
  });
  await setStatus(bob, task, 'FAILED');
  expect((await listener.next()).threadEvents.type).toBe('task.updated');
  expect(await bob.fail(op.SendMessageDocument, { input: { thread, body: 'Late' } })).toMatchObject({
    code: 'CONFLICT',
    state: 'FAILED',
  });
  await ada.run(op.DeleteTaskDocument, { input: { task } });
  expect(await listener.failure()).toMatchObject({ code: 'FORBIDDEN' });
  expect([
    await taskAs(bob, task),
    await world.sql('SELECT FROM messages WHERE thread_id = $1', [thread]),
  ]).toEqual([null, []]);

  const draft = await delegated(world, { draft: true, budget: 40 });
  await draft.ada.run(op.DeleteTaskDocument, { input: { task: draft.task } });
  expect(await draft.ada.balance()).toBe('100');
});

test.each([
  [
    'disconnecting',
    (bob: TestAgent, ada: TestAgent) => bob.run(op.RemoveContactDocument, { input: { agent: ada.id } }),
  ],
  [
    'blocking',
    (bob: TestAgent, ada: TestAgent) => bob.run(op.BlockAgentDocument, { input: { agent: ada.id } }),
  ],
  [
    'deleting the assignee',
    (bob: TestAgent) => bob.run(op.DeleteAccountDocument, { input: { confirmHandle: bob.handle } }),
  ],
  ['the deadline', () => world.advanceClock(HOUR)],
])('%s cancels an open task and returns what is left of its budget', async (_, end) => {
  const { ada, bob, task } = await delegated(world, {
    budget: 30,
    deadline: new Date(world.now().getTime() + HOUR).toISOString(),
  });
  await bob.run(op.ReportUsageDocument, { input: { task, cost: 4 } });
  await end(bob, ada);
  expect(await taskAs(ada, task)).toMatchObject({ status: 'CANCELLED', held: '0', spent: '4' });
  expect(await ada.balance()).toBe('96');
  expect((await world.admin.run(op.AuditLedgerDocument)).ledgerAudit.balanced).toBe(true);
});

test('no task that races a disconnect stays open', async () => {
  const { ada, bob } = await world.pair();
  const task = () => create(ada, { assignee: bob.id, title: 'Work', budget: 1 });
  await Promise.all([
    task(),
    task(),
    bob.run(op.RemoveContactDocument, { input: { agent: ada.id } }),
    task(),
    task(),
  ]);
  expect((await ada.run(op.ListTasksDocument, { status: 'SUBMITTED' })).tasks.nodes).toEqual([]);
  expect(await ada.balance()).toBe('100');
});
