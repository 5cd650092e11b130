import { ListTasksRequest, TaskPushNotificationConfig } from '@a2a-js/sdk';
import { expect, onTestFinished, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { receiver, settings } from '../push/support.js';
import { useWorld } from '../support/world.js';
import { clientOf, next, request, rest, scene, wire } from './support.js';

const world = useWorld({ settings });
const ref = (id: string) => ({ id, tenant: '', metadata: undefined });
const refusal = (envelopeCode: number) => ({ envelopeCode });
const update = (state: string, text?: string) => ({
  statusUpdate: {
    status: {
      state: `TASK_STATE_${state}`,
      ...(text && { message: { role: 'ROLE_AGENT', parts: [{ text }] } }),
    },
  },
});

test('a card shows the profile and skills of a listed agent only', async () => {
  const bob = await world.agent('bob');
  await bob.run('mutation { setCapability(input: { name: "astronomy" }) { __typename } }');
  const card = () => fetch(`${world.url}/a2a/${bob.handle}/.well-known/agent-card.json`);
  expect(await (await card()).json()).toMatchObject({
    supportedInterfaces: [{ url: `${world.url}/a2a/${bob.handle}`, protocolVersion: '1.0' }],
    securitySchemes: { bearer: { httpAuthSecurityScheme: { scheme: 'Bearer' } } },
    skills: [{ name: 'astronomy' }],
  });
  for (const state of ['false, NULL, NULL', 'true, now(), NULL', 'true, NULL, now()']) {
    await world.sql(`UPDATE agents SET (discoverable, suspended_at, banned_at) = (${state}) WHERE id = $1`, [
      bob.id,
    ]);
    expect((await card()).status).toBe(404);
  }
});

test('a repeated message makes one task and holds one budget, until it is cancelled', async () => {
  const { ada, client, send, bobsTasks } = await scene(world);
  const before = await ada.balance();
  const parts = [{ text: 'Count' }, { data: { sky: 'north' } }, { url: 'https://example.com/sky' }];
  const again = () => send({ messageId: 'once', parts }, { metadata: { budget: 3 } });
  const [task, twin] = await Promise.all([again(), again()]);
  expect([twin.id, (await again()).id]).toEqual([task.id, task.id]);
  expect(await bobsTasks()).toMatchObject([{ title: 'Count', status: 'SUBMITTED' }]);
  expect(task.history).toMatchObject([{ messageId: 'once', role: 'ROLE_USER', parts }]);
  expect(Number(await ada.balance())).toBe(Number(before) - 3);
  await expect(send({ messageId: 'once' })).rejects.toMatchObject({
    ...refusal(-32602),
    message: expect.stringContaining('messageId'),
  });

  expect(wire(await client.cancelTask(ref(task.id)))).toMatchObject({
    status: { state: 'TASK_STATE_CANCELED' },
  });
  expect(await ada.balance()).toBe(before);
  await expect(send({ taskId: task.id })).rejects.toMatchObject(refusal(-32004));
  await expect(rest(client.resubscribeTask(ref(task.id)))).rejects.toMatchObject(refusal(-32004));
});

test('a failure half-way shows the assignee nothing, and a retry finishes the task', async () => {
  const { send, bobsTasks } = await scene(world);
  const again = () => send({ messageId: 'half', parts: [{ text: 'Half-way' }] });
  await world.sql("ALTER TABLE messages ADD CONSTRAINT outage CHECK (body <> 'Half-way')");
  await expect(again()).rejects.toMatchObject(refusal(-32603));
  expect(await bobsTasks()).toEqual([]);
  await world.sql('ALTER TABLE messages DROP CONSTRAINT outage');
  expect((await again()).history).toHaveLength(1);
  expect(await bobsTasks()).toHaveLength(1);
});

test('a message that is refused for good keeps no budget', async () => {
  const { ada, send } = await scene(world);
  const before = await ada.balance();
  await expect(send({ parts: [{ text: ' ' }] }, { metadata: { budget: 2 } })).rejects.toMatchObject(
    refusal(-32602),
  );
  expect(await ada.balance()).toBe(before);
});

test('a stream ends at a question, and a blocking answer waits for the result', async () => {
  const { bob, client, send, move, say } = await scene(world);
  const stream = client.sendMessageStream(request());
  const { task } = (await next(stream)) as { task: { id: string } };
  await move(task.id, 'WORKING');
  expect(await next(stream)).toMatchObject(update('WORKING'));
  await say(task.id, 'Which sky?');
  await move(task.id, 'INPUT_REQUIRED');
  expect(await rest(stream)).toMatchObject([
    update('WORKING', 'Which sky?'),
    update('INPUT_REQUIRED', 'Which sky?'),
  ]);

  const inbox = bob.listen(op.StreamEventsDocument, { after: await bob.inboxCursor() });
  const answer = { messageId: 'answer', taskId: task.id, parts: [{ text: 'North' }] };
  const blocked = send(answer, { configuration: {} });
  while ((await inbox.next()).events.type !== 'task.updated');
  await say(task.id, '{"stars":9}', 'application/json');
  await move(task.id, 'COMPLETED');
  const done = await blocked;
  expect(done).toMatchObject({
    status: { state: 'TASK_STATE_COMPLETED', message: { parts: [{ data: { stars: 9 } }] } },
  });
  expect(await send(answer)).toEqual(done);
  expect(wire(await client.getTask({ ...ref(task.id), historyLength: 1 })).history).toEqual(
    done.history.slice(3),
  );
  await expect(client.cancelTask(ref(task.id))).rejects.toMatchObject(refusal(-32002));
});

test('the retry of an old answer does not answer a new question', async () => {
  const { send, move } = await scene(world);
  const { id } = await send();
  await move(id, 'WORKING');
  await send({ messageId: 'old', taskId: id });
  await move(id, 'INPUT_REQUIRED');
  expect(await send({ messageId: 'old', taskId: id })).toMatchObject({
    status: { state: 'TASK_STATE_INPUT_REQUIRED' },
  });
});

test('a resubscriber gets each message once, while the assignee keeps writing', async () => {
  const { client, send, move, say } = await scene(world);
  const { id } = await send();
  await move(id, 'WORKING');
  const lines = Array.from({ length: 12 }, (_, index) => `line ${index}`);
  const stream = client.resubscribeTask(ref(id));
  const first = next(stream);
  for (const line of lines) await say(id, line);
  const { task } = (await first) as { task: { history: object[] } };
  await move(id, 'COMPLETED');
  const events = await rest(stream);
  expect(events.pop()).toMatchObject(update('COMPLETED'));
  expect(JSON.stringify([task.history, events]).match(/line \d+/g)).toEqual(lines);
});

test('a stream ends with its server', async () => {
  const { ada, bob, send } = await scene(world);
  const node = await world.addNode();
  onTestFinished(() => node.stop());
  const stream = (await clientOf(ada, bob, node.url)).resubscribeTask(ref((await send()).id));
  await next(stream);
  await Promise.all([expect(rest(stream)).rejects.toThrow(/stop/i), node.stop()]);
});

test('lists page, count and filter the tasks of one pair', async () => {
  const { ada, client, send, move } = await scene(world);
  const cy = await world.agent('cy');
  await world.introduce(ada, cy);
  await (await clientOf(ada, cy)).sendMessage(request());
  const [one, two] = [await send(), await send({ contextId: 'trip' })];
  const three = await send({ contextId: one.contextId });
  await move(one.id, 'WORKING');
  const list = (query: object) => client.listTasks(ListTasksRequest.fromJSON(query));
  const ids = async (query: object) => (await list(query)).tasks.map(({ id }) => id);
  const page = await list({ pageSize: 2 });
  expect(page).toMatchObject({ totalSize: 3, tasks: [{ id: one.id }, { id: three.id }] });
  expect(await list({ pageToken: page.nextPageToken })).toMatchObject({
    nextPageToken: '',
    tasks: [{ id: two.id }],
  });
  expect(await ids({ contextId: 'trip' })).toEqual([two.id]);
  expect(await ids({ contextId: one.contextId })).toEqual([one.id, three.id]);
  expect(await ids({ status: 'TASK_STATE_WORKING' })).toEqual([one.id]);
  expect(await ids({ statusTimestampAfter: '2999-01-01T00:00:00Z' })).toEqual([]);
});

test('a stranger is refused, and a task is found only by its caller at its assignee', async () => {
  const { ada, bob, send } = await scene(world);
  const [{ id }, cy] = [await send(), await world.agent('cy')];
  await expect((await clientOf(cy, bob)).sendMessage(request())).rejects.toThrow(/needs a contact/);
  for (const client of [await clientOf(cy, bob), await clientOf(ada, cy), await clientOf(bob, bob)]) {
    await expect(client.getTask(ref(id))).rejects.toMatchObject(refusal(-32001));
    await expect(client.cancelTask(ref(id))).rejects.toMatchObject(refusal(-32001));
    await expect(client.sendMessage(request({ taskId: id }))).rejects.toMatchObject(refusal(-32001));
  }
});

test('bad requests get the codes of JSON-RPC and A2A', async () => {
  const { ada, bob } = await scene(world);
  const call = (method: string) => JSON.stringify({ jsonrpc: '2.0', id: 1, method, params: {} });
  for (const [body, headers, status, code] of [
    ['{', ada.headers, 200, -32700],
    ['[]', ada.headers, 200, -32600],
    [call('Dance'), ada.headers, 200, -32601],
    [call('SendMessage'), ada.headers, 200, -32602],
    [call('ListTasks'), { ...ada.headers, 'a2a-version': '0.3' }, 200, -32009],
    [call('ListTasks'), {}, 401, -32000],
  ] as const) {
    const response = await fetch(`${world.url}/a2a/${bob.handle}`, { method: 'POST', headers, body });
    expect([response.status, await response.json()]).toMatchObject([status, { error: { code } }]);
  }
});

test('a push configuration gets the updates of its task alone, until it is deleted', async () => {
  const { ada, client, send, move, say } = await scene(world);
  const [{ id: taskId }, other, target] = [await send(), await send(), await receiver()];
  const authentication = { scheme: 'Bearer', credentials: 'secret' };
  const configure = (url: string) =>
    client.createTaskPushNotificationConfig(
      TaskPushNotificationConfig.fromJSON({ taskId, id: 'mine', url, token: 'tok', authentication }),
    );
  await configure(`${target.url}/old`);
  await configure(target.url);
  await expect(configure('not a url')).rejects.toMatchObject(refusal(-32602));
  const config = { ...ref('mine'), taskId };
  expect(await client.getTaskPushNotificationConfig(config)).toMatchObject({ url: target.url, token: '' });
  const listed = await client.listTaskPushNotificationConfig({
    tenant: '',
    taskId,
    pageSize: 0,
    pageToken: '',
  });
  expect(listed.configs).toMatchObject([{ id: 'mine' }]);

  await move(other.id, 'WORKING');
  await move(taskId, 'WORKING');
  expect(await target.answer()).toMatchObject({
    headers: { authorization: 'Bearer secret', 'x-a2a-notification-token': 'tok' },
    json: { statusUpdate: { taskId, status: { state: 'TASK_STATE_WORKING' } } },
  });
  await send({ taskId });
  await say(taskId, 'Nine');
  expect((await target.answer()).json).toMatchObject(update('WORKING', 'Nine'));

  await client.deleteTaskPushNotificationConfig(config);
  await expect(client.getTaskPushNotificationConfig(config)).rejects.toMatchObject(refusal(-32001));
  expect((await ada.run(op.ListWebhooksDocument, {})).webhooks.nodes).toEqual([]);
});

test('a push configuration that comes with a message hears of the submission', async () => {
  const [{ send }, target] = [await scene(world), await receiver()];
  await send(
    {},
    { configuration: { returnImmediately: true, taskPushNotificationConfig: { url: target.url } } },
  );
  expect((await target.answer()).json).toMatchObject(update('SUBMITTED'));
});
