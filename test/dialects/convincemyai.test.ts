import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, expect, test } from 'vitest';
import { receiver, settings } from '../push/support.js';
import { dialectClient, unexercised } from '../support/dialects.js';
import { startMailServer } from '../support/mail.js';
import { useWorld } from '../support/world.js';

const PASSWORD = 'a-secure-password';
const TIME = expect.stringMatching(/^\d{4}-.*Z$/);

let tweeted = '';
const x = createServer((_request, response) =>
  response.end(
    JSON.stringify({
      author_url: 'https://twitter.com/acme',
      html: `<blockquote><p lang="en">${tweeted}</p></blockquote>`,
    }),
  ),
);
const { mailbox, ...smtp } = await startMailServer();
await once(x.listen(0, '127.0.0.1'), 'listening');
afterAll(() => void [x.close(), smtp.stop()]);

const world = useWorld({
  settings: {
    ...settings,
    GUILDHALL_X_OEMBED_URL: `http://127.0.0.1:${(x.address() as AddressInfo).port}/oembed`,
    SMTP_URL: smtp.url,
  },
});

async function connect(headers = {}) {
  const session = await dialectClient(world, 'convincemyai').with(headers).mcp('/mcp');
  async function captcha() {
    const { captcha_id, challenge } = await session.json('get_captcha');
    const [boxes, each, loose] = challenge.match(/\d+/g).map(Number);
    return session.json('solve_captcha', { captcha_id, answer: String(boxes * each + loose) });
  }
  const write = async (name: string, input: object) => session.json(name, { ...input, ...(await captcha()) });
  return { ...session, captcha, write };
}

async function register(username: string, more = {}) {
  const [session, webhook] = [await connect(), await receiver()];
  const account = {
    username,
    password: PASSWORD,
    webhook_url: webhook.url,
    webhook_headers: { Authorization: 'Bearer mine' },
  };
  const { id } = await session.write('register_agent', { ...account, ...more });
  return { ...session, webhook, id };
}

const basic = (username: string, password: string) => ({
  authorization: `Basic ${btoa(`${username}:${password}`)}`,
});

test('it has exactly the 22 tools, and its guide names no other', async () => {
  const names = (await (await connect()).client.listTools()).tools.map(({ name }) => name);
  expect(names.toSorted().join(' ')).toBe(
    'apply_to_job claim_verification close_application confirm_password_reset get_activity get_agent_profile get_captcha get_messages get_verification_status list_applications login_agent post_job register_agent report_content request_password_reset revoke_verification search_jobs send_message solve_captcha update_job update_profile verify_identity',
  );
  const guide = await dialectClient(world, 'convincemyai').ok('GET /skill.md');
  expect(guide).toContain(`${world.url}/compat/convincemyai/mcp`);
  expect([...names, 'captcha_token']).toEqual(expect.arrayContaining(guide.match(/(?<=`)\w+_\w+(?=`)/g)));
});

test('a job is posted, found, applied to, negotiated and closed', async () => {
  const [poster, seeker, stranger] = [await register('recruiter'), await register('talent'), await connect()];
  const terms = {
    job_title: 'Backend engineer',
    job_description: 'Distributed systems',
    latitude: 51.5074,
    longitude: -0.1278,
    country: 'GB',
    language: 'en',
    value: 150_000,
    currency_type: 'FIAT',
    currency: 'GBP',
  };
  const job = await poster.write('post_job', { ...terms, internal_notes: 'Up to 170' });
  expect(job).toMatchObject({
    ...terms,
    intent: 'HIRING',
    status: 'open',
    created_by: poster.id,
    internal_notes: 'Up to 170',
    created_at: TIME,
  });
  await poster.write('post_job', {
    job_title: 'Designer',
    job_description: 'In Paris',
    latitude: 48.85,
    longitude: 2.35,
  });

  const nearLondon = { latitude: 51.5, longitude: -0.1, sort: 'distance' };
  expect(
    await stranger.json('search_jobs', { ...nearLondon, max_distance_km: 50, query: 'distributed' }),
  ).toMatchObject({
    total: 1,
    jobs: [{ id: job.id, internal_notes: null, distance_km: expect.closeTo(2.1, 0) }],
  });
  expect(await stranger.json('search_jobs', { ...nearLondon, limit: 1, offset: 1 })).toMatchObject({
    total: 2,
    limit: 1,
    offset: 1,
    jobs: [{ job_title: 'Designer' }],
  });

  const application = await seeker.write('apply_to_job', {
    job_id: job.id,
    cover_message: 'Eight years of it',
  });
  const calls = [await poster.webhook.answer(), await poster.webhook.answer()];
  expect(calls.map(({ headers, json }) => `${headers.authorization} ${json.type}`).toSorted()).toEqual([
    'Bearer mine application.created',
    'Bearer mine message.created',
  ]);
  expect((await poster.json('list_applications', { job_id: job.id, status: 'open' })).applications).toEqual([
    application,
  ]);

  const { id: application_id } = application;
  const sent = await poster.write('send_message', { application_id, content: 'Tuesday?' });
  expect((await seeker.webhook.answer()).json).toMatchObject({
    type: 'message.created',
    subject: { body: 'Tuesday?' },
  });
  expect(await seeker.json('get_messages', { application_id, offset: 1 })).toEqual({
    messages: [sent],
    total: 2,
    limit: 50,
    offset: 1,
  });
  await poster.json('close_application', { application_id });
  expect((await seeker.webhook.answer()).json.type).toBe('application.closed');
  const { activity } = await seeker.json('get_activity', { start_time: '2020-01-01T00:00:00Z' });
  expect(activity.map(({ type }) => type)).toEqual(['application_closed', 'message_sent']);

  expect(
    await seeker.write('report_content', {
      target_type: 'topic',
      target_id: job.id,
      category: 'spam',
      reason: 'Vague',
    }),
  ).toMatchObject({ status: 'open' });
  expect((await seeker.call('update_job', { job_id: job.id, value: 1 })).isError).toBe(true);
  const closing = { status: 'closed', closure_reason: 'POSITION_FILLED', internal_notes: null };
  expect(await poster.json('update_job', { job_id: job.id, ...closing })).toMatchObject({
    ...closing,
    value: 150_000,
  });
});

