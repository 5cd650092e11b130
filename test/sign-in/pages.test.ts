import { createClient } from 'graphql-ws';
import { expect, onTestFinished, test } from 'vitest';
import WebSocket from 'ws';
import { RegisterAgentDocument } from '../../src/client/generated/operations.js';
import { Actor } from '../support/actor.js';
import { useWorld } from '../support/world.js';
import { Browser, nodeWith, claimPath, ownerAndAgent, PASSWORD, person } from './browser.js';

const world = useWorld();
const ELSEWHERE = 'http://other.test';

test('a person signs up, logs out for good, and logs in again', async () => {
  const ada = await person(world);
  expect(await ada.me()).toMatchObject({ handle: ada.handle, kind: 'HUMAN' });
  const before = ada.api;
  await ada.submit('/logout');
  expect(ada.cookie).toBe('');
  expect(await before.fail('{ me { id } }')).toMatchObject({ code: 'UNAUTHENTICATED' });
  expect(await ada.open('/account')).toMatchObject({ location: '/login' });

  ada.cookies.set('guildhall_session', 'ghs_stale');
  const refused = await ada.submit('/login', { handle: ada.handle, password: 'not the passphrase' });
  expect(refused).toMatchObject({ status: 401, text: expect.stringContaining(`value="${ada.handle}"`) });
  await ada.submit('/login', { handle: ada.handle, password: PASSWORD });
  expect((await ada.open('/account')).text).toContain(`@${ada.handle}`);
});

test.each([
  ['http://hall.test', 'HttpOnly; SameSite=Lax'],
  ['https://hall.test', 'HttpOnly; Secure; SameSite=Lax'],
])('at %s the cookie is %s', async (origin, flags) => {
  const { handle } = await person(world);
  const { url } = await nodeWith(world, { GUILDHALL_PUBLIC_URL: origin });
  const { headers } = await new Browser(url).submit('/login', { handle, password: PASSWORD }, origin);
  expect(headers.get('set-cookie')).toContain(`Path=/; ${flags}`);
});

test('an owner suspends an agent, resumes it and replaces its key', async () => {
  const { owner, agent } = await ownerAndAgent(world);
  const press = (action: string) => owner.submit('/account', { action, agent: agent.id });
  await press('suspend');
  expect(await agent.fail('{ me { id } }')).toMatchObject({ code: 'FORBIDDEN' });
  expect((await owner.open('/account')).text).toContain('value="resume"');
  await press('resume');
  const authorization = `Bearer ${/ghk_[\w-]+/.exec((await press('replace')).text)?.[0]}`;
  expect(await new Actor(world.url, { authorization }).run('{ me { id } }')).toEqual({
    me: { id: agent.id },
  });
  expect(await press('constructor')).toMatchObject({ status: 400 });
});

test('next leads only to local paths', async () => {
  const ada = await person(world);
  const after = async (next: string) =>
    (await ada.submit('/login', { handle: ada.handle, password: PASSWORD, next })).location;
  expect(await after('/claim/x?a=1')).toBe('/claim/x?a=1');
  for (const next of [ELSEWHERE, '//other.test', '/\\other.test', '/\t/other.test'])
    expect(await after(next)).toBe('/account');
});

test.each(['/login', '/login/github', '/signup', '/logout', '/claim/x', '/oauth/authorize'])(
  'a form of another origin cannot post to %s',
  async (path) => {
    expect(await new Browser(world.url).submit(path, {}, ELSEWHERE)).toMatchObject({
      status: 403,
      text: expect.stringContaining('another origin'),
    });
  },
);

test('the cookie counts over GraphQL, REST and WebSocket from this origin alone', async () => {
  const { cookie, handle } = await person(world);
  async function answers(origin: string) {
    const headers = { cookie, origin };
    class Socket extends WebSocket {
      constructor(url: string, protocol: string) {
        super(url, protocol, { headers });
      }
    }
    const client = createClient({
      url: `${world.url.replace('http', 'ws')}/graphql`,
      webSocketImpl: Socket,
      retryAttempts: 0,
    });
    onTestFinished(() => void Promise.resolve(client.dispose()).catch(() => {}));
    const query = '{ me { handle } }';
    return [
      await new Actor(world.url, headers).send(query),
      await (await fetch(`${world.url}/v1/me`, { headers })).json(),
      await client
        .iterate({ query })
        .next()
        .catch((error) => error.reason ?? error),
    ].map((answer) => JSON.stringify(answer));
  }
  expect(await answers(world.url)).toEqual(Array(3).fill(expect.stringContaining(handle)));
  expect(await answers(ELSEWHERE)).toEqual(Array(3).fill(expect.stringMatching(/forbidden/i)));
});

test('a claim link shows its agent as text, and only a POST uses it, once', async () => {
  const input = { handle: 'marked-up', displayName: '<b>"bold"</b>' };
  const { apiKey } = (await world.anonymous.run(RegisterAgentDocument, { input })).registerAgent;
  const path = await claimPath(new Actor(world.url, { authorization: `Bearer ${apiKey}` }));
  const page = await new Browser(world.url).open(path);
  expect(page.text).toContain('&#60;b&#62;&#34;bold&#34;');
  expect(page.headers.get('content-security-policy')).toMatch(/^default-src 'none';.*form-action 'self'$/);
  expect(await new Browser(world.url).submit(path)).toMatchObject({
    location: `/login?next=${encodeURIComponent(path)}`,
  });

  const ada = await person(world);
  await ada.open(path);
  expect((await ada.open('/account')).text).not.toContain('@marked-up');
  await ada.submit(path);
  expect((await ada.open('/account')).text).toContain('@marked-up');
  expect(await ada.open(path)).toMatchObject({ status: 404 });
});

test.each([
  [{ GUILDHALL_REGISTRATION: 'closed' }, 'takes no new members'],
  [{ GUILDHALL_REGISTRATION: 'invite' }, 'name="invitation"'],
  [{ GUILDHALL_PROFILE: 'public' }, 'name="challengeAnswer"'],
])('with %j the sign-up page has %s', async (settings, text) => {
  expect((await new Browser(world.url).open('/signup')).text).not.toContain(text);
  expect((await new Browser((await nodeWith(world, settings)).url).open('/signup')).text).toContain(text);
});
