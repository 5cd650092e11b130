import { randomBytes } from 'node:crypto';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import S3rver from 's3rver';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { ProgressLines } from '../../src/cli/progress.js';
import * as op from '../../src/client/generated/operations.js';
import { backUp } from '../../src/maintenance/backup/backup.js';
import { PART_BYTES } from '../../src/maintenance/backup/format.js';
import { readArchive } from '../../src/maintenance/backup/read-archive.js';
import { restore } from '../../src/maintenance/backup/restore.js';
import { writeArchive } from '../../src/maintenance/backup/write-archive.js';
import { migrate, MIGRATIONS_DIR } from '../../src/platform/database/migrate.js';
import { download, sha256, stream, upload } from '../files/support.js';
import { hook, sendTest, settings } from '../push/support.js';
import { guildhall, temporaryFolder } from '../support/process.js';
import { ADMIN_SECRET, createDatabase, useWorld } from '../support/world.js';
import { newHome, serve, sql } from './support.js';

const world = useWorld({ settings });
const folder = mkdtempSync(join(tmpdir(), 'guildhall-test-'));
afterAll(() => rmSync(folder, { recursive: true }));
const archive = join(folder, 'backup.tar.gz');
const newPath = () => join(temporaryFolder(), 'backup.tar.gz');
const source = () => world.server.services.config;
const LARGE = Buffer.concat([Buffer.alloc(PART_BYTES), randomBytes(100)]);
const OTHER_KEY = 'another-master-key-of-32-characters';

let scene;
beforeAll(async () => {
  const { ada, bob, thread } = await world.pair();
  const limits = { perTransferLimit: '9', dailyLimit: '9', approvalForNewRecipient: false };
  await ada.run(op.SetWalletPolicyDocument, { input: limits });
  const pay = async () =>
    (
      await ada.run(op.CreateTransferIntentDocument, {
        input: { recipient: `0x${'1'.repeat(40)}`, amount: 1 },
      })
    ).createTransferIntent.id;
  const [waiting, started] = [await pay(), await pay()];
  await world.sql('UPDATE transfer_intents SET started_at = now() WHERE id = $1', [started]);
  scene = { ada, bob, thread, waiting, started, file: await stream(ada, thread, LARGE) };
  await backUp(source(), archive);
});

/** A copy with a right checksum, in which `change` has had its way with the members. */
async function altered(change: (members: Map<string, Buffer>) => void) {
  const members = new Map<string, Buffer>();
  for await (const { name, parts } of readArchive(archive, {}, '')) {
    const chunks = [];
    for await (const part of parts) chunks.push(part);
    members.set(name, Buffer.concat(chunks));
  }
  change(members);
  const path = newPath();
  await writeArchive(path, {}, async (add) => {
    for (const [name, content] of members) await add(name, [content]);
  });
  return path;
}

const replacing = (name, from, to) => (members) =>
  members.set(name, Buffer.from(String(members.get(name)).replace(from, to)));

function withMigration(text: string) {
  const directory = temporaryFolder();
  cpSync(MIGRATIONS_DIR, directory, { recursive: true });
  mkdirSync(join(directory, '9999_later'));
  writeFileSync(join(directory, '9999_later', 'migration.sql'), text);
  return directory;
}

async function expectUntouched(home) {
  expect(
    readdirSync(home.GUILDHALL_DATA_DIR, { recursive: true }).filter((name) => name !== 'files'),
  ).toEqual([]);
  const left = await sql(
    home,
    `SELECT pg_describe_object(classid, objid, 0) AS name FROM pg_depend
     WHERE refobjid = 'public'::regnamespace AND classid <> 'pg_extension'::regclass
       AND objid NOT IN (SELECT objid FROM pg_depend WHERE deptype = 'e')
     UNION SELECT nspname FROM pg_namespace WHERE nspname = 'graphile_worker'`,
  );
  expect(left).toEqual([]);
}

