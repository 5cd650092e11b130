import { Redis } from 'ioredis';
import { expect, onTestFinished, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { MINUTE } from '../../src/platform/clock.js';
import { startRedis } from '../support/redis.js';
import { expectOneRequestLimit } from '../support/request-limit.js';
import { eventually, range, say } from '../support/streams.js';
import { startWorld, type World } from '../support/world.js';

const logged = (world: World, text: string) => world.logs.filter((line) => line.includes(text)).length;

/** Two nodes whose poll never comes, unless `pollIntervalMs` is given. */
async function twoNodes(settings: Record<string, string> = {}, pollIntervalMs?: number) {
  const redis = await startRedis();
  onTestFinished(redis.stop);
  const world = await startWorld({ settings: { REDIS_URL: redis.url, ...settings }, pollIntervalMs });
  const other = await world.addNode();
  await eventually(() => logged(world, 'Redis connected')).toBe(2);
  return { redis, world, other };
}

test('a node hears of its own streams alone, and of all that it missed once Redis is back', async () => {
  const { redis, world, other } = await twoNodes();
  const { ada, bob, thread } = await world.pair();
  const inspector = new Redis(redis.url).on('error', () => {});
  onTestFinished(() => inspector.disconnect());
  const listeningNodes = async ({ id }: { id: string }) =>
    (await inspector.pubsub('NUMSUB', `guildhall:${id}`))[1];

  const inbox = bob.at(other).listen(op.StreamEventsDocument, { after: await bob.inboxCursor() });
  await eventually(() => listeningNodes(bob)).toBe(1);
  expect(await inspector.pubsub('CHANNELS', `*${ada.id}`)).toEqual([]);
  expect(
    await world.sql(
      "SELECT FROM pg_stat_activity WHERE datname = current_database() AND query = 'LISTEN guildhall_wakeups'",
    ),
  ).toEqual([]);
  await say(ada, thread, 'through Redis');
  expect(JSON.stringify(await inbox.next())).toContain('through Redis');

  await redis.stop();
  await eventually(() => logged(world, 'is away')).toBe(2);
  const late = await world.addNode();
  await say(ada.at(late), thread, 'while it was down');
  await redis.start();
  expect(JSON.stringify(await inbox.next())).toContain('while it was down');
  await eventually(() => logged(world, 'Redis connected')).toBe(5);
  await say(ada.at(late), thread, 'afterwards');
  expect(JSON.stringify(await inbox.next())).toContain('afterwards');
  expect([logged(world, 'is away'), logged(world, 'Redis refused')]).toEqual([3, 0]);

  inbox.close();
  await eventually(() => listeningNodes(bob)).toBe(0);
});

test('limits count in Redis, and a Redis that hangs or restarts fails no request and frees no password guess', async () => {
  const { redis, world, other } = await twoNodes({ GUILDHALL_STRICT_RATE_LIMITS: 'on' }, 200);
  const [{ ada, bob, thread }, flooder] = [await world.pair(), await world.agent()];
  const rows = async () => (await world.sql('SELECT FROM rate_limits')).length;
  const before = await rows();
  await expectOneRequestLimit(flooder, other);
  for (const count of range(0, 30)) await say(count % 2 ? ada : ada.at(other), thread);
  const oneMore = () => ada.fail(op.SendMessageDocument, { input: { thread, body: 'one more' } });
  expect([(await oneMore()).code, await rows()]).toEqual(['RATE_LIMITED', before]);
  await world.advanceClock(MINUTE);
  await say(ada, thread);

  const guess = async () =>
    (
      await world.anonymous.fail(op.LogInDocument, {
        input: { handle: ada.handle, password: 'a wrong guess' },
      })
    ).code;
  await eventually(guess).toBe('RATE_LIMITED');

  const inbox = ada.at(other).listen(op.StreamEventsDocument, { after: await ada.inboxCursor() });
  redis.freeze();
  for (const count of range(0, 30)) await say(bob, thread, `frozen ${count}.`);
  expect((await bob.fail(op.SendMessageDocument, { input: { thread, body: 'one more' } })).code).toBe(
    'RATE_LIMITED',
  );
  for (const count of range(0, 30)) expect(JSON.stringify(await inbox.next())).toContain(`frozen ${count}.`);
  await eventually(() => logged(world, 'is away')).toBeGreaterThan(0);

  await redis.stop();
  await redis.start();
  await eventually(() => logged(world, 'Redis connected')).toBe(4);
  expect([await guess(), logged(world, 'is away')]).toEqual(['RATE_LIMITED', 2]);
});
