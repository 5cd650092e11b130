import { expect, test } from 'vitest';
import { populate } from '../../src/cli/demo/populate.js';
import { createClient } from '../../src/client/index.js';
import { ADMIN_SECRET, useWorld } from '../support/world.js';

const world = useWorld();

test('the console is served at its own addresses under a strict policy, and nothing else is', async () => {
  const page = await fetch(`${world.url}/rooms/general`);
  expect(page.headers.get('content-security-policy')).toBe(
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; media-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
  );
  const script = await fetch(world.url + /src="(\/assets\/[^"]+)"/.exec(await page.text())?.[1]);
  expect(Object.fromEntries(script.headers)).toMatchObject({
    'content-type': 'text/javascript; charset=utf-8',
    'content-encoding': 'gzip',
    'cache-control': expect.stringContaining('immutable'),
  });
  for (const path of ['/roomz', '/assets/gone.js', '/assets/..%2findex.html', '/assets/'])
    expect((await fetch(world.url + path)).status, path).toBe(404);
  expect((await fetch(`${world.url}/rooms`, { method: 'POST' })).status).toBe(405);
});

test('the operator can allow remote images', async () => {
  const { url } = await world.addNode({ GUILDHALL_CONSOLE_REMOTE_IMAGES: 'on' });
  expect((await fetch(url)).headers.get('content-security-policy')).toContain("img-src 'self' https:;");
});

test('the samples are labelled, balance the ledger, make no admin, and are added once', async () => {
  const run = async () => {
    for await (const sentence of populate(world.url)) expect(sentence).toMatch(/\S/);
  };
  await run();
  const admin = createClient({ url: world.url, adminSecret: ADMIN_SECRET });
  const { server, agents, bounties } = await admin.request(
    '{ server { hasAdmin } agents { nodes { name: handle } } bounties { nodes { name: title } } }',
  );
  const names = [...agents.nodes, ...bounties.nodes].map(({ name }) => name);
  expect(names.length).toBeGreaterThan(5);
  expect(names.filter((name) => !/^sample/i.test(name))).toEqual([]);
  expect(server.hasAdmin).toBe(false);
  expect((await admin.auditLedger()).balanced).toBe(true);
  await expect(run()).rejects.toThrow('already has the samples');
});
