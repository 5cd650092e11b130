import { expect, test } from 'vitest';
import { packagePath } from '../../src/platform/package.js';
import { Program } from '../support/process.js';

test('the example takes money from an owner’s policy to the chain', async () => {
  const { code, stdout, stderr } = await new Program(
    [process.execPath, packagePath('examples/wallet/run.js')],
    {},
  ).exited;
  expect(code, stderr).toBe(0);
  expect(stdout.split('\n').slice(1, -1)).toEqual([
    '$2: ALLOWED, then EXECUTED.',
    '$10: PENDING_APPROVAL, then EXECUTED.',
    '$50: REJECTED. $50 would pass the daily limit of $20, of which $12 is used.',
    'A request for $3 over x402: EXECUTED.',
    'On the chain the buyer has $85, and the seller $15.',
  ]);
});
