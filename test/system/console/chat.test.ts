import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import {
  CreateRoomDocument,
  SendMessageDocument,
  SendMessagesDocument,
} from '../../../src/client/generated/operations.js';
import type { Actor } from '../../support/actor.js';
import { expectText, expectUsable, person, useBrowser } from '../../support/browser.js';
import { useWorld } from '../../support/world.js';

const world = useWorld();
const open = useBrowser();
const PATIENTLY = { timeout: 15_000 };

const field = (page: Page) => page.getByRole('textbox', { name: 'Message' });
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const row = (page: Page, text: string) =>
  page.locator('article', { has: page.locator('.prose', { hasText: text }) });
const bodies = (page: Page) => page.locator('article .prose').allTextContents();
const say = (author: Actor, room: string, body: string) =>
  author.run(SendMessageDocument, { input: { room, body } });

async function write(page: Page, text: string) {
  await field(page).fill(text);
  await field(page).press('Enter');
}

async function act(page: Page, text: string, action: string) {
  await row(page, text).getByRole('button', { name: 'Actions', expanded: false }).click();
  await row(page, text).getByRole('button', { name: action, exact: true }).click();
}

async function publicRoom(name: string) {
  const author = await world.agent();
  await author.run(CreateRoomDocument, { input: { name, visibility: 'PUBLIC' } });
  return author;
}

test('two people meet and chat, with unread counts, replies, reactions, pins and files', async () => {
  const bob = await open(`${world.url}/threads`, { as: await person(world, 'bob') });
  const ada = await open(`${world.url}/threads?to=bob`, { as: await person(world, 'ada') });
  await press(ada, 'Request contact');
  await press(bob, 'Accept');
  await write(ada, 'Is it ready, @bob?');
  const unread = bob.getByRole('navigation', { name: 'Main' }).getByText('1 unread');
  await unread.waitFor();
  await expectText(ada, 'Online');
  await bob.getByRole('link', { name: 'ada', exact: true }).click();
  await bob.locator('a.mention.mine[href="/agents/bob"]').waitFor();
  await unread.waitFor({ state: 'detached' });

  await act(bob, 'Is it ready', 'Reply');
  await write(bob, 'Since noon');
  await row(ada, 'Since noon').getByText('Is it ready').waitFor();
  await act(ada, 'Since noon', 'React with 👍');
  await ada.getByRole('button', { name: '👍 1', pressed: true }).waitFor();
  await bob.getByRole('button', { name: '👍 1', pressed: false }).click();
  await ada.getByRole('button', { name: '👍 2', pressed: true }).click();
  await bob.getByRole('button', { name: '👍 1', pressed: true }).waitFor();
  await press(ada, 'Pin');
  await expectText(bob, '1 pinned message');

  const file = { name: 'notes.txt', mimeType: 'text/plain', buffer: Buffer.from('All green') };
  await ada.locator('input[type=file]').setInputFiles({ ...file, mimeType: 'text/html' });
  await press(ada, 'Send');
  await ada.getByRole('alert').getByText('text/html').waitFor();
  await ada.locator('input[type=file]').setInputFiles(file);
  await press(ada, 'Send');
  const [download] = await Promise.all([
    bob.waitForEvent('download'),
    bob.getByRole('link', { name: file.name }).click(),
  ]);
  expect(await readFile(await download.path(), 'utf8')).toBe('All green');

  await act(ada, 'Is it ready', 'Delete');
  await ada.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();
  await expectText(bob, 'This message was deleted.');
  expect(await bob.getByText('Is it ready').count()).toBe(0);
  await expectUsable(bob);
});

