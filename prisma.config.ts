import { defineConfig } from 'prisma/config';

process.env.CHECKPOINT_DISABLE = '1';

// `generate` would download a schema engine that it never runs. Other commands must not get this
// stand-in: with it they report success without doing anything.
if (process.argv.includes('generate')) process.env.PRISMA_SCHEMA_ENGINE_BINARY = process.execPath;

export default defineConfig({ schema: 'prisma/schema', migrations: { path: 'prisma/migrations' } });
