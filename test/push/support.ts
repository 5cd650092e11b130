import { EventEmitter, on, once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, vi } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import type { Actor, TestAgent } from '../support/actor.js';
import type { World } from '../support/world.js';

export const settings = { GUILDHALL_OUTBOUND_ALLOW: '127.0.0.1' };

/** A server on loopback. A request waits until the test takes it and answers. */
export async function receiver() {
  const arrivals = new EventEmitter();
  const queue = on(arrivals, 'request');
  const seen: string[] = [];
  const server = createServer((request, response) => {
    seen.push(String(request.url));
    void text(request).then((body) => arrivals.emit('request', request.headers, body, response));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address() as AddressInfo;

  async function hold() {
    const [headers, body, response]: [Record<string, string>, string, ServerResponse] = (await queue.next())
      .value;
    return { headers, body, response, json: body && JSON.parse(body) };
  }

  async function answer(status = 200, headers = {}, body = '') {
    const request = await hold();
    request.response.writeHead(status, headers).end(body);
    return request;
  }
  return { url: `http://127.0.0.1:${port}/hook`, port, seen, hold, answer };
}

export async function hook(agent: Actor, input: op.CreateWebhookInput = {}) {
  const target = await receiver();
  const { createWebhook } = await agent.run(op.CreateWebhookDocument, {
    input: { url: target.url, ...input },
  });
  return { ...target, ...createWebhook };
}

export async function sendTest(agent: Actor, webhook: string) {
  return (await agent.run(op.TestWebhookDocument, { input: { webhook } })).testWebhook;
}

export async function deliveriesOf(agent: Actor, webhook: string) {
  return (await agent.run(op.ListWebhookDeliveriesDocument, { webhook })).webhookDeliveries.nodes;
}

/** The newest delivery, once it matches and its worker has let go. */
export function settled(world: World, agent: Actor, webhook: string, expected: object) {
  return vi.waitFor(async () => {
    const [newest] = await deliveriesOf(agent, webhook);
    expect(newest).toMatchObject(expected);
    expect(
      await world.sql('SELECT FROM webhooks WHERE id = $1 AND leased_until IS NOT NULL', [webhook]),
    ).toEqual([]);
    return newest;
  }, 15_000);
}

/** A webhook that is never called, for tests of other things. */
export async function pausedWebhook(world: World, agent: TestAgent) {
  const [{ id }] = await world.sql(
    `INSERT INTO webhooks (id, agent_id, kind, destination, secret, paused_until)
     VALUES (gen_random_uuid(), $1, 'STANDARD', '', '', '2999-01-01') RETURNING id`,
    [agent.id],
  );
  return id as string;
}
