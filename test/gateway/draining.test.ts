import { once } from 'node:events';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import * as op from '../../src/client/generated/operations.js';
import { holdRow, untilWaiting } from '../support/transactions.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

test('a stopping node fails /ready, serves on for its delay, and answers what is under way', async () => {
  const { ada, bob, thread } = await world.pair();
  const node = await world.addNode({ GUILDHALL_DRAIN_DELAY_SECONDS: '1' });
  const socket = new WebSocket(`${node.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
  const frames: unknown[] = [];
  socket.on('message', (frame) => frames.push(JSON.parse(String(frame))));
  await once(socket, 'open');
  socket.send(
    JSON.stringify({ type: 'connection_init', payload: { authorization: `Bearer ${ada.apiKey}` } }),
  );
  await once(socket, 'message');

  const lock = await holdRow(world, ['streams', thread]);
  const query = `mutation { sendMessage(input: { thread: "${thread}", body: "by socket" }) { body } }`;
  socket.send(JSON.stringify({ id: '1', type: 'subscribe', payload: { query } }));
  await untilWaiting(world, 1);
  const closed = once(socket, 'close');

  const stopped = node.stop();
  const byHttp = bob.at(node).run(op.SendMessageDocument, { input: { thread, body: 'by HTTP' } });
  expect((await fetch(`${node.url}/ready`)).status).toBe(503);
  await once(node.services.stopping, 'abort');
  await lock.release();

  expect((await byHttp).sendMessage.body).toBe('by HTTP');
  expect((await closed)[0]).toBe(1001);
  expect(frames).toContainEqual({
    id: '1',
    type: 'next',
    payload: { data: { sendMessage: { body: 'by socket' } } },
  });
  await stopped;
});
