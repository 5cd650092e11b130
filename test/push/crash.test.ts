import { expect, test } from 'vitest';
import { MINUTE } from '../../src/platform/clock.js';
import { addressOf, guildhall } from '../support/process.js';
import { holdLock, say } from '../support/streams.js';
import { startWorld } from '../support/world.js';
import { hook, settings, settled } from './support.js';

test.each(['before', 'during'])('a delivery happens although the server is killed %s it', async (moment) => {
  const world = await startWorld({ settings });
  const { ada, bob, thread } = await world.pair();
  const target = await hook(bob);
  await world.server.stop();
  const server = guildhall(['serve'], {
    ...settings,
    PORT: '0',
    DATABASE_URL: world.databaseUrl,
    GUILDHALL_DATA_DIR: world.server.services.config.GUILDHALL_DATA_DIR,
  });
  const doomed = { url: await addressOf(server) };

  // The lock lets the mutation commit, and keeps any worker from starting on its delivery.
  const lock =
    moment === 'before' ? await holdLock(world, 'SELECT FROM webhooks FOR NO KEY UPDATE') : undefined;
  await say(ada.at(doomed), thread, 'survives');
  if (!lock) await target.hold();
  await server.stop('SIGKILL');
  await lock?.release();
  expect(target.seen).toHaveLength(lock ? 0 : 1);

  world.server = await world.addNode();
  await world.advanceClock(2 * MINUTE);
  const { json, headers } = await target.answer();
  expect(json.subject.body).toBe('survives');
  await settled(world, bob.at(world), target.id, { id: headers['webhook-id'], status: 'DELIVERED' });

  const jobs = 'graphile_worker._private_jobs';
  await world.sql(`UPDATE ${jobs} SET locked_at = now() - interval '1 hour' WHERE locked_at < $1`, [
    new Date(),
  ]);
  await world.advanceClock(0);
  expect(await world.sql(`SELECT FROM ${jobs} WHERE locked_at < now() - interval '10 minutes'`)).toEqual([]);
});
