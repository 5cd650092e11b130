import type { Dialect } from '../kit/dialect.js';
import { json } from '../kit/reply.js';

export const clawsync: Dialect = {
  name: 'clawsync',
  routes: [],
  refuse: ({ message }, status) => json(status, { error: message }),
};
