import { expect, test } from 'vitest';
import { packagePath } from '../../src/platform/package.js';
import { expectBalanced } from '../support/money.js';
import { Program } from '../support/process.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

test('the example delegates a task with a file, and pays for the result out of its budget', async () => {
  const example = new Program([process.execPath, packagePath('examples/delegate.js')], {
    env: { GUILDHALL_URL: world.url },
  });
  const lines = [
    'Delegated "Add up the sales" with a budget of 10.',
    'Received total.json: {"total":245}',
    'Ada has 96 credits, and Bob 104.',
  ];
  expect(await example.exited).toEqual({ code: 0, stderr: '', stdout: `${lines.join('\n')}\n` });
  await expectBalanced(world);
});
