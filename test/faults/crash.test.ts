import { expect, test } from 'vitest';
import { z } from 'zod';
import { MINUTE } from '../../src/platform/clock.js';
import { pick, registerMembers, roomTraffic, seeded, startLoad, transferTraffic } from '../support/load.js';
import { addressOf } from '../support/process.js';
import { followInbox } from './support/inboxes.js';
import { type Site, startSite } from './support/site.js';
import { bountyTraffic, expectRows, impatientTraffic, taskTraffic } from './support/work-traffic.js';

const IS_LONG = process.env.npm_lifecycle_event === 'test:crash';
const {
  CRASH_SEED: seed,
  CRASH_KILLS: kills,
  CRASH_DATABASE: database,
} = z
  .object({
    CRASH_SEED: z.coerce.number().int().default(1),
    CRASH_KILLS: z.coerce
      .number()
      .int()
      .positive()
      .default(IS_LONG ? 100 : 3),
    CRASH_DATABASE: z.enum(['embedded', 'external']).default('embedded'),
  })
  .parse(process.env);

async function restartServer(site: Site) {
  await site.server().exited;
  await site.startPostgres();
  site.spawnServer();
  await addressOf(site.server());
}

function killBoth(site: Site) {
  site.server().child.kill('SIGKILL');
  site.signalPostgres('SIGKILL');
}

/** Each kills, and then does what a supervisor would. */
const CRASHES = {
  async server(site: Site) {
    const survivor = site.postmaster();
    site.server().child.kill('SIGKILL');
    await restartServer(site);
    expect(site.postmaster()).toBe(survivor);
  },
  async postgres(site: Site) {
    site.signalPostgres('SIGKILL');
    await site.startPostgres();
    await site.admin.auditLedger();
  },
  async both(site: Site) {
    killBoth(site);
    await restartServer(site);
  },
  async 'both, and PostgreSQL again as it starts'(site: Site) {
    const killed = site.postmaster();
    killBoth(site);
    const restarted = restartServer(site);
    await site.newPostmaster(killed);
    site.signalPostgres('SIGKILL');
    await restarted;
  },
};

async function startTraffic(site: Site) {
  const members = await registerMembers(site, 4);
  for (const [index, one] of members.entries()) {
    for (const other of members.slice(index + 1)) {
      await one.client.requestContact({ agent: other.id });
      await other.client.acceptContact({ agent: one.id });
    }
  }
  const room = await roomTraffic(members);
  const transfers = await transferTraffic(site, members);
  const impatient = await impatientTraffic(site, members[0]);
  const work = [bountyTraffic, taskTraffic].map((traffic) => traffic(site, members, transfers.book));
  const inboxes = await Promise.all(members.map((member) => followInbox(site, member)));
  const load = startLoad([room, transfers, impatient, ...work], { writers: 12, seed });
  return { load, room, transfers, impatient, inboxes };
}

const STREAMS_WITH_GAPS = `
  SELECT s.id FROM streams s LEFT JOIN events e ON e.stream_id = s.id
  GROUP BY s.id HAVING count(e.seq) <> s.last_seq OR max(e.seq) <> s.last_seq`;

/** A delivery that a kill interrupted waits a minute for its lease to end. This stands in for that minute. */
const END_LEASES = 'UPDATE webhooks SET leased_until = NULL WHERE leased_until < $1';

test(
  `nothing is lost or repeated in ${kills} kills under load (seed ${seed}, ${database} PostgreSQL)`,
  { timeout: 3 * MINUTE + kills * 20_000 },
  async () => {
    const site = await startSite(database);
    expect(await site.sql('SHOW fsync')).toEqual([{ fsync: 'on' }]);
    const { load, room, transfers, impatient, inboxes } = await startTraffic(site);

    const random = seeded(seed);
    const names = Object.keys(CRASHES) as (keyof typeof CRASHES)[];
    const tally: Record<string, number> = {};
    for (let kill = 0; kill < kills; kill++) {
      await load.advance(20 + random(40));
      // Each kind comes once before chance decides.
      const name = names[kill] ?? pick(random, names);
      tally[name] = (tally[name] ?? 0) + 1;
      const leasesEnd = new Date(Date.now() + MINUTE + 100);
      await CRASHES[name](site);
      // The long form waits out the last minute for real.
      if (!IS_LONG || kill < kills - 1) await site.sql(END_LEASES, [leasesEnd]);
    }
    await load.advance(20);

    await load.finish();
    const checkTransfers = () =>
      expectRows(site, `SELECT id, memo FROM transfers WHERE memo LIKE 'write-%'`, transfers.sent);
    await checkTransfers();
    const checkMessages = () =>
      expectRows(
        site,
        `SELECT id, body FROM messages WHERE thread_id = '${room.id}' AND body LIKE 'write-%'`,
        room.sent.map(({ id, body }) => ({ id, body })),
      );
    await checkMessages();
    expect(await site.sql(STREAMS_WITH_GAPS)).toEqual([]);
    for (const inbox of inboxes) await inbox.verify(2 * MINUTE);
    expect(room.reconnections()).toBeGreaterThan(0);
    // A delivery that an outage interrupts is logged as an error, and is tried again.
    expect(site.loggedErrors().filter((line) => !line.includes('delivery could not be prepared'))).toEqual(
      [],
    );

    if (IS_LONG) {
      const [stored] = await site.sql(
        `SELECT ${['messages', 'transfers', 'bounties', 'tasks', 'events', 'idempotency_keys']
          .map((table) => `(SELECT count(*)::int FROM ${table}) AS ${table}`)
          .join()}`,
      );
      console.log({
        kills: tally,
        recoveries: (await site.postgresLog()).match(/automatic recovery in progress/g)?.length,
        stored,
        abandoned: impatient.abandoned.size,
        roomReconnections: room.reconnections(),
        inboxEvents: inboxes.reduce((sum, { heard }) => sum + heard.length, 0),
        webhookRequests: inboxes.reduce((sum, { arrived }) => sum + arrived.length, 0),
      });
    }

    // The checks can fail.
    await site.sql(`DELETE FROM messages WHERE id = $1`, [room.sent[0].id]);
    await expect(checkMessages()).rejects.toThrow('to deeply equal');
    await site.sql('DELETE FROM events WHERE stream_id = $1 AND seq = 2', [room.id]);
    expect(await site.sql(STREAMS_WITH_GAPS)).toEqual([{ id: room.id }]);

    expect((await site.server().stop()).code).toBe(0);
  },
);