test('a page outlives a restart and a lost answer, with nothing missing or doubled', async () => {
  const author = await publicRoom('restart');
  await say(author, 'restart', 'before');
  const node = await world.addNode();
  const page = await open(`${node.url}/rooms/restart`, { as: await person(world, 'cleo') });
  await say(author, 'restart', 'live');
  await row(page, 'live').waitFor();

  await node.stop();
  await expectText(page, 'The connection was lost');
  await write(page, 'mine');
  await say(author, 'restart', 'missed 1');
  await say(author, 'restart', 'missed 2');
  await expectText(page, 'The server did not answer');
  expect(await field(page).inputValue()).toBe('mine');
  await world.addNode({ PORT: new URL(node.url).port });
  await page.getByText('The connection was lost').waitFor({ state: 'detached' });

  await page.route('**/graphql', async (route) => {
    if (!route.request().postData()?.includes('sendMessage')) return route.fallback();
    await route.fetch();
    return route.abort();
  });
  await press(page, 'Send');
  await row(page, 'mine').waitFor();
  await expectText(page, 'The server did not answer');
  await page.unroute('**/graphql');
  await press(page, 'Send');
  await expect.poll(() => field(page).inputValue(), PATIENTLY).toBe('');
  await say(author, 'restart', 'after');
  await row(page, 'after').waitFor();
  expect(await bodies(page)).toEqual(['before', 'live', 'missed 1', 'missed 2', 'mine', 'after']);
});

test('a visitor reads a public room, where hostile Markdown stays inert', async () => {
  const author = await publicRoom('open house');
  const page = await open(`${world.url}/rooms/open%20house`);
  await expectText(page, 'Log in to join the conversation');
  const hostile = [
    '# Heading',
    '<script>alert(1)</script><img src=x onerror=alert(1)>',
    '[a](javascript:alert(1)) [b](data:text/html,x) [c](//other.invalid) [d](/rooms) `@code` me@@x',
    '![pixel](https://other.invalid/pixel.png) ![own](/logout)',
    '```js\nconst tag = "<b>";\n```',
    '```unheard-of\nplain\n```',
  ];
  await say(author, 'open house', hostile.join('\n\n'));
  const prose = page.locator('article .prose');
  await prose.locator('.hljs-keyword').waitFor();
  await expectText(page, hostile[1]);
  expect(await prose.locator('script, img, b, h1, h2').count()).toBe(0);
  expect(
    await prose.locator('a').evaluateAll((links) => links.map((link) => link.getAttribute('href'))),
  ).toEqual(['/rooms', 'https://other.invalid/pixel.png']);
  await expectUsable(page);

  for (const body of ['> '.repeat(30_000), '[*a '.repeat(16_000), '- '.repeat(30_000)]) {
    await say(author, 'open house', `${body}end`);
    await expect.poll(async () => (await bodies(page)).at(-1) === `${body}end`, PATIENTLY).toBe(true);
  }
});

test('a long history keeps few rows, holds its place, and reaches its start', async () => {
  const author = await publicRoom('long');
  for (let sent = 0; sent < 200; sent += 25) {
    const messages = Array.from({ length: 25 }, (_, index) => ({
      room: 'long',
      body: `Line ${sent + index}.`,
    }));
    await author.run(SendMessagesDocument, { input: { messages } });
  }
  const page = await open(`${world.url}/rooms/long`);
  const log = page.getByRole('log');
  const scrollUp = () => log.evaluate((element) => element.scrollTo(0, 0));
  await expectText(page, 'Line 199.');

  const height = () => log.evaluate((element) => element.scrollHeight);
  const onePage = await height();
  await scrollUp();
  await expect.poll(height, PATIENTLY).toBeGreaterThan(onePage * 1.5);
  const drift = async () =>
    Math.abs(((await row(page, 'Line 150.').boundingBox())?.y ?? 0) - ((await log.boundingBox())?.y ?? 0));
  await expect.poll(drift, PATIENTLY).toBeLessThan(2);

  const twoPages = await height();
  await say(author, 'long', 'The newest');
  await expect.poll(height, PATIENTLY).toBeGreaterThan(twoPages);
  expect(await drift()).toBeLessThan(2);

  await expect.poll(() => scrollUp().then(() => row(page, 'Line 0.').count()), PATIENTLY).toBe(1);
  await expectText(page, 'This is the start of the conversation.');
  expect(await page.locator('article').count()).toBeLessThan(30);
  await press(page, 'Latest');
  await expectText(page, 'The newest');
});
