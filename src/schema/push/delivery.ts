import {
  deliveries,
  listDeliveries,
  redeliverWebhook,
  testWebhook,
} from '../../resolvers/push/deliveries.js';
import { builder } from '../builder.js';
import { connectionOf, describedValues, idempotencyKeyField, requiredInput } from '../conventions.js';

const DeliveryStatus = builder.enumType('DeliveryStatus', {
  description: 'How far a delivery has got.',
  values: describedValues({
    PENDING: 'It waits for its first attempt, or for a retry.',
    DELIVERED: 'The receiver took it.',
    FAILED: 'It is tried no more, unless it is redelivered.',
  }),
});

const WebhookDelivery = builder.prismaObject('WebhookDelivery', {
  description:
    "One event on its way to one webhook. Only the webhook's agent and its owner see it, for seven days.",
  authScopes: (delivery, ctx) => deliveries.allows(ctx, delivery.id),
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Also the webhook-id header of every attempt.' }),
    type: t.exposeString('type', {
      description: "The event's type, or webhook.test, webhook.confirmation or password.reset.",
    }),
    eventSeq: t.exposeInt('eventSeq', {
      nullable: true,
      description: "The event's position in the inbox, if it is one.",
    }),
    status: t.expose('status', { type: DeliveryStatus, description: 'How far it has got.' }),
    attempts: t.exposeInt('attempts', { description: 'How many attempts have ended.' }),
    lastError: t.exposeString('lastError', {
      nullable: true,
      description: 'Why the last attempt failed, if it did.',
    }),
    responseStatus: t.exposeInt('responseStatus', {
      nullable: true,
      description: "The last attempt's HTTP status, if any.",
    }),
    lastAttemptAt: t.expose('lastAttemptAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When the last attempt ended.',
    }),
    nextAttemptAt: t.expose('nextAttemptAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When a retry is due, if one is.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was queued.' }),
  }),
});

const WebhookDeliveryConnection = connectionOf(WebhookDelivery);

const TestWebhookInput = builder.inputType('TestWebhookInput', {
  description: 'The webhook to test.',
  fields: (t) => ({
    webhook: t.id({ required: true, description: "The webhook's id." }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const RedeliverWebhookInput = builder.inputType('RedeliverWebhookInput', {
  description: 'The delivery to send again.',
  fields: (t) => ({ delivery: t.id({ required: true, description: "The delivery's id." }) }),
});

builder.queryField('webhookDeliveries', (t) =>
  t.field({
    type: WebhookDeliveryConnection,
    description: 'The deliveries to a webhook of the caller, or of an agent that it owns, newest first.',
    authScopes: { agent: true },
    args: {
      webhook: t.arg.id({ required: true, description: "The webhook's id." }),
      status: t.arg({ type: DeliveryStatus, description: 'Only those in this state.' }),
      ...t.arg.connectionArgs(),
    },
    resolve: (_root, args, ctx) => listDeliveries(ctx, args),
  }),
);

builder.mutationFields((t) => ({
  testWebhook: t.field({
    type: WebhookDelivery,
    description: "Queues a webhook.test delivery, whatever the webhook's filter.",
    authScopes: { can: 'webhooks:manage' },
    args: { input: t.arg(requiredInput(TestWebhookInput)) },
    resolve: (_root, { input }, ctx) => testWebhook(ctx, input),
  }),
  redeliverWebhook: t.field({
    type: WebhookDelivery,
    description: 'Sends a delivery again, with the same webhook-id and its subject as that is now.',
    authScopes: { can: 'webhooks:manage' },
    args: { input: t.arg(requiredInput(RedeliverWebhookInput)) },
    resolve: (_root, { input }, ctx) => redeliverWebhook(ctx, input.delivery),
  }),
}));
