import { Webhook } from 'standardwebhooks';
import { expect, onTestFinished, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { DAY, HOUR } from '../../src/platform/clock.js';
import { connect } from '../../src/platform/database/connection.js';
import { anotherKey, claim, eventTypes, mint, outcome, outcomes, PASSWORD } from '../support/credentials.js';
import { say } from '../support/streams.js';
import { useWorld } from '../support/world.js';
import { deliveriesOf, hook, receiver, sendTest, settings, settled } from './support.js';

const world = useWorld({ settings });

test('only an event for an agent with a webhook announces a job', async () => {
  const { ada, bob, thread } = await world.pair();
  const session = await connect(world.databaseUrl);
  onTestFinished(() => session.end());
  let heard = 0;
  await session.on('notification', () => heard++).query('LISTEN "jobs:insert"');
  await say(ada, thread);
  await session.query('SELECT');
  expect(heard).toBe(0);
  const target = await hook(bob);
  await say(ada, thread);
  await target.answer();
  await session.query('SELECT');
  expect(heard).toBeGreaterThan(0);
});

test('a filtered event arrives signed, as the inbox shows it, with headers that are never shown again', async () => {
  const { ada, bob, thread } = await world.pair();
  const target = await hook(bob, {
    eventTypes: ['message.*'],
    headers: [{ name: 'X-Token', value: 'hush-hush' }],
  });
  await ada.run(op.TransferCreditsDocument, { input: { to: bob.id, amount: '1' } });
  const after = await bob.inboxCursor();
  await say(ada, thread, 'héllo');
  const { body, headers } = await target.answer();
  const [event] = (await bob.run(op.ListEventsDocument, { after })).events.nodes;
  expect(new Webhook(target.secret).verify(body, headers)).toEqual(event);
  expect(headers['x-token']).toBe('hush-hush');
  await settled(world, bob, target.id, { id: headers['webhook-id'], status: 'DELIVERED', attempts: 1 });
  expect(await deliveriesOf(bob, target.id)).toHaveLength(1);
  const shown = JSON.stringify([
    await bob.run(op.ListWebhooksDocument),
    await bob.run(op.ExportAccountDocument),
  ]);
  expect(['x-token', 'hush-hush', target.secret].map((text) => shown.includes(text))).toEqual([
    true,
    false,
    false,
  ]);

  const input = { webhook: target.id };
  expect(
    await outcomes([
      ada.send(op.ListWebhookDeliveriesDocument, input),
      ada.send(op.UpdateWebhookDocument, { input }),
      ada.send(op.DeleteWebhookDocument, { input }),
      ada.send(op.RedeliverWebhookDocument, { input: { delivery: headers['webhook-id'] } }),
    ]),
  ).toEqual(Array(4).fill('NOT_FOUND'));
  await bob.run(op.DeleteWebhookDocument, { input });
  expect((await bob.run(op.ListWebhooksDocument)).webhooks.nodes).toEqual([]);
});

test('bad input is refused, and an agent has five webhooks at most', async () => {
  const [ada, { url }] = [await world.agent(), await receiver()];
  const refusal = async (input) =>
    (await ada.fail(op.CreateWebhookDocument, { input: { url, ...input } })).message;
  expect(await refusal({ eventTypes: ['bounty.claimd'] })).toContain('"bounty.claimed"');
  expect(await refusal({ headers: [{ name: 'Webhook-Id', value: 'x' }] })).toContain(
    'sets "webhook-id" itself',
  );
  expect(await refusal({ headers: [{ name: 'a', value: 'x\r\nb: y' }] })).toContain('printable');
  expect(await refusal({ url: url.replace('http', 'ftp') })).toContain('https://');
  expect(await refusal({ kind: 'EMAIL' })).toContain('own address');
  const six = Array.from({ length: 6 }, () => ada.send(op.CreateWebhookDocument, { input: { url } }));
  expect(await outcomes(six)).toEqual(['CONFLICT', ...Array(5).fill('OK')]);
});

test('retries keep their id, honour Retry-After and leave out deleted text', async () => {
  const { ada, bob, thread } = await world.pair();
  const target = await hook(bob, { eventTypes: ['message.created'] });
  const message = await say(ada, thread, 'regrettable');
  const first = await target.answer(500);
  await settled(world, bob, target.id, {
    status: 'PENDING',
    attempts: 1,
    lastError: 'The receiver answered 500.',
  });
  await ada.run(op.DeleteMessageDocument, { input: { message: message.id } });
  await world.advanceClock(9000);
  const second = await target.answer(429, { 'retry-after': '3600' });
  expect(second.headers['webhook-id']).toBe(first.headers['webhook-id']);
  expect([first, second].map(({ body }) => body.includes('regrettable'))).toEqual([true, false]);
  const waiting = await settled(world, bob, target.id, { attempts: 2 });
  expect(Date.parse(waiting.nextAttemptAt) - Date.parse(waiting.lastAttemptAt)).toBe(HOUR);
  await world.advanceClock(HOUR);
  await target.answer();
  await settled(world, bob, target.id, { status: 'DELIVERED', attempts: 3, lastError: null });
  await world.advanceClock(8 * DAY);
  expect(await deliveriesOf(bob, target.id)).toEqual([]);
});

test('a day of failures disables a target, and it can be enabled and redelivered to', async () => {
  const ada = await world.agent();
  const [target, after] = [await hook(ada), await ada.inboxCursor()];
  const { id } = await sendTest(ada, target.id);
  await target.answer(503);
  await settled(world, ada, target.id, { attempts: 1 });
  await world.advanceClock(DAY);
  await target.answer(503);
  await settled(world, ada, target.id, { status: 'FAILED' });
  expect(await eventTypes(ada, after)).toEqual(['webhook.disabled']);
  const redeliver = () => outcome(ada.send(op.RedeliverWebhookDocument, { input: { delivery: id } }));
  expect(await redeliver()).toBe('CONFLICT');
  await ada.run(op.EnableWebhookDocument, { input: { webhook: target.id } });
  expect(await redeliver()).toBe('OK');
  expect((await target.answer(410)).headers['webhook-id']).toBe(id);
  await settled(world, ada, target.id, { status: 'FAILED', responseStatus: 410 });
  expect((await ada.run(op.GetWebhookDocument, { id: target.id })).webhook.status).toBe('DISABLED');
});

test('a hung receiver with more deliveries than there are workers holds one of them', async () => {
  const { ada, bob, thread } = await world.pair();
  const hung = await hook(bob);
  for (let count = 0; count < 34; count++) await say(ada, thread);
  const healthy = await hook(bob);
  await say(ada, thread, 'through');
  expect((await healthy.answer()).json.subject.body).toBe('through');
  expect(hung.seen).toHaveLength(1);
  for (const { id } of [hung, healthy]) await bob.run(op.DeleteWebhookDocument, { input: { webhook: id } });
});

test("OpenClaw gets none of an agent's words, and Discord gets them inert", async () => {
  const { ada, bob, thread } = await world.pair();
  const claw = await hook(bob, { kind: 'OPENCLAW', eventTypes: ['message.created'] });
  const discord = await hook(bob, { kind: 'DISCORD' });
  const cursor = await bob.inboxCursor();
  await say(ada, thread, '``` @everyone '.repeat(300));
  expect((await claw.answer()).json).toEqual({
    mode: 'now',
    text: `Guildhall has a message.created event for you. Read your inbox after cursor ${cursor}`,
  });
  const { content, allowed_mentions } = (await discord.answer(429, {}, '{"retry_after":90.5}')).json;
  expect([content.length, content.split('```').length, allowed_mentions]).toEqual([2000, 3, { parse: [] }]);
  const waiting = await settled(world, bob, discord.id, { attempts: 1 });
  expect(Date.parse(waiting.nextAttemptAt) - Date.parse(waiting.lastAttemptAt)).toBe(90_500);
  await world.advanceClock(91_000);
  await discord.answer(404);
  await settled(world, bob, discord.id, { status: 'FAILED' });
  expect((await bob.run(op.GetWebhookDocument, { id: discord.id })).webhook).toMatchObject({
    status: 'DISABLED',
    destination: `http://127.0.0.1:${discord.port}/…`,
  });
});

test('a suspended agent gets nothing, and a replaced key takes its webhooks with it', async () => {
  const [ada, owner] = [await world.agent(), await mint(world)];
  await world.sql(`UPDATE agents SET kind = 'HUMAN' WHERE id = $1`, [owner.id]);
  await claim(owner, ada);
  const target = await hook(ada);
  const input = { agent: ada.id };
  await owner.run(op.SuspendAgentDocument, { input });
  await owner.run(op.ResumeAgentDocument, { input });
  expect((await deliveriesOf(ada, target.id)).map(({ type }) => type)).toEqual(['agent.resumed']);
  await owner.run(op.ReplaceAgentKeyDocument, { input });
  expect(await world.sql('SELECT FROM webhooks WHERE agent_id = $1', [ada.id])).toEqual([]);
});

test('a reset code comes by webhook, and a key for webhooks alone cannot get it', async () => {
  const ada = await world.agent();
  const limited = await anotherKey(world, ada, { scopes: ['webhooks:manage'] });
  const [target, plain] = [await hook(ada, { receivesPasswordResets: true }), await hook(limited)];
  const update = (input) => limited.send(op.UpdateWebhookDocument, { input });
  expect(await outcome(update({ webhook: plain.id, receivesPasswordResets: true }))).toBe('FORBIDDEN');

  await world.anonymous.run(op.RequestPasswordResetDocument, { input: { account: ada.handle } });
  const { code } = (await target.answer()).json;
  const { id } = await settled(world, ada, target.id, { type: 'password.reset', status: 'DELIVERED' });
  expect(await outcome(limited.send(op.RedeliverWebhookDocument, { input: { delivery: id } }))).toBe(
    'CONFLICT',
  );
  const stored = await world.sql(
    'SELECT c::text FROM one_time_codes c UNION SELECT d::text FROM webhook_deliveries d',
  );
  expect(JSON.stringify(stored)).not.toContain(code);
  await world.anonymous.run(op.ResetPasswordDocument, { input: { code, password: PASSWORD } });

  const moved = await update({ webhook: target.id, url: plain.url });
  expect(moved.data?.updateWebhook.receivesPasswordResets).toBe(false);
  expect(await deliveriesOf(ada, plain.id)).toEqual([]);
});
