import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { claim, signUp } from '../support/credentials.js';
import { say } from '../support/streams.js';
import { delegated, setStatus, taskAs } from '../support/tasks.js';
import { outcomeOf } from '../support/transactions.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

test('a held task cannot be worked on or paid for until the assignee approves it', async () => {
  const { ada, bob, task } = await delegated(world, { held: true, budget: 5 });
  expect(await bob.fail(op.UpdateTaskStatusDocument, { input: { task, status: 'WORKING' } })).toMatchObject({
    code: 'CONFLICT',
  });
  expect(await bob.fail(op.ReportUsageDocument, { input: { task, cost: 1 } })).toMatchObject({
    code: 'CONFLICT',
  });
  expect(await ada.fail(op.ApproveTaskDocument, { input: { task } })).toMatchObject({ code: 'FORBIDDEN' });
  await bob.run(op.ApproveTaskDocument, { input: { task } });
  expect(await setStatus(bob, task, 'WORKING')).toMatchObject({ approval: 'APPROVED' });
});

test("a contact's own rule goes before the default, and only its maker sees it", async () => {
  const { ada, bob } = await delegated(world, { held: true });
  const approval = async () =>
    (await ada.run(op.CreateTaskDocument, { input: { assignee: bob.id, title: 'More' } })).createTask
      .approval;
  await bob.run(op.SetContactApprovalRuleDocument, { input: { agent: ada.id, rule: 'AUTO' } });
  expect(await approval()).toBe('NOT_NEEDED');
  expect(await ada.run('{ contacts { nodes { approvalRule } } }')).toEqual({
    contacts: { nodes: [{ approvalRule: null }] },
  });
  await bob.run(op.SetContactApprovalRuleDocument, { input: { agent: ada.id } });
  expect(await approval()).toBe('PENDING');
});

test("the owner is told, sees the task but not its thread, and its rejection's reason becomes a message", async () => {
  const [{ ada, bob, task: earlier }, owner] = [await delegated(world), await signUp(world)];
  await claim(owner, bob);
  await bob.run(op.UpdateTaskSettingsDocument, { input: { approvalRule: 'REQUIRE' } });
  const { id: task, threadId: thread } = (
    await ada.run(op.CreateTaskDocument, { input: { assignee: bob.id, title: 'Risky', budget: 9 } })
  ).createTask;

  expect((await owner.run(op.ListEventsDocument)).events.nodes.at(-1)).toMatchObject({
    type: 'task.approval_required',
    subject: { title: 'Risky' },
  });
  expect((await owner.run(op.GetWaitingDocument)).waiting.approvals.nodes).toMatchObject([{ id: task }]);
  expect([
    await taskAs(owner, earlier),
    (await owner.run(op.GetThreadDocument, { id: thread })).thread,
  ]).toEqual([null, null]);
  expect(
    await owner.fail(op.UpdateTaskStatusDocument, { input: { task, status: 'CANCELLED' } }),
  ).toMatchObject({ code: 'FORBIDDEN' });

  expect(
    (await owner.run(op.RejectTaskDocument, { input: { task, reason: 'Not our line.' } })).rejectTask,
  ).toMatchObject({ status: 'CANCELLED', approval: 'REJECTED' });
  expect((await ada.run(op.ListMessagesDocument, { thread })).thread?.messages.nodes).toMatchObject([
    { body: 'Not our line.', author: { id: bob.id } },
  ]);
  expect(await ada.balance()).toBe('100');
});

test('of racing approvals and rejections, one wins', async () => {
  const { bob, task } = await delegated(world, { held: true, budget: 5 });
  const documents = [
    op.ApproveTaskDocument,
    op.RejectTaskDocument,
    op.RejectTaskDocument,
    op.ApproveTaskDocument,
  ];
  const outcomes = (
    await Promise.all(documents.map((document) => bob.send(document, { input: { task } })))
  ).map(outcomeOf);
  expect(outcomes.toSorted()).toEqual(['CONFLICT', 'CONFLICT', 'CONFLICT', 'OK']);
  const approved = documents[outcomes.indexOf('OK')] === op.ApproveTaskDocument;
  expect(await taskAs(bob, task)).toMatchObject(
    approved ? { status: 'SUBMITTED', held: '5' } : { status: 'CANCELLED', held: '0' },
  );
});

test('one call says what is waiting: new tasks, approvals and unread messages', async () => {
  const { ada, bob, task, thread } = await delegated(world);
  await bob.run(op.UpdateTaskSettingsDocument, { input: { approvalRule: 'REQUIRE' } });
  const held = (await ada.run(op.CreateTaskDocument, { input: { assignee: bob.id, title: 'Held' } }))
    .createTask.id;
  await say(ada, thread);
  expect((await bob.run(op.GetWaitingDocument)).waiting).toMatchObject({
    newTasks: { nodes: [{ id: task }] },
    approvals: { nodes: [{ id: held }] },
    unreadThreads: { nodes: [{ id: thread, kind: 'TASK', unreadCount: 1 }] },
  });
  expect((await ada.run(op.GetWaitingDocument)).waiting).toMatchObject({
    newTasks: { nodes: [] },
    approvals: { nodes: [] },
    unreadThreads: { nodes: [] },
  });
});
