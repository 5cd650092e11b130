// Writes schema.graphql and the docs' reference tables from the code. With --check, fails instead when one is stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { printSchema } from 'graphql';
import { packagePath } from '../src/platform/package.js';
import { schema } from '../src/schema/schema.js';
import { limitsTable } from './reference/limits.js';
import { metricsTable } from './reference/metrics.js';
import { permissionsTable } from './reference/permissions.js';
import { strictLimitsTable } from './reference/rate-limits.js';
import { settingsTables } from './reference/settings.js';
import { formatted, withSection } from './support/markdown.js';

/** Each fills the part of its page between the lines `<!-- generated -->` and `<!-- /generated -->`. */
const TABLES: Record<string, () => string> = {
  'docs/identity.md': permissionsTable,
  'docs/limits.md': limitsTable,
  'docs/monitoring.md': metricsTable,
  'docs/rate-limits.md': strictLimitsTable,
  'docs/settings.md': settingsTables,
};

function read(file: string): string {
  return readFileSync(packagePath(file), 'utf8');
}

function refresh(file: string, text: string): void {
  if (read(file) === text) return;
  if (!process.argv.includes('--check')) return writeFileSync(packagePath(file), text);
  console.error(`${file} is stale. Run "npm run generate".`);
  process.exitCode = 1;
}

refresh('schema.graphql', `${printSchema(schema)}\n`);
for (const [file, content] of Object.entries(TABLES))
  refresh(file, await formatted(packagePath(file), withSection(read(file), 'generated', content())));
