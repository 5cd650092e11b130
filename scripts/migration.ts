// With a name, writes the migration that brings the existing ones up to prisma/schema.
// With none, fails if there is such a migration to write.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { migrate, MIGRATIONS_DIR } from '../src/platform/database/migrate.js';
import { sqlToReachModels } from './support/schema-engine.js';
import { startScratchPostgres } from './support/scratch-postgres.js';

function writeMigration(name: string, sql: string): void {
  const last = Math.max(0, ...readdirSync(MIGRATIONS_DIR).map((entry) => Number.parseInt(entry, 10) || 0));
  const folder = join(MIGRATIONS_DIR, `${String(last + 1).padStart(4, '0')}_${name}`);
  mkdirSync(folder);
  writeFileSync(join(folder, 'migration.sql'), sql);
  console.log(`Wrote ${folder}/migration.sql. Add any checks, functions and triggers to it by hand.`);
}

const name = process.argv[2];
const postgres = await startScratchPostgres();
try {
  await migrate(postgres.url);
  const sql = await sqlToReachModels(postgres.url);
  if (name) {
    writeMigration(name, sql ?? '');
  } else if (sql === null) {
    console.log('The migrations match prisma/schema.');
  } else {
    console.error(
      `The migrations have drifted from prisma/schema. Run "npm run migration <name>" to add:\n\n${sql}`,
    );
    process.exitCode = 1;
  }
} finally {
  await postgres.stop();
}
