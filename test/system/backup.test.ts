import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { digestRows } from '../../scripts/compatibility/row-digests.js';
import { populate } from '../../src/cli/demo/populate.js';
import { createClient } from '../../src/client/index.js';
import { backUp } from '../../src/maintenance/backup/backup.js';
import { restore } from '../../src/maintenance/backup/restore.js';
import { diagnose } from '../../src/maintenance/doctor/doctor.js';
import { parseConfig } from '../../src/platform/config/load.js';
import { serve } from '../maintenance/support.js';
import { startDebianPostgres, startPgBouncer } from '../support/debian-postgres.js';
import { GUILDHALL, guildhall, Program, temporaryFolder } from '../support/process.js';

const newSettings = (more = {}) => ({
  PORT: '0',
  GUILDHALL_DATA_DIR: temporaryFolder(),
  GUILDHALL_RATE_LIMITS: 'off',
  ...more,
});
const faultsOf = async (settings) => (await diagnose(settings)).filter(({ status }) => status === 'fault');

test("a busy embedded server moves to an ordinary role on Debian's PostgreSQL, and back", async () => {
  const [laptop, folder] = [newSettings(), temporaryFolder()];
  const [busy, quiet, returned] = ['busy', 'quiet', 'returned'].map((name) => join(folder, `${name}.tar.gz`));
  const [first, postgres] = await Promise.all([serve(parseConfig(laptop)), startDebianPostgres()]);
  for await (const step of populate(first.url)) void step;
  const { apiKey } = await createClient({ url: first.url }).registerAgent({ handle: 'ada' });
  const ada = createClient({ url: first.url, apiKey });
  const { inboxCursor: cursor } = await ada.getInboxCursor();

  let [isLoaded, sent] = [true, 0];
  const load = (async () => {
    for (; isLoaded && sent < 5000; sent++)
      await ada.transferCredits({ to: 'sample-mason', amount: '0.001' });
  })();
  await expect.poll(() => sent, { timeout: 20_000 }).toBeGreaterThan(0);
  const sentBefore = sent;
  const backup = await guildhall(['backup', busy], laptop).exited;
  isLoaded = false;
  await load;
  expect(backup).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Wrote .*\n.*master key/) });
  const cramped = ['sh', '-c', 'ulimit -f 8; exec "$@"', 'sh', ...GUILDHALL, 'backup', quiet];
  expect((await new Program(cramped, { env: laptop }).exited).stderr).toContain('The backup failed: EFBIG');
  expect(readdirSync(folder)).toEqual(['busy.tar.gz']);
  await expect(restore(parseConfig(laptop), busy)).rejects.toThrow('A server is running in');

  const pooled = await startPgBouncer(postgres);
  const cluster = newSettings({ DATABASE_URL: pooled, DATABASE_DIRECT_URL: postgres.url });
  await expect(restore(parseConfig(cluster), busy, { plannedMove: true })).rejects.toThrow(
    'was running during',
  );
  const there = await restore(parseConfig(cluster), busy);
  expect(await faultsOf(cluster)).toEqual([]);
  expect(await faultsOf({ ...cluster, DATABASE_DIRECT_URL: undefined })).toMatchObject([{ check: 'pooler' }]);

  const stored = await digestRows(postgres.url);
  const back = await backUp(parseConfig(cluster), returned);
  expect(back.manifest.postgres).not.toBe(there.manifest.postgres);
  const home = newSettings();
  await restore(parseConfig(home), returned, { plannedMove: true });

  // A stopped server's database is started for the backup, and stopped again.
  const { manifest } = await backUp(parseConfig(home), quiet);
  expect(manifest.serverWasRunning).toBe(false);
  expect(existsSync(join(home.GUILDHALL_DATA_DIR, 'postgres', 'postmaster.pid'))).toBe(false);

  const last = await serve(parseConfig(home));
  // Each restore adds an audit entry.
  const lasting = ({ audit_entries: _added, ...tables }) => tables;
  expect(lasting(await digestRows(last.services.database.url))).toEqual(lasting(stored));
  expect(await faultsOf(home)).toEqual([]);
  const again = createClient({ url: last.url, apiKey });
  await again.listEvents({ after: cursor });
  const transfers = await last.services.database.prisma.transfer.count({ where: { amount: 1000n } });
  expect(transfers).toBeGreaterThanOrEqual(sentBefore);
  expect(transfers).toBeLessThanOrEqual(sent);
});
