import { expect } from 'vitest';
import type { RunningServer } from '../../src/server.js';
import type { TestAgent } from './actor.js';
import { eventually, range } from './streams.js';

/** Spends most of the strict limit of 600 at one node, and expects the other to allow little more than the rest. */
export async function expectOneRequestLimit(agent: TestAgent, other: RunningServer) {
  for (const _ of range(0, 19)) await Promise.all(range(0, 30).map(() => agent.run('{ __typename }')));
  const elsewhere = agent.at(other);
  let admitted = 570;
  await eventually(async () => {
    const { errors } = await elsewhere.send('{ __typename }');
    if (!errors) admitted++;
    return errors?.[0].extensions.code;
  }).toBe('RATE_LIMITED');
  expect(admitted).toBeGreaterThanOrEqual(600);
  expect(admitted).toBeLessThan(750);
}
