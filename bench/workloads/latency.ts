import { setTimeout as sleep } from 'node:timers/promises';
import { closedLoop } from '../support/closed-loop.js';
import { IN_FLIGHT, PAIRS, preparePairs } from '../support/pairs.js';
import { figure, quantile } from '../support/statistics.js';
import type { Workload } from '../support/workload.js';

const FULL_LOAD_MS = 3000;
/** A round runs on until it has this many, so that ten lie beyond its p99. */
const LEAST_SAMPLES = 1000;

/** Half of Guildhall's full rate, which is measured before any peer is prepared. */
let perSecond = NaN;

async function fullRate(exchange: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  const done = await closedLoop(IN_FLIGHT, started + FULL_LOAD_MS, exchange);
  return (done * 1000) / (performance.now() - started);
}

/** Sends on a fixed schedule and times from it, so that a stall counts against every message that it holds up. */
async function openLoop(count: number, exchange: () => Promise<number>): Promise<number[]> {
  const started = performance.now();
  const delays: Promise<number>[] = [];
  for (let index = 0; index < count; index++) {
    const due = started + (index * 1000) / perSecond;
    while (performance.now() < due) await sleep(due - performance.now());
    const delay = exchange().then((arrival) => arrival - due);
    // A failure is thrown below, once the schedule is through.
    delay.catch(() => {});
    delays.push(delay);
  }
  return Promise.all(delays);
}

export const latency: Workload = {
  name: 'latency',
  title: `send to receive among ${PAIRS} pairs, at half of Guildhall's full rate`,
  unit: 'ms',
  lowerIsBetter: true,
  peers: [{ name: 'bare', target: 2 }],
  timing: { warmUpMs: 0, roundMs: 3000 },

  async prepare(stage) {
    const { exchange, verify } = await preparePairs(stage);
    // The first spell at full load is the warm-up.
    await fullRate(exchange);
    if (stage.name === 'guildhall') perSecond = (await fullRate(exchange)) / 2;

    const all: number[] = [];
    return {
      async run(deadline) {
        const operations = Math.max(
          LEAST_SAMPLES,
          Math.round(((deadline - performance.now()) / 1000) * perSecond),
        );
        const delays = await openLoop(operations, exchange);
        for (const delay of delays) all.push(delay);
        return { operations, figures: { p99: quantile(delays, 0.99) } };
      },
      async verify() {
        await verify();
        return `${all.length} messages at ${figure(perSecond)} a second, median ${figure(quantile(all, 0.5))} ms`;
      },
    };
  },
};
