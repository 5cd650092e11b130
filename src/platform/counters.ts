import { REDIS_PREFIX } from './redis.js';
import type { Services } from './services.js';

/** Uses to add under a key. `resetsAt` ends the window that they open, if none is open. */
export interface Addition {
  key: string;
  uses: number;
  resetsAt: number;
}

/** What all nodes together have counted under a key. */
export interface Tally {
  key: string;
  count: number;
  resetsAt: number;
}

// Rows are locked in order, since nodes share keys.
const ADD_IN_DATABASE = {
  name: 'count_uses',
  text: `INSERT INTO rate_limits AS r (key, count, resets_at)
         SELECT * FROM unnest($2::text[], $3::int[], $4::timestamptz[]) ORDER BY 1
         ON CONFLICT (key) DO UPDATE SET
           count = excluded.count + CASE WHEN r.resets_at <= $1 THEN 0 ELSE r.count END,
           resets_at = CASE WHEN r.resets_at <= $1 THEN excluded.resets_at ELSE r.resets_at END
         RETURNING key, count, resets_at`,
};

const ADD_IN_REDIS = `
  local now, tallies = tonumber(ARGV[1]), {}
  for i, key in ipairs(KEYS) do
    local resetsAt = tonumber(redis.call('HGET', key, 'resetsAt') or 0)
    if resetsAt <= now then
      resetsAt = tonumber(ARGV[2 * i + 1])
      redis.call('HSET', key, 'count', 0, 'resetsAt', ARGV[2 * i + 1])
      redis.call('PEXPIRE', key, math.max(1, resetsAt - now))
    end
    tallies[i] = { redis.call('HINCRBY', key, 'count', ARGV[2 * i]), resetsAt }
  end
  return tallies`;

/** Counts in PostgreSQL. No key may be given twice. */
export async function countInDatabase(
  { database, clock }: Services,
  additions: Addition[],
): Promise<Tally[]> {
  const rows = await database.query<{ key: string; count: number; resetsAt: Date }>(ADD_IN_DATABASE, [
    clock.now(),
    additions.map(({ key }) => key),
    additions.map(({ uses }) => uses),
    additions.map(({ resetsAt }) => new Date(resetsAt)),
  ]);
  return rows.map(({ key, count, resetsAt }) => ({ key, count, resetsAt: resetsAt.getTime() }));
}

/** Counts in Redis while it answers, and otherwise in PostgreSQL. Neither knows of the other's counts. */
export async function countCheaply(services: Services, additions: Addition[]): Promise<Tally[]> {
  const tallies = await services.redis?.ask(async (client) => {
    const answers = (await client.eval(
      ADD_IN_REDIS,
      additions.length,
      ...additions.map(({ key }) => `${REDIS_PREFIX}limit:${key}`),
      services.clock.now().getTime(),
      ...additions.flatMap(({ uses, resetsAt }) => [uses, resetsAt]),
    )) as [number, number][];
    return answers.map(([count, resetsAt], index) => ({ key: additions[index]?.key ?? '', count, resetsAt }));
  });
  return tallies ?? countInDatabase(services, additions);
}
