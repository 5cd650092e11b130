import type { Workload } from '../support/workload.js';
import { fanOut } from './fan-out.js';

export const remoteFanOut: Workload = {
  ...fanOut,
  name: 'remote-fan-out',
  title: `${fanOut.title}, with a field from a shared subgraph`,
  peers: [{ name: 'unshared' }, { name: 'plain' }],
  subgraphs: { guildhall: 'shared', unshared: 'unshared' },
};
