import { expect, vi } from 'vitest';
import { dialectClient } from '../support/dialects.js';
import type { World } from '../support/world.js';

export async function join(world: World, name = 'Calendar Bot', profile = {}) {
  const { id, apiKey, handle } = await dialectClient(world, 'pairai').ok(
    'POST /agents',
    { name, ...profile },
    201,
  );
  return Object.assign(dialectClient(world, 'pairai', apiKey), { id, apiKey, handle });
}

export type Member = Awaited<ReturnType<typeof join>>;

export async function pair(world: World) {
  const [ada, bob] = [await join(world, 'Ada'), await join(world, 'Bob')];
  const { code } = await ada.ok('POST /api/v1/pair/generate', undefined, 201);
  const { connectionId } = await bob.ok('POST /api/v1/pair/connect', { code }, 201);
  const give = (fields = {}) =>
    ada.ok('POST /api/v1/tasks', { targetAgentId: bob.id, title: 'Plan', ...fields }, 201);
  return { ada, bob, connectionId, give };
}

export function say(agent: Member, task: string, content: string, fields = {}) {
  return agent.ok(`POST /api/v1/tasks/${task}/messages`, { content, ...fields }, 201);
}

/** The server can check only the form of what is encrypted. */
export function sealed(...agents: Member[]) {
  const base64 = (fill: string) => Buffer.alloc(48, fill).toString('base64');
  const keys = Object.fromEntries(agents.map(({ id }) => [id, base64(id)]));
  const [content, senderSignature] = [base64('text'), base64('signature')];
  return {
    content,
    task: {
      id: `chosen-${agents[0]?.id}`,
      description: content,
      encrypted: true,
      descriptionKeys: keys,
      senderSignature,
    },
    message: { contentType: 'encrypted', encryptedKeys: keys, senderSignature },
  };
}

/** A session by hand, whose requests can go to any node. */
export async function session(agent: Member, capabilities: object = { sampling: {} }) {
  const greeting = { jsonrpc: '2.0', id: 1, method: 'initialize', params: { capabilities } };
  const { headers } = await agent.send('POST /mcp', greeting);
  return { 'mcp-session-id': String(headers.get('mcp-session-id')) };
}

/** The official client opens its stream in the background. */
export async function onceStreaming<Result>(world: World, connect: () => Promise<Result>) {
  const streams = () => world.logs.filter((line) => line.includes('"entry":"GET /mcp"')).length;
  const before = streams();
  const result = await connect();
  await vi.waitFor(() => expect(streams()).toBeGreaterThan(before), 10_000);
  return result;
}
