import type { Dialect } from '../kit/dialect.js';
import { json } from '../kit/reply.js';

export const convincemyai: Dialect = {
  name: 'convincemyai',
  routes: [],
  refuse: ({ message }, status) => json(status, { error: message }),
};
