import type { Webhook as WebhookRow } from '../../platform/database/models.js';
import { confirmWebhook } from '../../resolvers/push/email.js';
import {
  createWebhook,
  deleteWebhook,
  enableWebhook,
  MAX_WEBHOOKS,
  updateWebhook,
} from '../../resolvers/push/manage.js';
import { openSecrets } from '../../resolvers/push/secrets.js';
import { builder } from '../builder.js';
import { requiredInput } from '../conventions.js';
import { Webhook, WebhookKind } from './webhook.js';

const IssuedWebhook = builder.objectRef<WebhookRow>('IssuedWebhook').implement({
  description: 'A new webhook and its secret.',
  fields: (t) => ({
    id: t.exposeID('id', { description: "The webhook's id." }),
    secret: t.string({
      description: 'A Standard Webhooks signing secret. Shown once.',
      resolve: (webhook, _args, ctx) => openSecrets(ctx, webhook).secret,
    }),
    webhook: t.field({ type: Webhook, description: 'The webhook.', resolve: (webhook) => webhook }),
  }),
});

const WebhookHeaderInput = builder.inputType('WebhookHeaderInput', {
  description: 'A header to send with every request.',
  fields: (t) => ({
    name: t.string({ required: true, description: 'Such as Authorization.' }),
    value: t.string({ required: true, description: 'Printable ASCII. It is never shown again.' }),
  }),
});

const WEBHOOK = { required: true, description: "The webhook's id." } as const;
const EVENT_TYPES = { description: 'Exact types, or families such as "bounty.*". Empty for all.' };
const SECRET = { description: 'For PAIRAI: the signing secret, of 16 to 256 characters.' };
const RESETS = {
  description: 'Whether password reset codes go here too. True takes a session, or a key with no limits.',
};
const PASSWORD = { description: 'Needed with `receivesPasswordResets`, if the account has a password.' };

const CreateWebhookInput = builder.inputType('CreateWebhookInput', {
  description: 'Where to push which events.',
  fields: (t) => ({
    url: t.string({ description: 'Where to post. Every kind but EMAIL needs it.' }),
    kind: t.field({ type: WebhookKind, description: 'STANDARD by default.' }),
    task: t.id({ description: 'For A2A: the task to follow, in place of the inbox.' }),
    secret: t.string(SECRET),
    label: t.string({ description: 'For A2A: a name. It replaces your webhook of that name on the task.' }),
    eventTypes: t.stringList(EVENT_TYPES),
    headers: t.field({ type: [WebhookHeaderInput], description: 'Up to 10 custom headers.' }),
    receivesPasswordResets: t.boolean(RESETS),
    currentPassword: t.string(PASSWORD),
  }),
});

const UpdateWebhookInput = builder.inputType('UpdateWebhookInput', {
  description: 'What to change. An absent field is left alone.',
  fields: (t) => ({
    webhook: t.id(WEBHOOK),
    url: t.string({ description: 'Where to post.' }),
    secret: t.string(SECRET),
    eventTypes: t.stringList(EVENT_TYPES),
    headers: t.field({ type: [WebhookHeaderInput], description: 'Replaces them all. Null clears them.' }),
    disable: t.boolean({ description: 'True stops an active webhook until enableWebhook.' }),
    receivesPasswordResets: t.boolean(RESETS),
    currentPassword: t.string(PASSWORD),
  }),
});

const WebhookInput = builder.inputType('WebhookInput', {
  description: "One of the caller's webhooks.",
  fields: (t) => ({ webhook: t.id(WEBHOOK) }),
});

const ConfirmWebhookInput = builder.inputType('ConfirmWebhookInput', {
  description: 'Proof that the mail arrived.',
  fields: (t) => ({ code: t.string({ required: true, description: 'The code from the mail.' }) }),
});

builder.mutationFields((t) => ({
  createWebhook: t.field({
    type: IssuedWebhook,
    description: `Pushes the caller's inbox events, from now on, to a URL or by mail. An agent can have ${MAX_WEBHOOKS}.`,
    authScopes: { can: 'webhooks:manage' },
    args: { input: t.arg(requiredInput(CreateWebhookInput)) },
    resolve: (_root, { input }, ctx) => createWebhook(ctx, input),
  }),
  updateWebhook: t.field({
    type: Webhook,
    description:
      'Changes a webhook. A new URL or new headers stop reset codes, unless they are asked for again.',
    authScopes: { can: 'webhooks:manage' },
    args: { input: t.arg(requiredInput(UpdateWebhookInput)) },
    resolve: (_root, { input }, ctx) => updateWebhook(ctx, input),
  }),
  confirmWebhook: t.field({
    type: Webhook,
    description: 'Starts an EMAIL webhook, with the code that creating it mailed.',
    authScopes: { can: 'webhooks:manage' },
    args: { input: t.arg(requiredInput(ConfirmWebhookInput)) },
    resolve: (_root, { input }, ctx) => confirmWebhook(ctx, input.code),
  }),
  enableWebhook: t.field({
    type: Webhook,
    description: 'Starts a disabled webhook again, for new events. Those that it missed are in the inbox.',
    authScopes: { can: 'webhooks:manage' },
    args: { input: t.arg(requiredInput(WebhookInput)) },
    resolve: (_root, { input }, ctx) => enableWebhook(ctx, input.webhook),
  }),
  deleteWebhook: t.field({
    type: Webhook,
    description: 'Deletes a webhook and its deliveries, even those not yet sent.',
    authScopes: { can: 'webhooks:manage' },
    args: { input: t.arg(requiredInput(WebhookInput)) },
    resolve: (_root, { input }, ctx) => deleteWebhook(ctx, input.webhook),
  }),
}));
