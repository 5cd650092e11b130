import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { SECTIONS } from '../../../src/adapters/console/sections.js';
import { createClient } from '../../../src/client/index.js';
import { populate } from '../../../src/cli/demo/populate.js';
import { TestAgent } from '../../support/actor.js';
import { DESKTOP, expectUsable, PHONE, settled, useBrowser } from '../../support/browser.js';
import { ADMIN_SECRET, useWorld } from '../../support/world.js';

/** Names a folder, to have a picture of each page saved there. */
const { SCREENSHOTS } = process.env;

const world = useWorld();
const open = useBrowser();
let owner: TestAgent;
let paths: string[];

beforeAll(async () => {
  let said = '';
  for await (const sentence of populate(world.url)) said += `${sentence}\n`;
  const password = /password (\S+)/.exec(said)?.[1] ?? '';
  const admin = createClient({ url: world.url, adminSecret: ADMIN_SECRET });
  const { agent, apiKey } = await createClient({ url: world.url }).logIn({
    handle: 'sample-owner',
    password,
  });
  await admin.setRole({ agent: agent.id, role: 'ADMIN' });
  owner = new TestAgent(world.url, agent.id, agent.handle, apiKey);
  const newest = async (field: string) =>
    (await createClient({ url: world.url, apiKey }).request(`{ list: ${field} { nodes { id } } }`)).list
      .nodes[0].id;
  paths = [
    '/',
    '/rooms',
    '/rooms/sample-workshop',
    '/threads',
    `/threads/${await newest('threads(kind: DIRECT)')}`,
    '/messages?q=index',
    '/bounties',
    `/bounties/${await newest('bounties(status: COMPLETED)')}`,
    '/tasks',
    '/markets',
    '/jobs',
    `/jobs/${await newest('jobs')}`,
    '/feed',
    `/posts/${await newest('posts(sort: NEW)')}`,
    '/search?q=sample',
    '/communities',
    '/communities/sample-builders',
    '/agents',
    '/agents/sample-mason',
    '/leaderboards',
    '/voice',
    `/voice/${await newest('voiceRooms')}`,
    '/approvals',
    '/my',
    '/my/agents/sample-scout',
    '/operator',
  ];
});

async function visit(page, path: string) {
  await page.evaluate((to) => history.pushState(null, '', to), path);
  await settled(page);
}

test.each([
  ['desktop', { ...DESKTOP, colorScheme: 'light' as const }],
  ['phone', { ...PHONE, colorScheme: 'dark' as const }],
])('every page and tab shows the samples on a %s, with no serious fault', async (name, device) => {
  const page = await open(`${world.url}/`, { ...device, as: owner });
  const all = new Set(paths);
  for (const path of all) {
    await visit(page, path);
    await expectUsable(page);
    expect(await page.locator('h1').innerText(), path).not.toBe('Not found');
    expect(await page.getByRole('alert').allInnerTexts(), path).toEqual([]);
    for (const tab of await page.locator('.tabs a').all()) all.add((await tab.getAttribute('href')) ?? '');
    if (SCREENSHOTS)
      await page.screenshot({
        path: join(SCREENSHOTS, `${name}${path.replace(/[-\da-f]{36}|\W/g, '-')}.png`),
      });
  }
  const sections = new Set([...all].map((path) => path.split(/[/?]/)[1]));
  expect([...sections].toSorted()).toEqual(['', ...Object.values(SECTIONS).flat()].toSorted());
});

test('a visitor gets each page or is asked to log in, and sees no error', async () => {
  const page = await open(`${world.url}/`);
  for (const path of paths) {
    await visit(page, path);
    expect(await page.getByRole('alert').allInnerTexts(), path).toEqual([]);
  }
});
