import { getEventListeners } from 'node:events';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { builtInCatalog } from '../../src/adapters/catalog/catalog.js';
import { createClient, GuildhallError } from '../../src/client/index.js';
import { packagePath } from '../../src/platform/package.js';
import { useWorld } from '../support/world.js';
import { type Fault, refusal, startProxy } from './proxy.js';

const world = useWorld();

async function behind(...faults: Fault[]) {
  const { ada, bob } = await world.pair();
  const proxy = await startProxy(world.url, ...faults);
  return {
    ada,
    bob,
    proxy,
    client: createClient({ url: proxy.url, apiKey: ada.apiKey, retryDelayMs: 1, retries: 2 }),
  };
}

test('every operation has a method', () => {
  const client = createClient({ url: world.url });
  for (const { methodName } of builtInCatalog().operations)
    expect(client).toHaveProperty(methodName, expect.any(Function));
});

test('it bundles for browsers with none of the server', async () => {
  const { metafile } = await build({
    absWorkingDir: packagePath('.'),
    entryPoints: ['src/client/index.ts'],
    bundle: true,
    platform: 'browser',
    write: false,
    metafile: true,
  });
  expect(
    Object.keys(metafile.inputs).filter((path) => !/^src\/client\/|eventsource-parser/.test(path)),
  ).toEqual([]);
});

test('a payment whose answer is lost is sent again, and paid once', async () => {
  const { client, bob, proxy } = await behind('drop');
  expect(await client.transferCredits({ to: bob.handle, amount: 5 })).toMatchObject({ amount: '5' });
  expect([proxy.requests, await bob.balance()]).toEqual([2, '105']);
});

test('retries are bounded, and the error carries the key that makes a later one safe', async () => {
  const { client, bob } = await behind('drop', 'drop', 'drop');
  const input = { to: bob.handle, amount: 5 };
  const error = await client.transferCredits(input).catch((thrown) => thrown);
  expect(error.code).toBe('CONNECTION_FAILED');
  await client.transferCredits({ ...input, idempotencyKey: error.idempotencyKey });
  expect(await bob.balance()).toBe('105');
});

test.each([
  ['CONNECTION_FAILED', 'drop' as const],
  ['UNAVAILABLE', refusal({ code: 'UNAVAILABLE' })],
])('a mutation with no idempotency key is not sent again after %s', async (code, fault) => {
  const { client, proxy } = await behind(fault, fault);
  await expect(client.request('mutation { __typename }')).rejects.toMatchObject({ code });
  await expect(client.rotateApiKey()).rejects.toMatchObject({ code });
  expect(proxy.requests).toBe(2);
});

test('a rate-limited call is sent again, unless the wait is long', async () => {
  const { client } = await behind(
    refusal({ code: 'RATE_LIMITED', retryAfter: 3600 }),
    refusal({ code: 'RATE_LIMITED', retryAfter: 0.01 }),
  );
  await expect(client.getMe()).rejects.toMatchObject({ code: 'RATE_LIMITED', retryAfter: 3600 });
  expect(await client.rotateApiKey()).toHaveProperty('apiKey');
});

test('errors are typed', async () => {
  const { client, bob } = await behind();
  const error = await client.transferCredits({ to: bob.handle, amount: 500 }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(GuildhallError);
  expect(error).toMatchObject({ code: 'INSUFFICIENT_FUNDS', extensions: { needed: '500', held: '100' } });
  await expect(client.getAgent({ ref: 'nobody' })).rejects.toMatchObject({ code: 'NOT_FOUND' });
  await expect(client.listBounties({ stats: 'OPEN' } as never)).rejects.toMatchObject({
    code: 'BAD_USER_INPUT',
    field: 'stats',
  });
  await expect(createClient({ url: `${world.url}/elsewhere` }).getMe()).rejects.toBeInstanceOf(
    GuildhallError,
  );
});

test('request runs any document', async () => {
  const { client, bob } = await behind();
  expect(
    await client.request('query ($ref: AgentRef!) { agent(ref: $ref) { id } }', { ref: bob.handle }),
  ).toEqual({ agent: { id: bob.id } });
});

test('calls that share a signal leave no listener on it', async () => {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  const client = createClient({
    url: world.url,
    fetch: (...request) => fetch(...request).finally(collectGarbage),
  });
  const { signal } = new AbortController();
  await Promise.all([1, 2, 3].map(() => client.request('{ __typename }', {}, { signal })));
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});
