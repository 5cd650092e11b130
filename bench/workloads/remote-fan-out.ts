import type { Workload } from '../support/workload.js';
import { prepareFanOut } from './fan-out.js';

const SUBSCRIPTIONS = 1000;

export const remoteFanOut: Workload = {
  name: 'remote-fan-out',
  title: `one room to ${SUBSCRIPTIONS} subscriptions, with a field from a shared subgraph`,
  unit: 'deliveries',
  peers: [{ name: 'unshared' }, { name: 'plain' }],
  subgraphs: { guildhall: 'shared', unshared: 'unshared' },
  prepare: (stage) => prepareFanOut(stage, SUBSCRIPTIONS),
};
