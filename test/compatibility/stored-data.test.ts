import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DATA_SETS, type Expectations } from '../../scripts/compatibility/data-set.js';
import { ask } from '../../scripts/compatibility/readings.js';
import { digestRows } from '../../scripts/compatibility/row-digests.js';
import { createClient } from '../../src/client/index.js';
import { restore } from '../../src/maintenance/backup/restore.js';
import { VERSION } from '../../src/platform/package.js';
import { newHome, serve, sql } from '../maintenance/support.js';

const versions = readdirSync(DATA_SETS).flatMap((name) => /^(.+)\.tar\.gz$/.exec(name)?.[1] ?? []);

test('this version has a data set', () => {
  expect(versions).toContain(VERSION);
});

test.each(versions)('what %s stored opens whole', async (version) => {
  const { tables, readings, login }: Expectations = JSON.parse(
    readFileSync(join(DATA_SETS, `${version}.json`), 'utf8'),
  );
  const home = await newHome();
  const { manifest } = await restore(home, join(DATA_SETS, `${version}.tar.gz`), { plannedMove: true });
  expect(manifest.tables.map(({ name }) => name).toSorted()).toEqual(Object.keys(tables).toSorted());

  // A later release may add rows and columns. It may not lose or change any.
  const restored = await digestRows(home.DATABASE_URL, tables);
  for (const [name, { rows }] of Object.entries(tables))
    expect(restored[name].rows.split(' '), name).toEqual(expect.arrayContaining(rows.split(' ')));

  const server = await serve(home, { clock: { now: () => new Date(manifest.takenAt) } });
  for (const { answer, ...question } of readings)
    expect({ ...question, answer: await ask(server.url, question) }).toMatchObject({ ...question, answer });

  const { apiKey } = await createClient({ url: server.url }).logIn(login);
  await createClient({ url: server.url, apiKey }).transferCredits({ to: 'bob', amount: 1 });
  const wallets = await sql(home, "SELECT id, sealed_secret FROM wallets WHERE provider = 'LOCAL'");
  expect(wallets).not.toEqual([]);
  for (const { id, sealed_secret } of wallets)
    expect(server.services.vault.open(sealed_secret, id)).toMatch(/^0x[\da-f]{64}$/);
});
