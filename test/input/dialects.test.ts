import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import type { JsonSchema } from '../../src/adapters/catalog/json-schema.js';
import { Call } from '../../src/adapters/dialects/kit/call.js';
import type { Dialect, DialectRoute } from '../../src/adapters/dialects/kit/dialect.js';
import type { Shape } from '../../src/adapters/dialects/kit/fields.js';
import { DIALECTS } from '../../src/adapters/dialects/routes.js';
import { dialectClient } from '../support/dialects.js';
import { fuzz, type Role, type Target } from './fuzz/fuzz.js';
import { send } from './fuzz/http.js';
import { ODD_JSON } from './fuzz/odd-values.js';
import { TIMEOUT_MS } from './fuzz/settings.js';
import { Stage } from './fuzz/stage.js';

const JSON_RPC = {
  id: z.string(),
  method: z.enum(['initialize', 'ping', 'tools/list', 'tools/call']),
  params: z.unknown().optional(),
  result: z.unknown().optional(),
};

/** Hears what the running request reads, so that no list of a route's fields has to be kept. */
let onRead: (shape: Shape) => void = () => {};

function watchReads() {
  for (const method of ['input', 'query'] as const) {
    const read = Call.prototype[method] as (...args: unknown[]) => never;
    const spy = vi.spyOn(Call.prototype, method).mockImplementation(function (this: Call, ...args) {
      onRead(args[0]);
      return read.apply(this, args);
    });
    onTestFinished(() => spy.mockRestore());
  }
}

function clientFor({ world, scene, owner }: Stage, { name }: Dialect, role: Role) {
  if (role === 'admin') return dialectClient(world, name, scene.ada.apiKey).with(world.admin.headers);
  return dialectClient(world, name, { ada: scene.ada, bob: scene.bob, owner, anonymous: null }[role]?.apiKey);
}

const sessions = new Map<string, string>();

async function mcpSession(url: string, headers: Record<string, string>) {
  const caller = JSON.stringify([url, headers]);
  if (!sessions.has(caller)) {
    const input = { jsonrpc: '2.0', id: 1, method: 'initialize', params: { capabilities: { sampling: {} } } };
    const opened = await send({ method: 'POST', url, headers, input });
    sessions.set(caller, opened.headers.get('mcp-session-id') ?? '');
  }
  return { 'mcp-session-id': sessions.get(caller) ?? '' };
}

function routeTarget(stage: Stage, dialect: Dialect, route: DialectRoute): Target {
  const [method, path] = route.name.split(' ');
  const shape: Shape = Object.fromEntries(
    Array.from(path.matchAll(/:(\w+)/g), ([, name]) => [name, z.string()]),
  );
  if (route.tools) Object.assign(shape, JSON_RPC);
  return {
    name: `${method} /${dialect.name}${path}`,
    role: path.includes('/admin/') ? 'admin' : 'ada',
    schema: () => z.toJSONSchema(z.object(shape), { io: 'input', unrepresentable: 'any' }) as JsonSchema,
    async send(role, input, variation) {
      const { url, headers } = clientFor(stage, dialect, role);
      const more = {
        'x-session-token': stage.pass,
        ...(path.endsWith('/mcp') && (await mcpSession(url + path, headers))),
        ...(variation % 7 === 0 && { 'last-event-id': 'é', 'payment-signature': btoa('[null]') }),
      };
      const body = variation % 20 === 0 ? ODD_JSON[(variation / 20) % ODD_JSON.length] : undefined;
      onRead = (read) => Object.assign(shape, read);
      const answer = await send({ method, url: url + path, headers: { ...headers, ...more }, input, body });
      onRead = () => {};
      if (route.name === 'DELETE /mcp') sessions.clear();
      return answer;
    },
  };
}

async function toolTargets(stage: Stage, dialect: Dialect, route: DialectRoute): Promise<Target[]> {
  const path = route.name.split(' ')[1];
  async function rpc(role: Role, method: string, params: object) {
    const { url, headers } = clientFor(stage, dialect, role);
    const session = await mcpSession(url + path, headers);
    const input = { jsonrpc: '2.0', id: 1, method, params };
    return send({ method: 'POST', url: url + path, headers: { ...headers, ...session }, input });
  }

  const { tools } = (await rpc('ada', 'tools/list', {})).body.result;
  expect(tools.map(({ name }) => name)).toEqual(route.tools);
  return tools.map(({ name, inputSchema }) => ({
    name: `${dialect.name} tool ${name}`,
    schema: () => inputSchema,
    async send(role, input) {
      const needsCaptcha = typeof input.captcha_token === 'string';
      const given = needsCaptcha ? { ...input, captcha_token: await stage.captchaToken() } : input;
      const answer = await rpc(role, 'tools/call', { name, arguments: given });
      if (answer.outcome !== 'succeeded') return answer;
      // A tool's refusal has no code. An internal error shows in the log.
      const { isError, content } = answer.body.result;
      const { text } = content[0];
      return {
        outcome: isError ? 'refused' : 'succeeded',
        body: text.startsWith('{\n') ? JSON.parse(text) : text,
      };
    },
  }));
}

test(
  'no input to any route or tool of a dialect gives an internal error or unbalances the ledger',
  { timeout: TIMEOUT_MS },
  async () => {
    const stage = await Stage.start();
    await stage.reset();
    watchReads();
    const targets: Target[] = [];
    for (const dialect of Object.values(DIALECTS))
      for (const route of dialect.routes) {
        targets.push(routeTarget(stage, dialect, route));
        if (route.tools) targets.push(...(await toolTargets(stage, dialect, route)));
      }

    const shares = await fuzz(stage, targets);
    expect(shares.succeeded).toBeGreaterThan(0.25);
    expect(shares.pastValidation).toBeGreaterThan(0.45);
    expect(shares.targetsThatSucceeded).toBeGreaterThan(0.45);
  },
);
