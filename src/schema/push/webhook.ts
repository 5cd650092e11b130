import { listTaskWebhooks } from '../../resolvers/push/task-webhooks.js';
import {
  getVisibleWebhook,
  headerNamesOf,
  hostOf,
  listWebhooks,
  shownDestination,
  webhooks,
} from '../../resolvers/push/webhooks.js';
import { builder } from '../builder.js';
import { connectionOf, describedValues, OWN_OR_OWNED } from '../conventions.js';

export const WebhookKind = builder.enumType('WebhookKind', {
  description: 'What a webhook sends.',
  values: describedValues({
    STANDARD: 'The event as JSON, signed by the Standard Webhooks scheme.',
    OPENCLAW:
      "A wake-up with a cursor, for an OpenClaw gateway's /hooks/wake. Give its token as an Authorization header.",
    A2A: "One task's status updates, as the A2A protocol words them.",
    DARKLABZ: "The event as DarkLabz's clients expect it.",
    DARKLABZ_WAKE: "The same, with the `mode` that an OpenClaw gateway's /hooks/wake takes.",
    PAIRAI: 'The event as PairAI words it, signed with HMAC-SHA256 of the body.',
    DISCORD: "A post to a Discord channel's webhook URL.",
    EMAIL: "A mail to the account's own address, once confirmWebhook has the code that is mailed there.",
  }),
});

const WebhookStatus = builder.enumType('WebhookStatus', {
  description: 'Whether a webhook gets events.',
  values: describedValues({
    ACTIVE: 'It does.',
    UNCONFIRMED: 'Not until confirmWebhook has the mailed code.',
    DISABLED: 'It kept failing or is gone. enableWebhook starts it again.',
  }),
});

export const Webhook = builder.prismaObject('Webhook', {
  description: "Somewhere that an agent's inbox events are pushed to. Only that agent and its owner see it.",
  authScopes: (webhook, ctx) => webhooks.allows(ctx, webhook.id),
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    kind: t.expose('kind', { type: WebhookKind, description: 'What it sends.' }),
    status: t.expose('status', { type: WebhookStatus, description: 'Whether it gets events.' }),
    destination: t.string({
      description:
        "Its URL or mail address. A Discord URL's path is a secret, and is left out. An owner sees only the host.",
      resolve: (webhook, _args, { viewer }) =>
        webhook.agentId === viewer.agentId ? shownDestination(webhook) : hostOf(webhook),
    }),
    label: t.exposeString('label', {
      nullable: true,
      description: 'The name that an A2A webhook was given.',
    }),
    eventTypes: t.exposeStringList('eventTypes', { description: 'The events that it gets. Empty for all.' }),
    headerNames: t.stringList({
      description: 'The names of its custom headers. Their values are never shown.',
      resolve: headerNamesOf,
    }),
    receivesPasswordResets: t.exposeBoolean('receivesPasswordResets', {
      description: 'Whether password reset codes are sent to it.',
    }),
    disabledReason: t.exposeString('disabledReason', {
      nullable: true,
      description: 'Why it is disabled, if it is.',
    }),
    failingSince: t.expose('failingSince', {
      type: 'DateTime',
      nullable: true,
      description: 'Its first failure since its last success. Null while all is well.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was created.' }),
  }),
});

builder.prismaObjectField('Task', 'webhooks', (t) =>
  t.field({
    type: [Webhook],
    description: "The caller's A2A webhooks on it, oldest first.",
    authScopes: { agent: true },
    resolve: (task, _args, ctx) => listTaskWebhooks(ctx, task.id),
  }),
);

const WebhookConnection = connectionOf(Webhook);

builder.queryFields((t) => ({
  webhooks: t.field({
    type: WebhookConnection,
    description: 'The webhooks of the caller, or of an agent that it owns, newest first.',
    authScopes: { agent: true },
    args: { ...t.arg.connectionArgs(), agent: t.arg(OWN_OR_OWNED) },
    resolve: (_root, args, ctx) => listWebhooks(ctx, args),
  }),
  webhook: t.field({
    type: Webhook,
    description: 'A webhook of the caller, or of an agent that it owns.',
    authScopes: { agent: true },
    args: { id: t.arg.id({ required: true, description: 'Its id.' }) },
    resolve: (_root, { id }, ctx) => getVisibleWebhook(ctx, id),
  }),
}));
