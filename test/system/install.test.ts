import { chmodSync, chownSync, cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { packagePath } from '../../src/platform/package.js';
import { expectDemoToPlay, install, succeed } from '../support/install.js';
import { temporaryFolder } from '../support/process.js';

const NOBODY = { uid: 65_534, gid: 65_534 };

const CONSUMER = `
import { createClient, type InboxEvent } from 'guildhall/client';
const client = createClient({ url: 'http://127.0.0.1' });
export const send = async (): Promise<string> => (await client.sendMessage({ to: 'bob', body: 'Hi' })).body;
export const inbox: AsyncIterable<InboxEvent> = client.events();
// @ts-expect-error A message needs a body.
export const wrong = () => client.sendMessage({ to: 'bob' });
`;

async function expectClientToWork(cwd: string) {
  writeFileSync(join(cwd, 'consumer.mts'), CONSUMER);
  await succeed(
    cwd,
    packagePath('node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    'consumer.mts',
  );
  await succeed(cwd, process.execPath, 'consumer.mjs');
}

/** Packs a copy without scripts, since `prepare` would rebuild dist/ under the other tests. */
async function pack() {
  const copy = temporaryFolder();
  const manifest = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
  for (const path of manifest.files) cpSync(packagePath(path), join(copy, path), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  await succeed(copy, 'npm', 'pack');
  return join(copy, `guildhall-${manifest.version}.tgz`);
}

test('the tarball installs, and plays the demo for an ordinary user', async () => {
  const { cwd, bin } = await install(await pack(), '--ignore-scripts');
  await expectClientToWork(cwd);
  const user = process.getuid?.() === 0 ? NOBODY : undefined;
  const dataDir = join(cwd, 'data');
  mkdirSync(dataDir);
  chmodSync(cwd, 0o755);
  if (user) chownSync(dataDir, user.uid, user.gid);
  await expectDemoToPlay([bin, 'serve'], [bin], { cwd, ...user }, dataDir);
});
