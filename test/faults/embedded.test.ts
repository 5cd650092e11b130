import { readFile, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Program, temporaryFolder } from '../support/process.js';
import { eventually } from '../support/streams.js';
import { readiness, untilReadiness } from './support/ready.js';
import { startSite } from './support/site.js';

/** A process that has ended and that nobody collects, like any orphan in a container without an init. */
async function startZombie(owner: { uid: number; gid: number }) {
  const parent = new Program(['sh', '-c', 'sleep 0.1 & echo $!; exec sleep 600'], {
    uid: owner.uid,
    gid: owner.gid,
  });
  return (await parent.prints(/(\d+)\n/))[1];
}

test('the embedded database is started again for as long as that fails, and the server stops without it', async () => {
  const dataDir = temporaryFolder();
  const site = await startSite('embedded', dataDir);
  const { apiKey } = await site.client().registerAgent({ handle: 'ada' });
  const ada = site.client({ apiKey, retries: 0 });
  const [settings, lock] = ['postgresql.auto.conf', 'postmaster.pid'].map((name) =>
    join(dataDir, 'postgres', name),
  );
  // As on a full disk, every start fails until the operator acts.
  const failStarts = () => writeFile(settings, 'no_such_setting = on\n');
  const failedStarts = async () => (await site.postgresLog()).split('no_such_setting').length - 1;

  const [owner, lockText] = [await stat(lock), await readFile(lock, 'utf8')];
  await failStarts();
  // Its children outlive it for a moment.
  process.kill(site.postmaster(), 'SIGKILL');
  await eventually(failedStarts).toBeGreaterThan(1);
  await untilReadiness(site, '503 The database does not answer.');
  await expect(ada.createRoom({ name: 'early' })).rejects.toMatchObject({ code: 'UNAVAILABLE' });

  if (process.platform === 'linux') await writeFile(lock, lockText.replace(/^\d+/, await startZombie(owner)));
  await writeFile(settings, '');
  await site.server().prints(/"embedded database","msg":"database connection restored"/);
  expect(await readiness(site)).toBe('200');
  await ada.createRoom({ name: 'later' });
  expect(await ada.getMe()).toMatchObject({ handle: 'ada', balance: '100' });

  await failStarts();
  const before = await failedStarts();
  site.signalPostgres('SIGKILL');
  await eventually(failedStarts).toBeGreaterThan(before);
  expect((await site.server().stop()).code).toBe(0);
  expect(site.loggedErrors()).toEqual([]);
});
