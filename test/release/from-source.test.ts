import { pathToFileURL } from 'node:url';
import { test } from 'vitest';
import { packagePath } from '../../src/platform/package.js';
import { expectDemoToPlay, install, succeed } from '../support/install.js';
import { temporaryFolder } from '../support/process.js';

// These install what is committed, not what is in the working tree.
const REPOSITORY = packagePath('.');

test('a fresh clone serves with npm start', async () => {
  const clone = temporaryFolder();
  await succeed(clone, 'git', 'clone', '--quiet', REPOSITORY, '.');
  await expectDemoToPlay(['npm', 'start'], ['npx', 'guildhall'], { cwd: clone });
});

test('the package installs from a git URL and plays the demo', async () => {
  const { cwd, bin } = await install(`git+${pathToFileURL(REPOSITORY).href}`);
  await expectDemoToPlay([bin, 'serve'], [bin], { cwd });
});
