import { expect, test } from 'vitest';
import { eventually } from '../support/streams.js';
import { startWorld } from '../support/world.js';
import { hook, sendTest, settings, settled } from './support.js';

test('a database fault while a job is being finished ends neither the process nor the deliveries', async () => {
  const world = await startWorld({ settings, pollIntervalMs: 100 });
  await world.sql(`
    CREATE SEQUENCE endings;
    CREATE FUNCTION fail_once() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN
      IF nextval('public.endings') = 1 THEN RAISE EXCEPTION 'the disk is full'; END IF;
      RETURN OLD;
    END $$;
    CREATE TRIGGER fail_once BEFORE DELETE ON graphile_worker._private_jobs FOR EACH ROW EXECUTE FUNCTION fail_once()`);
  const ada = await world.agent();
  const target = await hook(ada);

  await sendTest(ada, target.id);
  await target.answer();
  await settled(world, ada, target.id, { status: 'DELIVERED' });
  await eventually(() => world.logs.some((line) => line.includes('delivery workers ended'))).toBe(true);

  const { id } = await sendTest(ada, target.id);
  expect((await target.answer()).headers['webhook-id']).toBe(id);
});
