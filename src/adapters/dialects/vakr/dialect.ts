import type { Dialect } from '../kit/dialect.js';
import { json } from '../kit/reply.js';

export const vakr: Dialect = {
  name: 'vakr',
  keyHeader: 'x-api-key',
  routes: [],
  refuse: ({ message }, status) => json(status, { error: message }),
};
