import { Client, SdkHttpError, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { print } from 'graphql';
import { onTestFinished } from 'vitest';
import type { Operation } from '../../src/adapters/catalog/operation.js';
import { createClient, GuildhallError } from '../../src/client/index.js';
import { toOutcome, toVariables } from '../../src/client/shape.js';
import { Actor } from './actor.js';

export interface Credentials {
  apiKey?: string;
  adminSecret?: string;
}

type Input = Record<string, unknown>;
type Answer = { result: Record<string, unknown> } | { code: unknown; field: unknown; message: unknown };
export type Call = (operation: Operation, input: Input) => Promise<Answer>;

function headersOf({ apiKey, adminSecret }: Credentials) {
  return {
    ...(apiKey && { authorization: `Bearer ${apiKey}` }),
    ...(adminSecret && { 'x-admin-secret': adminSecret }),
  };
}

function refusal({ code, field, message }: Record<string, unknown>) {
  return { code, field, message };
}

/** For each door, how its own kind of client calls an operation. */
export const DOORS: Record<string, (url: string, credentials: Credentials) => Promise<Call>> = {
  GraphQL: async (url, credentials) => async (operation, input) => {
    const actor = new Actor(url, headersOf(credentials));
    const outcome = toOutcome(
      operation,
      await actor.send(print(operation.document), toVariables(operation, input)),
    );
    return 'result' in outcome ? outcome : refusal({ ...outcome.failure, ...outcome.failure.extensions });
  },

  REST:
    async (url, credentials) =>
    async ({ route }, { idempotencyKey, ...input }) => {
      const path = route.path.replace(/\{(\w+)\}/g, (_, name) => encodeURIComponent(String(input[name])));
      const rest = Object.entries(input).filter(([name]) => !route.parameters.includes(name));
      const headers = {
        ...headersOf(credentials),
        ...(idempotencyKey && { 'idempotency-key': idempotencyKey }),
      };
      const response = await (route.method === 'GET'
        ? fetch(`${url}${path}?${new URLSearchParams(rest as string[][])}`, { headers })
        : fetch(url + path, {
            method: route.method,
            headers,
            body: JSON.stringify(Object.fromEntries(rest)),
          }));
      const body = await response.json();
      return response.ok ? { result: body } : refusal({ ...body, message: body.detail });
    },

  async MCP(url, credentials) {
    const client = new Client({ name: 'scenario', version: '1' });
    const requestInit = { headers: headersOf(credentials) };
    const connected = client.connect(
      new StreamableHTTPClientTransport(new URL(`${url}/mcp`), { requestInit }),
    );
    await connected.catch(() => {});
    onTestFinished(() => client.close());
    return async ({ toolName }, input) => {
      try {
        await connected;
        const { isError, content, structuredContent } = await client.callTool({
          name: toolName,
          arguments: input,
        });
        return isError ? refusal(JSON.parse(content[0].text).error) : { result: structuredContent };
      } catch (thrown) {
        // A missing or wrong key is refused with status 401, on which a hosted client signs in.
        if (!(thrown instanceof SdkHttpError) || thrown.data.status !== 401) throw thrown;
        const { message, data } = JSON.parse(thrown.data.text).error;
        return refusal({ message, ...data });
      }
    };
  },

  client:
    async (url, credentials) =>
    async ({ methodName }, input) => {
      try {
        return { result: await createClient({ url, ...credentials })[methodName](input) };
      } catch (error) {
        if (error instanceof GuildhallError) return refusal(error);
        throw error;
      }
    },
};
