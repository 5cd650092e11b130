import { randomUUID } from 'node:crypto';
import { SendMessageRequest, StreamResponse, Task } from '@a2a-js/sdk';
import { ClientFactory, JsonRpcTransportFactory } from '@a2a-js/sdk/client';
import * as op from '../../src/client/generated/operations.js';
import type { TestAgent } from '../support/actor.js';
import type { World } from '../support/world.js';

/** The official client, made from the agent's card alone. */
export function clientOf(caller: TestAgent, { handle }: TestAgent, url = caller.url) {
  const fetchImpl: typeof fetch = (target, init) =>
    fetch(target, { ...init, headers: { ...init?.headers, ...caller.headers } });
  return new ClientFactory({ transports: [new JsonRpcTransportFactory({ fetchImpl })] }).createFromUrl(
    `${url}/a2a/${handle}/`,
  );
}

export function request(message: object = {}, rest: object = {}) {
  return SendMessageRequest.fromJSON({
    message: { messageId: randomUUID(), role: 'ROLE_USER', parts: [{ text: 'Count the stars' }], ...message },
    configuration: { returnImmediately: true },
    ...rest,
  });
}

export function wire(task: unknown) {
  return Task.toJSON(task as Task) as {
    id: string;
    contextId: string;
    history: object[];
    artifacts: { parts: { url: string }[] }[];
  };
}

export async function next(stream: AsyncGenerator<StreamResponse>) {
  return StreamResponse.toJSON((await stream.next()).value);
}

export async function rest(stream: AsyncIterable<StreamResponse>) {
  const events = [];
  for await (const event of stream) events.push(StreamResponse.toJSON(event));
  return events;
}

/** Ada calls, and Bob works through the graph. */
export async function scene(world: World) {
  const { ada, bob } = await world.pair();
  const client = await clientOf(ada, bob);
  return {
    ada,
    bob,
    client,
    send: async (message?: object, others?: object) =>
      wire(await client.sendMessage(request(message, others))),
    move: (task: string, status: op.TaskStatus) =>
      bob.run(op.UpdateTaskStatusDocument, { input: { task, status } }),
    say: (thread: string, body: string, contentType?: string) =>
      bob.run(op.SendMessageDocument, { input: { thread, body, contentType } }),
    bobsTasks: async () => (await bob.run(op.ListTasksDocument, {})).tasks.nodes,
  };
}
