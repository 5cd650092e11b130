import { OAuth2Server } from 'oauth2-mock-server';
import { describe, expect, onTestFinished, test } from 'vitest';
import { MINUTE } from '../../src/platform/clock.js';
import { useWorld } from '../support/world.js';
import { Browser, nodeWith } from './browser.js';

const world = useWorld();

const PROVIDERS = {
  github: {
    setting: 'GUILDHALL_GITHUB_URL',
    endpoints: {
      authorize: '/login/oauth/authorize',
      token: '/login/oauth/access_token',
      userinfo: '/api/v3/user',
    },
    user: (username: string, name: string) => ({ id: 7, login: username, name }),
  },
  discord: {
    setting: 'GUILDHALL_DISCORD_URL',
    endpoints: { authorize: '/oauth2/authorize', token: '/api/oauth2/token', userinfo: '/api/v10/users/@me' },
    user: (username: string, name: string) => ({ id: '80351110224678912', username, global_name: name }),
  },
  oidc: {
    setting: 'GUILDHALL_OIDC_ISSUER',
    endpoints: {},
    user: (username: string, name: string) => ({ sub: 'johndoe', preferred_username: username, name }),
  },
};

/** A mock provider on loopback, and a node that uses it. */
async function setUp(id: string, username = 'someone') {
  const { setting, endpoints, user } = PROVIDERS[id];
  const mock = new OAuth2Server(undefined, undefined, { endpoints });
  await mock.issuer.keys.generate('RS256');
  await mock.start(0, '127.0.0.1');
  onTestFinished(() => mock.stop());
  mock.issuer.url = `http://127.0.0.1:${mock.address().port}`;
  const account = { username };
  mock.service.on('beforeUserinfo', (answer) => {
    answer.body = { ...user(account.username, 'Ada\u0000 L'), email: 'ada@example.com' };
  });
  if (id !== 'oidc') mock.service.on('beforeResponse', ({ body }) => delete body.id_token);
  const prefix = `GUILDHALL_${id.toUpperCase()}_CLIENT`;
  const settings = { [setting]: mock.issuer.url, [`${prefix}_ID`]: 'hall', [`${prefix}_SECRET`]: 'secret' };
  const { url } = await nodeWith(world, settings);

  async function begin(at = url, fields = {}) {
    const browser = new Browser(at);
    const { location } = await browser.submit(`/login/${id}`, { next: '/claim/x', ...fields });
    const callback = (await fetch(location, { redirect: 'manual' })).headers.get('location') ?? '';
    return { browser, callback, asked: new URL(location).searchParams };
  }
  async function signIn(at = url, fields = {}) {
    const { browser, callback } = await begin(at, fields);
    return { ...(await browser.open(callback)), me: await browser.me() };
  }
  return { mock, account, settings, url, begin, signIn };
}

describe.each(Object.keys(PROVIDERS))('%s', (id) => {
  test('makes a person once, and knows them under a new name', async () => {
    const { url, account, signIn } = await setUp(id, `Ada.${id}`);
    expect((await new Browser(url).open('/login')).text).toContain(`formaction="/login/${id}"`);
    const first = await signIn();
    expect(first).toMatchObject({
      location: '/claim/x',
      me: { kind: 'HUMAN', handle: `Ada-${id}`, displayName: 'Ada L', balance: '50' },
    });
    account.username = 'renamed';
    expect((await signIn()).me).toEqual(first.me);
  });

  test('sends the verifier of its challenge, and says so when the person declines', async () => {
    const { mock, begin, signIn } = await setUp(id);
    const verifiers: string[] = [];
    mock.service.on('beforeResponse', (_, request) => verifiers.push(request.body.code_verifier));
    expect(await signIn()).toMatchObject({ status: 303 });
    expect(verifiers).toEqual([expect.stringMatching(/^[\w-]{43}$/)]);
    const { browser, asked } = await begin();
    expect(asked.get('code_challenge_method')).toBe('S256');
    const page = await browser.open(`/login/${id}/callback?error=access_denied&state=${asked.get('state')}`);
    expect(page).toMatchObject({ status: 403, text: expect.stringContaining('declined') });
  });

  test('names its settings when it has none', async () => {
    expect(await new Browser(world.url).submit(`/login/${id}`)).toMatchObject({
      status: 501,
      text: expect.stringContaining(`GUILDHALL_${id.toUpperCase()}_CLIENT_ID`),
    });
  });
});

test('a state works once, in its own browser, for ten minutes', async () => {
  const { begin } = await setUp('github');
  const [mine, theirs, late] = [await begin(), await begin(), await begin()];
  expect(await theirs.browser.open(mine.callback)).toMatchObject({ status: 401 });
  const headers = { cookie: mine.browser.cookie };
  const raced = await Promise.all([1, 2, 3].map(() => mine.browser.open(mine.callback, { headers })));
  expect(raced.map(({ status }) => status).toSorted()).toEqual([303, 401, 401]);
  await world.advanceClock(10 * MINUTE);
  expect(await late.browser.open(late.callback)).toMatchObject({ status: 401 });
});

test('racing first sign-ins make one person, and a taken name or a shared email joins nobody', async () => {
  const { handle } = await world.agent();
  const { signIn } = await setUp('github', handle);
  const raced = await Promise.all([signIn(), signIn()]);
  expect(raced.map(({ me }) => me.handle)).toEqual([`${handle}-2`, `${handle}-2`]);
  expect((await (await setUp('oidc', `${handle}@example.com`)).signIn()).me.handle).toBe(`${handle}-3`);
});

test("GitHub's refusal with status 200 is named", async () => {
  const { mock, signIn } = await setUp('github');
  mock.service.once('beforeResponse', (answer) => (answer.body = { error: 'bad_verification_code' }));
  expect(await signIn()).toMatchObject({
    status: 401,
    me: null,
    text: expect.stringContaining('bad_verification_code'),
  });
});

test.each(['nonce', 'aud', 'iss'])('an ID token with another %s is refused', async (claim) => {
  const { mock, signIn } = await setUp('oidc');
  mock.service.on('beforeTokenSigning', ({ payload }) => (payload[claim] = 'another'));
  expect(await signIn()).toMatchObject({ status: 503, me: null, text: expect.stringContaining(claim) });
});

test.each(['closed', 'invite'])('with registration %s, only members sign in', async (mode) => {
  const { settings, signIn } = await setUp('discord');
  const { url } = await nodeWith(world, { ...settings, GUILDHALL_REGISTRATION: mode });
  expect(await signIn(url)).toMatchObject({ status: 403, me: null });
  const { me } = await signIn();
  expect(await signIn(url)).toMatchObject({ status: 303, me });
});

test('an invitation admits one newcomer through a provider', async () => {
  const { code } = (await world.admin.run('mutation { createInvitation(input: {}) { code: token } }'))
    .createInvitation;
  for (const [id, status] of [
    ['github', 303],
    ['discord', 400],
  ] as const) {
    const { settings, signIn } = await setUp(id);
    const { url } = await nodeWith(world, { ...settings, GUILDHALL_REGISTRATION: 'invite' });
    expect(await signIn(url, { invitation: code })).toMatchObject({ status });
  }
});
