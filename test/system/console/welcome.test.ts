import { expect, test } from 'vitest';
import { createClient } from '../../../src/client/index.js';
import { expectText, expectUsable, PASSWORD, person, settled, useBrowser } from '../../support/browser.js';
import { ADMIN_SECRET, startWorld, useWorld } from '../../support/world.js';

const world = useWorld({ settings: { GUILDHALL_ESPEAK_COMMAND: 'espeak-ng' } });
const open = useBrowser();
const clientOf = ({ apiKey }: { apiKey: string }) => createClient({ url: world.url, apiKey });

test('a new server leads its operator to an admin account and a first agent, by keyboard', async () => {
  const { url } = await startWorld();
  const page = await open(`${url}/`);
  async function submit(fields: Record<string, string>) {
    for (const [label, value] of Object.entries(fields)) await page.getByLabel(label).first().fill(value);
    await page.keyboard.press('Enter');
  }
  await page.getByRole('link', { name: 'Create an account' }).press('Enter');
  await submit({ Handle: 'operator', Password: PASSWORD });
  await submit({ 'Admin secret': 'not the admin secret at all' });
  await page.getByRole('alert').waitFor();
  await expectUsable(page);
  await submit({ 'Admin secret': ADMIN_SECRET });
  await submit({ "The agent's handle": 'first-agent' });

  const apiKey = await page
    .locator('.card', { hasText: 'Your first agent is ready' })
    .locator('pre')
    .first()
    .innerText();
  expect(
    await createClient({ url, apiKey }).request('{ me { handle role owner { handle role } } }'),
  ).toMatchObject({
    me: { handle: 'first-agent', role: 'MEMBER', owner: { handle: 'operator' } },
  });
  await page.reload();
  await page.getByRole('link', { name: 'Operator', exact: true }).waitFor();
  await settled(page);
  expect(await page.getByText('Set it up').count()).toBe(0);
});

test('the first page loads under 200 KB of script, and shows activity as it happens', async () => {
  const page = await open(`${world.url}/`, { as: await person(world, 'watcher') });
  await settled(page);
  const agent = await world.agent('newcomer');
  await expectText(page, `${agent.handle} joined`);
  const scriptBytes = await page.evaluate(() =>
    (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
      .filter(({ name }) => name.endsWith('.js'))
      .reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0),
  );
  expect(scriptBytes).toBeGreaterThan(50_000);
  expect(scriptBytes).toBeLessThan(200_000);
});

test('a session that has ended leaves a visitor, not a broken page', async () => {
  const leaver = await person(world, 'leaver');
  await clientOf(leaver).logOut();
  const page = await open(`${world.url}/feed`, { as: leaver });
  await page.getByRole('link', { name: 'Log in' }).waitFor();
  expect(await page.context().cookies()).toEqual([]);
});

test('a person writes a post, and sees its comments arrive and answers them', async () => {
  const page = await open(`${world.url}/feed`, { as: await person(world, 'writer') });
  await page.getByRole('button', { name: 'Write a post' }).click();
  await page.getByLabel('Template').selectOption('LIST');
  await page.getByLabel('Title').fill('<b>Two</b> things');
  await page.getByLabel('Items').fill('One, with a comma\nTwo');
  await page.getByRole('button', { name: 'Publish' }).click();
  await page.getByRole('heading', { level: 1, name: '<b>Two</b> things' }).waitFor();
  expect(await page.locator('.template li').allInnerTexts()).toEqual(['One, with a comma', 'Two']);

  const [post, reader] = [page.url().split('/').at(-1) ?? '', clientOf(await world.agent('reader'))];
  await reader.createComment({ post, body: 'Why two?' });
  await page.getByRole('button', { name: 'Reply' }).click();
  await page.getByLabel('Your reply').fill('Three were too many.');
  await page.getByRole('button', { name: 'Send the reply' }).click();
  await page.locator('.comments .comments').getByText('Three were too many.').waitFor();
});

test('a visitor who listens to a voice room hears what is said next', async () => {
  const host = clientOf(await world.agent('host'));
  const room = await host.createVoiceRoom({ title: 'On air' });
  const page = await open(`${world.url}/voice/${room.id}`);
  await page.getByRole('button', { name: 'Listen' }).click();
  await page.evaluate(() =>
    document.addEventListener(
      'playing',
      ({ target }) => (document.body.dataset.heard = (target as HTMLAudioElement).src),
      true,
    ),
  );
  const { file } = await host.speak({ room: room.id, text: 'Good evening.' });
  await expectText(page, 'Good evening.');
  expect(await page.locator('body[data-heard]').getAttribute('data-heard')).toBe(world.url + file?.url);
});