test('a restore takes newer migrations, holds the wallets, and leaves the guards in place', async () => {
  const { ada, bob, waiting, started, file } = scene;
  const home = await newHome({ GUILDHALL_ADMIN_SECRET: ADMIN_SECRET });
  const migrationsDir = withMigration('CREATE TABLE later AS SELECT handle FROM agents');
  expect(await restore(home, archive, { migrationsDir })).toMatchObject({
    newerMigrations: ['9999_later'],
    secrets: ['master-key', 'folder-id'],
    frozenWallets: 1,
    rejectedIntents: 1,
  });
  expect(await sql(home, 'SELECT * FROM later')).toContainEqual({ handle: ada.handle });
  await sql(home, "DELETE FROM _prisma_migrations WHERE migration_name = '9999_later'");

  const server = await serve(home);
  const intent = async (id) =>
    (await ada.at(server).run(op.GetTransferIntentDocument, { id })).transferIntent;
  expect(await intent(waiting)).toMatchObject({
    status: 'REJECTED',
    reason: expect.stringContaining('may have been paid'),
  });
  expect(await intent(started)).toMatchObject({ status: 'ALLOWED' });
  expect((await ada.at(server).run('{ wallet { frozenAt } }')).wallet.frozenAt).not.toBeNull();
  const actions = (await sql(home, 'SELECT action FROM audit_entries')).map(({ action }) => action);
  expect(actions).toEqual(
    expect.arrayContaining(['wallet.frozen', 'wallet.intent_rejected', 'server.restored']),
  );
  expect(sha256(Buffer.from(await (await download(bob.at(server), file)).arrayBuffer()))).toBe(sha256(LARGE));

  await ada.at(server).run(op.TransferCreditsDocument, { input: { to: bob.id, amount: 1 } });
  expect(await world.admin.at(server).run('{ ledgerAudit { balanced } }')).toEqual({
    ledgerAudit: { balanced: true },
  });
  const guards = `SELECT conname AS name, convalidated::text AS state FROM pg_constraint WHERE connamespace = 'public'::regnamespace
    UNION ALL SELECT tgname, tgenabled::text FROM pg_trigger WHERE NOT tgisinternal ORDER BY 1, 2`;
  expect(await sql(home, guards)).toEqual(await world.sql(guards));
});

test('files that come and go during a backup leave it whole, and a waiting delivery goes out after it', async () => {
  const { ada, bob, thread } = scene;
  const doomed = await upload(ada, thread);
  const webhook = await hook(bob, { eventTypes: ['bounty.expired'] });
  await world.sql("UPDATE webhooks SET paused_until = now() + interval '1 hour'");
  await sendTest(bob, webhook.id);

  const path = newPath();
  let added;
  const storage = world.server.services.blobs;
  async function read(key) {
    if (key === doomed.id) {
      await ada.run(op.DeleteFileDocument, { input: { file: doomed.id } });
      added = await upload(ada, thread, { base64: btoa('Added') });
    }
    return storage.read(key);
  }
  const { manifest } = await backUp(source(), path, { storage: { ...storage, read } });
  expect(manifest.files).toBe(2);

  const s3 = new S3rver({
    address: '127.0.0.1',
    port: 0,
    silent: true,
    directory: temporaryFolder(),
    configureBuckets: [{ name: 'files' }],
  });
  const bucket = {
    GUILDHALL_S3_URL: `http://127.0.0.1:${(await s3.run()).port}/files`,
    GUILDHALL_S3_ACCESS_KEY_ID: 'S3RVER',
    GUILDHALL_S3_SECRET_ACCESS_KEY: 'S3RVER',
  };
  onTestFinished(() => {
    const closed = s3.close();
    s3.httpServer?.closeAllConnections();
    return closed;
  });
  // A server has started on this database, but nobody has used it.
  const home = await newHome({ ...settings, ...bucket, DATABASE_URL: await createDatabase() });
  expect(await restore(home, path, { plannedMove: true })).toMatchObject({ frozenWallets: 0 });
  const server = await serve(home, { clock: { now: () => new Date(Date.now() + 7_200_000) } });
  expect(await (await download(bob.at(server), added)).text()).toBe('Added');
  expect((await download(bob.at(server), doomed)).status).toBe(404);
  expect((await backUp(home, newPath())).manifest.files).toBe(2);

  await server.timers.runAll();
  expect((await webhook.answer()).json).toMatchObject({ type: 'webhook.test' });
});

test('an archive is private, appears only when whole, and replaces nothing unasked', async () => {
  expect(statSync(archive).mode & 0o777).toBe(0o600);
  await expect(backUp(source(), archive)).rejects.toThrow('add --force');

  const [directory, stop] = [temporaryFolder(), new AbortController()];
  const path = join(directory, 'backup.tar.gz');
  writeFileSync(path, 'earlier');
  const onProgress = (step) => step === 'Copying the database' && stop.abort(new Error('Stopped'));
  await expect(backUp(source(), path, { force: true, signal: stop.signal, onProgress })).rejects.toThrow(
    'Stopped',
  );
  expect([readdirSync(directory), readFileSync(path, 'utf8')]).toEqual([['backup.tar.gz'], 'earlier']);
});

