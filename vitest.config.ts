import { createRequire } from 'node:module';
import { defineConfig } from 'vitest/config';

const globalSetup = 'test/support/postgres.ts';

export default defineConfig({
  // Vite would load graphql's ES modules beside the CommonJS copy that its dependents load.
  resolve: { alias: [{ find: /^graphql$/, replacement: createRequire(import.meta.url).resolve('graphql') }] },
  test: {
    maxWorkers: 2,
    // Every file starts its own server on its own database, so loading the code once for each worker is safe.
    isolate: false,
    experimental: { fsModuleCache: true },
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'main',
          globalSetup,
          include: ['test/**/*.test.ts'],
          exclude: ['test/system/**', 'test/release/**'],
        },
      },
      {
        extends: true,
        test: { name: 'system', globalSetup, include: ['test/system/**/*.test.ts'], testTimeout: 400_000 },
      },
      { extends: true, test: { name: 'release', include: ['test/release/*.test.ts'], testTimeout: 600_000 } },
    ],
  },
});
