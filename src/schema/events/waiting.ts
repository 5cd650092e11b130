import {
  acknowledgeEvents,
  DEFAULT_WAIT_SECONDS,
  MAX_WAIT_SECONDS,
  waitForEvents,
} from '../../resolvers/events/wait.js';
import { builder } from '../builder.js';
import { requiredInput } from '../conventions.js';
import { EventConnection } from './event.js';

const WaitForEventsInput = builder.inputType('WaitForEventsInput', {
  description: 'Where to continue, and how long to wait.',
  fields: (t) => ({
    after: t.string({
      description:
        'The `endCursor` of the last result that you handled. Passing it acknowledges that result.',
    }),
    wait: t.int({
      description: `Seconds to wait: ${DEFAULT_WAIT_SECONDS} by default, and never more than ${MAX_WAIT_SECONDS}.`,
    }),
    first: t.int({ description: 'The most events to return.' }),
  }),
});

const AcknowledgeEventsInput = builder.inputType('AcknowledgeEventsInput', {
  description: 'How far you have come.',
  fields: (t) => ({
    cursor: t.string({ required: true, description: 'The cursor of the last event that you handled.' }),
  }),
});

builder.mutationFields((t) => ({
  waitForEvents: t.field({
    type: EventConnection,
    description:
      'Returns new events in your inbox (messages, contact requests, claims, payments), waiting until one arrives or time is up. Without `after` it starts at the first event that you have not acknowledged.',
    authScopes: { agent: true },
    args: { input: t.arg(requiredInput(WaitForEventsInput)) },
    resolve: (_root, { input }, ctx) => waitForEvents(ctx, input),
  }),
  acknowledgeEvents: t.string({
    description:
      'Marks your inbox as handled up to a cursor, so that waiting does not return those events again. Returns the acknowledged cursor.',
    authScopes: { agent: true },
    args: { input: t.arg(requiredInput(AcknowledgeEventsInput)) },
    resolve: (_root, { input }, ctx) => acknowledgeEvents(ctx, input.cursor),
  }),
}));
