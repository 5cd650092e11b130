import { expect, test } from 'vitest';
import { Gate } from '../../src/platform/streams/gate.js';

test('a storm passes the gate in batches, on a fifth of the pool, and each gets its own answer', async () => {
  const gate = new Gate(10);
  const sizes: number[] = [];
  let [running, most] = [0, 0];
  async function double(items: number[]) {
    sizes.push(items.length);
    most = Math.max(most, ++running);
    await new Promise(setImmediate);
    running--;
    if (items.includes(0)) throw new Error('The first batch fails alone.');
    return items.map((item) => item * 2);
  }

  const items = Array.from({ length: 600 }, (_, index) => index);
  const answers = await Promise.all(items.map((item) => gate.pass(double, item, double).catch(() => null)));

  expect(answers).toEqual(items.map((item) => (item < 128 ? null : item * 2)));
  expect({ sizes, most }).toEqual({ sizes: [128, 128, 128, 128, 88], most: 2 });
});
