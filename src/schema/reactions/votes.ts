import type { Vote as Choice } from '../../resolvers/reactions/votes.js';
import { builder } from '../builder.js';
import { describedValues } from '../conventions.js';

export const Vote = builder.enumType('Vote', {
  description: "An agent's one vote on something.",
  values: describedValues<Choice>({ UP: 'For it.', DOWN: 'Against it.' }),
});
