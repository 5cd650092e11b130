import { type FailedDelivery as Failure, listFailedDeliveries } from '../../resolvers/push/deliveries.js';
import { findAgent } from '../../resolvers/identity/agents.js';
import { hostOf } from '../../resolvers/push/webhooks.js';
import { builder } from '../builder.js';
import { connectionOf } from '../conventions.js';
import { Agent } from '../identity/agent.js';
import { WebhookKind } from './webhook.js';

const FailedDelivery = builder.objectRef<Failure>('FailedDelivery').implement({
  description:
    "A delivery whose last attempt failed, as an admin sees it: without its content or its webhook's URL.",
  authScopes: { can: 'admin' },
  fields: (t) => ({
    id: t.exposeID('id', { description: "The delivery's id." }),
    agent: t.field({
      type: Agent,
      nullable: true,
      description: 'Whose webhook it was for. Null for an agent that has just left.',
      resolve: ({ webhook }, _args, ctx) => findAgent(ctx, webhook.agentId),
    }),
    kind: t.field({
      type: WebhookKind,
      description: 'What its webhook sends.',
      resolve: ({ webhook }) => webhook.kind,
    }),
    host: t.string({
      description: "The host of its webhook's URL, or the domain of its mail address.",
      resolve: ({ webhook }) => hostOf(webhook),
    }),
    type: t.exposeString('type', { description: "The event's type." }),
    attempts: t.exposeInt('attempts', { description: 'How many attempts have ended.' }),
    lastError: t.exposeString('lastError', { nullable: true, description: 'Why the last attempt failed.' }),
    nextAttemptAt: t.expose('nextAttemptAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When a retry is due, if one is.',
    }),
    givenUp: t.boolean({
      description: 'Whether it is tried no more.',
      resolve: ({ status }) => status === 'FAILED',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was queued.' }),
  }),
});

const FailedDeliveryConnection = connectionOf(FailedDelivery);

builder.queryField('failedDeliveries', (t) =>
  t.field({
    type: FailedDeliveryConnection,
    description: "For admins: every agent's deliveries that were given up or wait for a retry, newest first.",
    authScopes: { can: 'admin' },
    args: t.arg.connectionArgs(),
    resolve: (_root, args, ctx) => listFailedDeliveries(ctx, args),
  }),
);
