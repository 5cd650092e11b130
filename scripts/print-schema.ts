// Writes schema.graphql from the code. With --check, fails instead when the file is stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { printSchema } from 'graphql';
import { packagePath } from '../src/platform/package.js';
import { schema } from '../src/schema/schema.js';

const path = packagePath('schema.graphql');
const printed = `${printSchema(schema)}\n`;

if (!process.argv.includes('--check')) {
  writeFileSync(path, printed);
} else if (readFileSync(path, 'utf8') !== printed) {
  console.error('schema.graphql is stale. Run "npm run generate".');
  process.exitCode = 1;
}
