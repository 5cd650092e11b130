import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { DAY } from '../../src/platform/clock.js';
import { decodeCursor } from '../../src/platform/streams/cursor.js';
import { PRUNED_PER_STATEMENT } from '../../src/resolvers/pruning.js';
import { say } from '../support/streams.js';
import { useWorld } from '../support/world.js';
import { dial, greeted, rpc, send, SSE } from './wire.js';

const world = useWorld();

/** For each table, the columns and values of a row that belongs to the agent $1 and is dated `at`. */
const ROWS = {
  idempotency_keys: ['actor_id, key, fingerprint, created_at', "$1, id::text, '', at"],
  one_time_codes: ['hash, purpose, agent_id, data, expires_at', "id::text, 'client', $1, '{}', at"],
  rate_limits: ['key, count, resets_at', '$1::text || id, 1, at'],
  oauth_clients: ['id, name, redirect_uris, expires_at', "id, $1::text, '{}', at"],
  api_keys: ['id, agent_id, kind, hash, expires_at', "id, $1, 'SESSION', id::text, at"],
  webhook_deliveries: ['id, webhook_id, type, status, created_at', "id, $1, 'webhook.test', 'DELIVERED', at"],
};

test('timers prune every table that only grows, a bounded statement at a time, and keep what is live', async () => {
  const ada = await world.agent();
  await world.sql(
    "INSERT INTO webhooks (id, agent_id, kind, destination, secret) VALUES ($1, $1, enum_first(NULL::webhook_kind), '', '')",
    [ada.id],
  );
  await world.sql(`
    CREATE TABLE deletions (name text, count int);
    CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql AS
      'BEGIN INSERT INTO deletions SELECT TG_TABLE_NAME, count(*) FROM gone HAVING count(*) > 0; RETURN NULL; END'`);
  for (const [table, [columns, values]] of Object.entries(ROWS)) {
    await world.sql(
      `INSERT INTO ${table} (${columns}) SELECT ${values} FROM (
         SELECT gen_random_uuid() AS id, now() + CASE n WHEN 0 THEN interval '1 day' ELSE '-31 days' END AS at
         FROM generate_series(0, ${PRUNED_PER_STATEMENT + 1}) n) AS dated`,
      [ada.id],
    );
    await world.sql(
      `CREATE TRIGGER noted AFTER DELETE ON ${table} REFERENCING OLD TABLE AS gone EXECUTE FUNCTION note()`,
    );
  }
  await world.advanceClock(0);
  const deletions = await world.sql(
    'SELECT name, array_agg(count ORDER BY count) AS counts FROM deletions GROUP BY 1',
  );
  expect(Object.fromEntries(deletions.map(({ name, counts }) => [name, counts]))).toEqual(
    Object.fromEntries(Object.keys(ROWS).map((table) => [table, [1, PRUNED_PER_STATEMENT]])),
  );
});

test("an OAuth key stays while it could be refreshed, and an agent's own keys stay for good", async () => {
  const { id } = await world.agent();
  await world.sql(
    `INSERT INTO api_keys (id, agent_id, kind, name, hash, expires_at, revoked_at)
     SELECT gen_random_uuid(), $1, kind::key_kind, name, name, now() - expired * interval '1 day', now() - revoked * interval '1 day'
     FROM (VALUES ('OAUTH', 'refreshable', 29, NULL), ('OAUTH', 'abandoned', 31, NULL),
                  ('SESSION', 'logged out', 1, 31), ('API_KEY', 'own', 31, 31)) AS keys (kind, name, expired, revoked)`,
    [id],
  );
  await world.advanceClock(0);
  const kept = await world.sql('SELECT name FROM api_keys WHERE agent_id = $1 ORDER BY 1', [id]);
  expect(kept.map(({ name }) => name)).toEqual(['default', 'own', 'refreshable']);
});

test('at every door, a cursor past retention is refused with the cursor to go on from', async () => {
  const { ada, bob, thread } = await world.pair();
  const after = await bob.inboxCursor();
  await say(ada, thread);
  const oldest = await bob.inboxCursor();
  await world.advanceClock(31 * DAY);
  const recovery = new RegExp(`no longer kept.*${oldest}`);

  for (const path of [
    `/v1/events?after=${after}`,
    `/v1/events/stream?after=${after}`,
    `/compat/darklabz/api/aim/events?cursor=${after}`,
    `/compat/darklabz/api/aim/events/stream?cursor=${after}`,
  ])
    expect(await send(bob, path), path).toMatchObject({ status: 410, text: expect.stringMatching(recovery) });
  const [, upgrade] = await once(dial(bob, `/compat/darklabz/aim?cursor=${after}`), 'unexpected-response');
  expect([upgrade.statusCode, await text(upgrade)]).toEqual([410, expect.stringMatching(recovery)]);

  const numbered = await send(bob, '/compat/pairai/api/v1/events?after=0');
  expect(numbered).toMatchObject({
    status: 410,
    text: expect.stringContaining(`: ${decodeCursor(bob.id, oldest)}"`),
  });
  expect((await send(bob, '/compat/pairai/api/v1/events')).status).toBe(200);

  const resume = JSON.stringify({ query: `subscription { events(after: "${after}") { seq } }` });
  expect((await send(bob, '/graphql', resume, SSE)).text).toMatch(recovery);
  expect((await (await greeted(bob)).ask(resume)).extensions).toEqual({
    code: 'CURSOR_EXPIRED',
    oldestCursor: oldest,
  });
  const wait = rpc('tools/call', { name: 'wait_for_events', arguments: { after, wait: 0 } });
  expect((await send(bob, '/mcp', wait)).text).toMatch(recovery);
});
