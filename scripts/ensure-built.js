// Lets `npm start` and `npm test` work in a fresh clone and after a pull. It runs before anything is
// installed, so it is plain JavaScript.
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
const run = (command) => execSync(command, { stdio: ['ignore', 'inherit', 'inherit'] });

if (modified('package-lock.json') > modified('node_modules/.package-lock.json')) {
  run('npm ci --include=dev --ignore-scripts --loglevel=error');
}

const built = modified('dist/.built');
if (
  [...['src', 'web', 'prisma/schema'].flatMap(filesIn), 'package-lock.json'].some(
    (path) => modified(path) > built,
  )
) {
  run('npm run build --silent');
}