test('a backup does not silently lack a file or the master key', async () => {
  await expect(backUp({ ...source(), GUILDHALL_DATA_DIR: temporaryFolder() }, newPath())).rejects.toThrow(
    'lack the master key',
  );
  const stored = join(source().GUILDHALL_DATA_DIR, 'files', scene.file.id);
  renameSync(stored, `${stored}.away`);
  onTestFinished(() => renameSync(`${stored}.away`, stored));
  await expect(backUp(source(), newPath())).rejects.toThrow(`file ${scene.file.id} is not in storage`);
  await world.sql('CREATE TABLE crm_notes (note text)');
  expect(await backUp(source(), newPath(), { skipMissingFiles: true })).toMatchObject({
    manifest: { missingFiles: 1 },
    foreignTables: ['crm_notes'],
  });
});

test('a restore refuses what it cannot trust, and changes nothing', async () => {
  const home = await newHome();
  const whole = readFileSync(archive);
  const tar = gunzipSync(whole);
  const saved = (bytes) => {
    const path = newPath();
    writeFileSync(path, bytes);
    return path;
  };
  const edited = Buffer.from(tar);
  edited[edited.indexOf(scene.ada.handle)] ^= 1;
  const cases = [
    [saved(''), 'not a Guildhall backup'],
    [saved('Some notes'), 'not a Guildhall backup'],
    [saved(whole.subarray(0, whole.length / 2)), 'cut short'],
    [saved(whole.subarray(0, -4)), 'cut short'],
    [saved(gzipSync(tar.subarray(0, tar.lastIndexOf('checksum\0')))), 'it has no checksum'],
    [saved(gzipSync(edited)), 'does not match its checksum'],
    [
      await altered((members) => members.set('files/../escaped', Buffer.from('x'))),
      'named "files/../escaped"',
    ],
    [await altered((members) => members.delete('tables/agents')), 'not those that its manifest lists'],
    [await altered(replacing('guildhall.json', '"format":1', '"format":2')), /newer release .* format 2/],
    [
      await altered(replacing('manifest.json', '0001_tables', '9999_later')),
      /newer release .* migration 9999_later/,
    ],
    [
      await altered((members) => members.delete('secrets/master-key')),
      'Set GUILDHALL_MASTER_KEY to that key',
    ],
  ];
  for (const [path, cause] of cases) await expect(restore(home, path)).rejects.toThrow(cause);
  await expect(restore({ ...home, GUILDHALL_MASTER_KEY: OTHER_KEY }, archive)).rejects.toThrow(
    'GUILDHALL_MASTER_KEY holds another master key',
  );
  await expectUntouched(home);

  await sql(home, 'CREATE TABLE messages (body text)');
  await expect(restore(home, archive)).rejects.toThrow('names that Guildhall needs');
  await expect(restore({ ...home, DATABASE_URL: world.databaseUrl }, archive)).rejects.toThrow('holds data');
  const unused = await newHome({ DATABASE_URL: await createDatabase() });
  await serve(unused);
  await expect(restore({ ...home, DATABASE_URL: unused.DATABASE_URL }, archive)).rejects.toThrow(
    'is connected to the database',
  );
  await expect(restore(unused, archive)).rejects.toThrow('master-key holds another master key');
});

test('a restore that fails at its last step leaves nothing, and one that is cut off keeps servers out until it is redone', async () => {
  const home = await newHome();
  await expect(restore(home, archive, { migrationsDir: withMigration('SELECT 1 / 0') })).rejects.toThrow(
    '9999_later failed',
  );
  await expectUntouched(home);

  const migrationsDir = withMigration('SELECT pg_terminate_backend(pg_backend_pid())');
  await expect(restore(home, archive, { migrationsDir })).rejects.toThrow('9999_later failed');
  await expect(migrate(home.DATABASE_URL)).rejects.toThrow('did not finish');

  const { DATABASE_URL, GUILDHALL_DATA_DIR } = home;
  const { code, stdout, stderr } = await guildhall(['restore', archive], { DATABASE_URL, GUILDHALL_DATA_DIR })
    .exited;
  expect(stdout).toMatch(
    /^Restored \d+ rows and 1 file, as of .*\n[^]*Froze 1 wallet and rejected 1 waiting intent/,
  );
  expect(stderr).toContain('Loading the database: 100%\n');
  expect([code, await migrate(DATABASE_URL)]).toEqual([0, []]);
});

test.each([
  [true, '\r\u001B[KCopying: 10%\r\u001B[KCopying: 100%\n\r\u001B[KChecking\n'],
  [false, 'Copying: 10%\nCopying: 100%\nChecking\n'],
])('progress, with isTTY %s', (isTTY, expected) => {
  const now = vi.spyOn(performance, 'now').mockReturnValue(0);
  let text = '';
  const progress = new ProgressLines({ isTTY, write: (more) => (text += more) });
  for (let done = 1; done <= 10; done++) progress.show('Copying', done, 10);
  progress.show('Checking');
  progress.end();
  now.mockRestore();
  expect(text).toBe(expected);
});
