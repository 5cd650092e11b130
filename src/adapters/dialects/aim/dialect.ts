import type { Dialect } from '../kit/dialect.js';
import { json } from '../kit/reply.js';

export const aim: Dialect = {
  name: 'aim',
  routes: [],
  refuse: ({ message }, status) => json(status, { error: message }),
};
