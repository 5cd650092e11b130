// Generates the database client and compiles src/ and web/ into dist/.
import { execSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';

// Tools report on standard error, because `npm pack` prints its result on standard output.
const run = (command) =>
  execSync(command, { stdio: ['ignore', 2, 2], env: { ...process.env, CHECKPOINT_DISABLE: '1' } });

run('prisma generate --no-hints');
rmSync('dist', { recursive: true, force: true });
run('tsc -p tsconfig.build.json');
run('tsc -p tsconfig.client.json');
run('vite build web');
chmodSync('dist/cli/main.js', 0o755);
writeFileSync('dist/.built', '');
