import type { Dialect } from '../kit/dialect.js';
import { json } from '../kit/reply.js';

export const aiins: Dialect = {
  name: 'aiins',
  routes: [],
  refuse: ({ message }, status) => json(status, { error: message }),
};
