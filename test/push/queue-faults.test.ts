import { expect, test } from 'vitest';
import { eventually } from '../support/streams.js';
import { startWorld, type World } from '../support/world.js';
import { hook, sendTest, settings, settled } from './support.js';

/** The first try to remove a finished job fails. */
async function worldThatFailsOnce() {
  const world = await startWorld({ settings, pollIntervalMs: 100 });
  await world.sql(`
    CREATE SEQUENCE endings;
    CREATE FUNCTION fail_once() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN
      IF nextval('public.endings') = 1 THEN RAISE EXCEPTION 'the disk is full'; END IF;
      RETURN OLD;
    END $$;
    CREATE TRIGGER fail_once BEFORE DELETE ON graphile_worker._private_jobs FOR EACH ROW EXECUTE FUNCTION fail_once()`);
  return world;
}

function workersEnded(world: World) {
  return eventually(() => world.logs.some((line) => line.includes('delivery workers ended'))).toBe(true);
}

test('a database fault while a job is being finished ends neither the process nor the deliveries', async () => {
  const world = await worldThatFailsOnce();
  const ada = await world.agent();
  const target = await hook(ada);

  await sendTest(ada, target.id);
  await target.answer();
  await settled(world, ada, target.id, { status: 'DELIVERED' });
  await workersEnded(world);

  const { id } = await sendTest(ada, target.id);
  expect((await target.answer()).headers['webhook-id']).toBe(id);
});

test('workers that were busy during such a fault are replaced too', async () => {
  const world = await worldThatFailsOnce();
  const ada = await world.agent();
  const busy = [];
  for (let count = 0; count < 5; count++) {
    const target = await hook(ada);
    await sendTest(ada, target.id);
    busy.push({ target, request: await target.hold() });
  }

  for (const { target, request } of busy) {
    request.response.end();
    await settled(world, ada, target.id, { status: 'DELIVERED' });
  }
  await workersEnded(world);

  const { target } = busy[0];
  const { id } = await sendTest(ada, target.id);
  expect((await target.answer()).headers['webhook-id']).toBe(id);
});