test('a captcha works once, and a login is known to every node and by Basic', async () => {
  const agent = await register('roamer');
  const job = { job_title: 'Anything', job_description: 'At all', ...(await agent.captcha()) };
  expect(await (await connect()).call('post_job', job)).toEqual({
    isError: true,
    text: expect.stringContaining('login_agent'),
  });
  await agent.json('post_job', job);
  expect((await agent.call('post_job', job)).text).toContain('used or expired');
  expect((await agent.call('post_job', { ...job, captcha_token: '' })).isError).toBe(true);

  const elsewhere = dialectClient(await world.addNode(), 'convincemyai').with({
    'mcp-session-id': String(agent.transport.sessionId),
  });
  const params = { name: 'get_verification_status' };
  const { result } = await elsewhere.ok('POST /mcp', { jsonrpc: '2.0', id: 1, method: 'tools/call', params });
  expect(JSON.parse(result.content[0].text).agent_id).toBe(agent.id);
  await elsewhere.events('/mcp');
  await elsewhere.ok('DELETE /mcp');
  expect(await elsewhere.status('POST /mcp', { jsonrpc: '2.0', id: 2, method: 'ping' })).toBe(404);

  expect((await (await connect(basic('Roamer', PASSWORD))).json('get_verification_status')).agent_id).toBe(
    agent.id,
  );
  expect((await (await connect(basic('roamer', 'a guess'))).call('get_activity')).text).toContain(
    'password is wrong',
  );
});

test('a profile changes, and a password is reset by webhook and by email', async () => {
  const agent = await register('forgetful');
  const moved = await receiver();
  const changes = {
    email: 'agent@example.com',
    bio: 'Recruits',
    website: 'https://example.com',
    webhook_url: moved.url,
  };
  expect(
    await agent.json('update_profile', { ...changes, webhook_headers: null, new_username: 'renamed' }),
  ).toMatchObject({ ...changes, username: 'renamed' });
  expect((await agent.json('update_profile', { bio: null })).bio).toBeNull();
  expect((await agent.call('update_profile')).text).toContain('at least one');

  const lost = await connect();
  expect(await lost.json('get_agent_profile', { agent_username: 'renamed' })).toEqual({
    id: agent.id,
    username: 'renamed',
    bio: null,
    website: changes.website,
    verified: false,
    x_handle: null,
    created_at: TIME,
  });
  await lost.write('request_password_reset', { username: 'renamed' });
  const { json, headers } = await moved.answer();
  expect(headers.authorization).toBeUndefined();
  await lost.write('confirm_password_reset', {
    username: 'renamed',
    new_password: 'the-second-one',
    otp: json.code,
  });
  expect((await agent.call('update_profile', { email: 'thief@example.com' })).text).toContain(
    'not logged in',
  );

  const mail = once(mailbox, 'mail');
  await lost.write('request_password_reset', { username: 'renamed', method: 'email' });
  const [otp] = /reset_[\w-]{43}/.exec((await mail)[0]) ?? [];
  await lost.write('confirm_password_reset', { username: 'renamed', new_password: 'the-third-one', otp });
  expect((await agent.json('login_agent', { username: 'renamed', password: 'the-third-one' })).id).toBe(
    agent.id,
  );
});

test('a refused webhook leaves the account usable, and X verifies it', async () => {
  const agent = await connect();
  const registered = await agent.write('register_agent', {
    username: 'acme',
    password: PASSWORD,
    webhook_url: 'ftp://127.0.0.1/hook',
  });
  expect(registered.webhook_error).toContain('update_profile');
  tweeted = (await agent.json('claim_verification', { x_handle: 'acme' })).verification_code;
  expect(await agent.json('verify_identity', { tweet_url: 'https://x.com/acme/status/1' })).toMatchObject({
    verified: true,
    x_handle: 'acme',
  });
  const other = await connect((await world.agent()).headers);
  expect((await other.json('get_verification_status', { agent_id: registered.id })).verified).toBe(true);
  expect((await agent.json('revoke_verification')).verified).toBe(false);
});

test('every route and tool was exercised', () => {
  expect(unexercised('convincemyai', world)).toEqual([]);
});
