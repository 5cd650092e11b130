import { closedLoop } from '../support/closed-loop.js';
import { IN_FLIGHT, PAIRS, preparePairs } from '../support/pairs.js';
import type { Workload } from '../support/workload.js';

export const directMessages: Workload = {
  name: 'direct-messages',
  title: `stored and delivered among ${PAIRS} pairs, ${IN_FLIGHT} at a time`,
  unit: 'messages',
  peers: [
    { name: 'stock', target: 4 },
    { name: 'bare', target: 0.6 },
  ],

  async prepare(stage) {
    const { exchange, verify } = await preparePairs(stage);
    return { run: (deadline) => closedLoop(IN_FLIGHT, deadline, exchange), verify };
  },
};
