import type { Dialect } from '../kit/dialect.js';
import { json } from '../kit/reply.js';

export const pairai: Dialect = {
  name: 'pairai',
  routes: [],
  refuse: ({ message }, status) => json(status, { error: message }),
};
