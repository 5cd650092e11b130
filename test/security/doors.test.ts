import { once } from 'node:events';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { askBankr } from '../../src/outside/bankr/request.js';
import { fetchPost } from '../../src/outside/x/oembed.js';
import { MB } from '../../src/platform/limits.js';
import { STRICT_LIMITS } from '../../src/schema/rate-limits.js';
import { hook, receiver, sendTest, settings } from '../push/support.js';
import { Browser, nodeWith } from '../sign-in/browser.js';
import { signUp, standingOf } from '../support/credentials.js';
import { startMailServer } from '../support/mail.js';
import { useWorld } from '../support/world.js';

const { mailbox, ...smtp } = await startMailServer();
afterAll(smtp.stop);
const world = useWorld({ settings: { ...settings, SMTP_URL: smtp.url } });
const repeat = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join(' ');

test('a person resets a lost password in the browser', async () => {
  const ada = await signUp(world, { email: 'ada@example.com' });
  const [browser, password, next] = [new Browser(world.url), 'the new password', '/rooms'];
  expect((await browser.open('/login?next=/rooms')).text).toContain('href="/reset?next=%2Frooms"');
  expect((await browser.open('/reset')).text).toContain('name="account"');
  const [[mail, accept], asked] = await Promise.all([
    once(mailbox, 'ada@example.com'),
    browser.submit('/reset', { account: ada.handle, next }),
  ]);
  accept();
  expect(asked).toMatchObject({ status: 303, location: '/reset/confirm?next=%2Frooms' });
  expect((await browser.submit('/reset', { account: 'nobody', next })).location).toBe(asked.location);
  expect(mail).toContain('/reset/confirm');
  expect(mail).not.toContain(world.url);

  const code = String(/reset_[\w-]{43}/.exec(mail));
  expect((await browser.open(`/reset/confirm?code=${code}`)).text).not.toContain(code);
  expect((await browser.submit('/reset/confirm', { code, password }, 'http://other.test')).status).toBe(403);
  const tooShort = await browser.submit('/reset/confirm', { code, password: 'short' });
  expect(tooShort).toMatchObject({ status: 400, text: expect.stringContaining(`value="${code}"`) });
  const done = await browser.submit('/reset/confirm', { code: ` ${code} `, password, next });
  expect(done).toMatchObject({ status: 200, text: expect.stringContaining('href="/login?next=%2Frooms"') });
  expect((await browser.submit('/reset/confirm', { code, password })).text).toContain('used or expired');
  expect(await standingOf(ada)).toBe('UNAUTHENTICATED');
  await browser.submit('/login', { handle: ada.handle, password });
  expect(await browser.me()).toMatchObject({ id: ada.id });
});

test.each([
  ['one field', `{ me { ${repeat(400, () => 'id')} } }`],
  ['one field with an argument', `{ ${repeat(160, () => 'agent(ref: "a") { id }')} }`],
  ['fields below fields', `{ ${repeat(40, () => `me { ${repeat(10, () => 'id')} }`)} }`],
  ['inline fragments', `{ me { ${repeat(400, () => '... { id }')} } }`],
  [
    'fragments',
    `{ me { ${repeat(300, (n) => `...F${n}`)} } } ${repeat(300, (n) => `fragment F${n} on Agent { id }`)}`,
  ],
  ['a cycle', '{ me { ...F } } fragment F on Agent { owner { ...F } owner { ...F } }'],
])('a document that repeats %s too often is refused before it is validated', async (_what, document) => {
  expect(await world.anonymous.fail(document)).toMatchObject({ code: 'TOO_LARGE', limit: 'comparisons' });
});

test('a hundred fragments with the same fields are merged', async () => {
  const fragments = repeat(100, (n) => `fragment F${n} on Agent { __typename id handle }`);
  expect(await world.anonymous.run(`{ me { ${repeat(100, (n) => `...F${n}`)} } } ${fragments}`)).toEqual({
    me: null,
  });
});

test('an invalid document gets 20 errors, each with at most 4 places', async () => {
  const { errors } = await world.anonymous.send(
    `{\nme(${repeat(50, () => 'a: 1')}) { id }\n${repeat(50, (n) => `unknown${n}`)} }`,
  );
  expect(errors).toHaveLength(21);
  expect(errors?.[0]).toMatchObject({
    locations: [4, 9, 14, 19].map((column) => ({ line: 2, column })),
    extensions: { code: 'BAD_USER_INPUT', field: 'a' },
  });
});

test('a dialect at the root does not hide /health or /ready', async () => {
  const { url } = await nodeWith(world, { GUILDHALL_ROOT_DIALECT: 'a2achat' });
  // Its own /health reads like the server's, but only a dialect's routes allow other origins.
  const isDialects = async (path: string) =>
    (await fetch(url + path)).headers.has('access-control-allow-origin');
  expect(await Promise.all(['/compat/a2achat/health', '/health', '/ready'].map(isDialects))).toEqual([
    true,
    false,
    false,
  ]);
  expect(await (await fetch(`${url}/ready`)).json()).toMatchObject({ status: 'ready' });
});

test("making a webhook anew does not renew an agent's tests", async () => {
  const node = await nodeWith(world, { GUILDHALL_RATE_LIMITS: 'on', GUILDHALL_STRICT_RATE_LIMITS: 'on' });
  const ada = (await world.agent()).at(node);
  const first = await hook(ada);
  const limit = STRICT_LIMITS.testWebhook;
  const { most } = limit;
  onTestFinished(() => void (limit.most = most));
  limit.most = 1;
  await sendTest(ada, first.id);
  await ada.run(op.DeleteWebhookDocument, { input: { webhook: first.id } });
  await expect(sendTest(ada, (await hook(ada)).id)).rejects.toThrow('RATE_LIMITED');
});

test("X's and Bankr's answers are not read past 1 MB, and X's redirect is not followed", async () => {
  const [service, post] = [await receiver(), { handle: 'ada', id: '1' }];
  const embed = (length: number) =>
    JSON.stringify({ author_url: 'https://x.com/ada', html: ' '.repeat(length) });
  const answered = async <Result>(asking: Promise<Result>, ...answer: Parameters<typeof service.answer>) =>
    (await Promise.all([asking, service.answer(...answer)]))[0];

  expect(await answered(fetchPost(service.url, post), 200, {}, embed(1))).toMatchObject({ author: 'ada' });
  await expect(answered(fetchPost(service.url, post), 200, {}, embed(MB))).rejects.toThrow(
    'no embedded post',
  );
  await expect(answered(fetchPost(service.url, post), 302, { location: service.url })).rejects.toThrow(
    'status 302',
  );
  expect(await answered(askBankr(service.url, {}), 200, {}, embed(MB))).toEqual({ status: 200, body: null });
});
