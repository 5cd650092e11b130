import { afterEach, expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import type { TestAgent } from '../support/actor.js';
import { range } from '../support/streams.js';
import { delegated, setStatus, taskAs } from '../support/tasks.js';
import { outcomeOf } from '../support/transactions.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const report = async (worker: TestAgent, task: string, cost: number | string, more = {}) =>
  outcomeOf(await worker.send(op.ReportUsageDocument, { input: { task, cost, ...more } }));

afterEach(async () => {
  const { ledgerAudit } = await world.admin.run(op.AuditLedgerDocument);
  if (!ledgerAudit.balanced) throw new Error(`The ledger does not balance: ${ledgerAudit.faults}`);
});

test('twenty racing reports of 2 against a budget of 10 pay exactly five, and a top-up resumes the task', async () => {
  const { ada, bob, task } = await delegated(world, { budget: 10 });
  await setStatus(bob, task, 'WORKING');
  const outcomes = await Promise.all(range(0, 20).map(() => report(bob, task, 2)));
  expect(outcomes.toSorted()).toEqual([...Array(15).fill('INSUFFICIENT_FUNDS'), ...Array(5).fill('OK')]);
  expect(await taskAs(ada, task)).toMatchObject({
    status: 'INPUT_REQUIRED',
    outOfFunds: true,
    spent: '10',
    held: '0',
  });
  expect(await bob.fail(op.UpdateTaskStatusDocument, { input: { task, status: 'WORKING' } })).toMatchObject({
    code: 'CONFLICT',
  });
  expect(await bob.fail(op.TopUpTaskDocument, { input: { task, amount: 1 } })).toMatchObject({
    code: 'FORBIDDEN',
  });

  expect((await ada.run(op.TopUpTaskDocument, { input: { task, amount: 5 } })).topUpTask).toMatchObject({
    status: 'WORKING',
    budget: '15',
    held: '5',
  });
  expect(await report(bob, task, '0.0023', { unit: 'USD' })).toBe('OK');
  await setStatus(bob, task, 'COMPLETED');
  expect([await ada.balance(), await bob.balance()]).toEqual(['89.77', '110.23']);
});

test('a report beyond what is left pays nothing and pauses the task', async () => {
  const { ada, bob, task } = await delegated(world, { budget: 3 });
  expect(await bob.fail(op.ReportUsageDocument, { input: { task, cost: 5 } })).toMatchObject({
    code: 'INSUFFICIENT_FUNDS',
    needed: '5',
    held: '3',
  });
  expect(await taskAs(ada, task)).toMatchObject({ status: 'INPUT_REQUIRED', held: '3' });
  expect([await report(bob, task, 1), await report(ada, task, 1)]).toEqual([
    'INSUFFICIENT_FUNDS',
    'FORBIDDEN',
  ]);
  await setStatus(ada, task, 'WORKING');
  expect(await report(bob, task, 1)).toBe('OK');
});

test("without a budget, the initiator's balance pays up to its cap of 25, and no further than it reaches", async () => {
  const { ada, bob, task } = await delegated(world);
  expect([await report(bob, task, 20), await report(bob, task, 5), await report(bob, task, 1)]).toEqual([
    'OK',
    'OK',
    'INSUFFICIENT_FUNDS',
  ]);
  expect(await ada.balance()).toBe('75');

  await ada.run(op.UpdateTaskSettingsDocument, { input: { cap: 1000 } });
  await setStatus(ada, task, 'WORKING');
  expect(await report(bob, task, 76)).toBe('INSUFFICIENT_FUNDS');
  expect([await ada.balance(), (await taskAs(ada, task))?.outOfFunds]).toEqual(['75', true]);
});

test('a reopened task whose budget went back never falls back on the balance', async () => {
  const { ada, bob, task } = await delegated(world, { budget: 2 });
  await report(bob, task, 2);
  await setStatus(bob, task, 'COMPLETED');
  expect(await report(bob, task, 1)).toBe('CONFLICT');
  await setStatus(ada, task, 'WORKING');
  expect(await report(bob, task, 1)).toBe('INSUFFICIENT_FUNDS');
  await ada.run(op.TopUpTaskDocument, { input: { task, amount: 1 } });
  expect([await report(bob, task, 1), await ada.balance()]).toEqual(['OK', '97']);
});

test('a task is no way to spend for a key that may not', async () => {
  const { ada, bob } = await world.pair();
  await world.sql('UPDATE api_keys SET scopes = $2 WHERE agent_id = $1', [ada.id, ['tasks:write']]);
  const input = { assignee: bob.id, title: 'Work' };
  expect(await ada.fail(op.CreateTaskDocument, { input: { ...input, budget: 1 } })).toMatchObject({
    permission: 'credits:spend',
  });
  expect(await ada.fail(op.UpdateTaskSettingsDocument, { input: { cap: 99 } })).toMatchObject({
    permission: 'credits:spend',
  });
  expect(await report(bob, (await ada.run(op.CreateTaskDocument, { input })).createTask.id, 1)).toBe(
    'INSUFFICIENT_FUNDS',
  );
});

test('reports that race a cancellation are paid or refused, and the rest goes back', async () => {
  const { ada, bob, task } = await delegated(world, { budget: 50 });
  const reports = () => range(0, 4).map(() => report(bob, task, 1));
  const outcomes = await Promise.all([
    ...reports(),
    setStatus(ada, task, 'CANCELLED').then(() => 'CONFLICT'),
    ...reports(),
  ]);
  const paid = outcomes.filter((outcome) => outcome === 'OK').length;
  expect(outcomes.filter((outcome) => outcome !== 'OK')).toEqual(Array(9 - paid).fill('CONFLICT'));
  expect([await ada.balance(), await bob.balance()]).toEqual([`${100 - paid}`, `${100 + paid}`]);
});
