import { Client, StreamableHTTPClientTransport, type Transport } from '@modelcontextprotocol/client';
import { expect, onTestFinished } from 'vitest';
import type { Actor } from '../support/actor.js';

export const GENERATIONS = ['current', '2025'] as const;
export type Generation = (typeof GENERATIONS)[number];

export async function connectOver(transport: Transport, generation: Generation) {
  const mode = generation === 'current' ? { pin: '2026-07-28' } : 'legacy';
  const client = new Client({ name: 'test', version: '1' }, { versionNegotiation: { mode } });
  onTestFinished(() => client.close());
  await client.connect(transport);
  return client;
}

export function connect({ url, headers }: Actor, generation: Generation = 'current', query = '') {
  const transport = new StreamableHTTPClientTransport(new URL(`${url}/mcp${query}`), {
    requestInit: { headers },
  });
  return connectOver(transport, generation);
}

export async function call(client: Client, name: string, input = {}) {
  const result = await client.callTool({ name, arguments: input });
  expect(result.isError, JSON.stringify(result.content)).toBeFalsy();
  return result.structuredContent;
}

export async function refusal(client: Client, name: string, input = {}) {
  const result = await client.callTool({ name, arguments: input });
  expect(result.isError).toBe(true);
  return JSON.parse(result.content[0].text).error;
}
