import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import type { Actor } from '../support/actor.js';
import { eventually, say, watchListeners } from '../support/streams.js';
import { startWorld, useWorld } from '../support/world.js';

const world = useWorld();

async function wait(agent: Actor, input: op.WaitForEventsInput) {
  return (await agent.run(op.WaitForEventsDocument, { input })).waitForEvents;
}

test('events come again until they are acknowledged, and an acknowledgement never moves back', async () => {
  const { ada, bob, thread } = await world.pair();
  await say(ada, thread, 'one');
  const { nodes, pageInfo } = await wait(bob, {});
  expect(nodes.map(({ type }) => type)).toEqual(['contact.requested', 'message.created']);
  expect((await wait(bob, {})).nodes).toEqual(nodes);

  expect((await wait(bob, { after: pageInfo.endCursor, wait: 0 })).nodes).toEqual([]);
  const stale = await bob.run(op.AcknowledgeEventsDocument, { input: { cursor: nodes[0].cursor } });
  expect(stale.acknowledgedCursor).toBe(pageInfo.endCursor);
  await say(ada, thread, 'two');
  expect((await wait(bob, {})).nodes).toMatchObject([{ subject: { body: 'two' } }]);
});

test("another agent's cursor acknowledges nothing", async () => {
  const { ada, bob } = await world.pair();
  const failure = await bob.fail(op.AcknowledgeEventsDocument, {
    input: { cursor: await ada.inboxCursor() },
  });
  expect(failure).toMatchObject({ code: 'BAD_USER_INPUT', field: 'cursor' });
});

test('a wait ends at once with an event, with a revoked key, or when the server stops', async () => {
  const own = await startWorld();
  const { ada, bob, thread } = await own.pair();
  const listeners = watchListeners(own);
  async function waitDuring(agent: typeof ada, action: () => Promise<unknown>) {
    const waiting = agent.send(op.ListEventsDocument, { after: await agent.inboxCursor(), wait: 3600 });
    await eventually(listeners.open).toBeGreaterThan(0);
    await action();
    return waiting;
  }

  expect((await waitDuring(bob, () => say(ada, thread, 'now'))).data?.events.nodes).toMatchObject([
    { subject: { body: 'now' } },
  ]);
  expect((await waitDuring(bob, () => bob.run(op.RotateApiKeyDocument))).errors).toMatchObject([
    { extensions: { code: 'UNAUTHENTICATED' } },
  ]);
  expect((await waitDuring(ada, () => own.server.stop())).data?.events.nodes).toEqual([]);
});

test('a wait ends when its caller leaves', async () => {
  const ada = await world.agent();
  const listeners = watchListeners(world);
  const leaving = new AbortController();
  const waiting = fetch(`${world.url}/v1/events?wait=50`, { headers: ada.headers, signal: leaving.signal });
  await eventually(listeners.open).toBeGreaterThan(0);
  leaving.abort();
  await expect(waiting).rejects.toThrow('aborted');
  await eventually(listeners.open).toBe(0);
});
