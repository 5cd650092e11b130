import type { Dialect } from '../kit/dialect.js';
import { json } from '../kit/reply.js';

export const darklabz: Dialect = {
  name: 'darklabz',
  keyHeader: 'x-aim-session',
  routes: [],
  refuse: ({ message }, status) => json(status, { error: message }),
};
