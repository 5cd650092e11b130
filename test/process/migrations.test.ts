import { appendFileSync, cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { migrate, MIGRATIONS_DIR } from '../../src/platform/database/migrate.js';
import { temporaryFolder } from '../support/process.js';
import { createDatabase } from '../support/world.js';

function copyOfMigrations() {
  const folder = temporaryFolder();
  cpSync(MIGRATIONS_DIR, folder, { recursive: true });
  mkdirSync(join(folder, '9999_later'));
  return { folder, later: join(folder, '9999_later', 'migration.sql') };
}

test('nodes that start together apply each migration once', async () => {
  const url = await createDatabase('template0');
  const applied = await Promise.all([migrate(url), migrate(url), migrate(url)]);
  expect(applied.flat()).toEqual(readdirSync(MIGRATIONS_DIR).filter((name) => /^\d/.test(name)));
});

test('a failing migration leaves nothing behind, and applies once mended', async () => {
  const [url, { folder, later }] = [await createDatabase(), copyOfMigrations()];
  writeFileSync(later, 'CREATE TABLE later (id int); SELECT 1 / 0;');
  await expect(migrate(url, folder)).rejects.toThrow(
    '9999_later failed and was rolled back: division by zero',
  );
  writeFileSync(later, 'CREATE TABLE later (id int);');
  expect(await migrate(url, folder)).toEqual(['9999_later']);
});

test('an edited migration and a database newer than the code are refused', async () => {
  const [url, { folder, later }] = [await createDatabase(), copyOfMigrations()];
  writeFileSync(later, 'SELECT 1;');
  await migrate(url, folder);
  await expect(migrate(url)).rejects.toThrow('The database is newer than this release');
  appendFileSync(later, '-- edited');
  await expect(migrate(url, folder)).rejects.toThrow('9999_later was edited after it was applied');
});
