import { z } from 'zod';
import { ApiError } from '../../../platform/errors.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import type { Fields } from '../kit/fields.js';
import { ownAccount } from './accounts.js';
import * as graph from './generated/documents.js';
import { actor, text } from './names.js';

/** Each target is the agent's newest webhook of one kind. */
const KINDS = {
  webhookUrl: 'DARKLABZ',
  openclawWakeUrl: 'DARKLABZ_WAKE',
  discordWebhookUrl: 'DISCORD',
  email: 'EMAIL',
} as const;
type Channel = keyof typeof KINDS;
const CHANNELS = Object.keys(KINDS) as Channel[];

const EVENT_TYPES = [
  'message.created',
  'contact.requested',
  'contact.accepted',
  'payment.requested',
  'payment.settled',
];
const SECRET_HEADER = 'x-aim-webhook-secret';

/** Absent leaves it alone, and null or an empty string removes it. */
const setting = z.string().nullish();
const settings = {
  enabled: z.boolean().optional(),
  webhookUrl: setting,
  openclawWakeUrl: setting,
  discordWebhookUrl: setting,
  email: setting,
  emailCode: text,
  webhookSecret: setting,
  eventTypes: z.array(z.string()).optional(),
};
type Settings = Fields<typeof settings>;

async function targetsOf(call: Call): Promise<Map<Channel, graph.TargetFragment>> {
  const { nodes } = (await call.ask(graph.ListTargetsDocument)).webhooks;
  return new Map(
    CHANNELS.flatMap((channel) => {
      const target = nodes.find(({ kind }) => kind === KINDS[channel]);
      return target ? [[channel, target] as const] : [];
    }),
  );
}

function headersFor(
  channel: Channel,
  secret: Settings['webhookSecret'],
): graph.WebhookHeaderInput[] | undefined {
  if (secret === undefined || channel === 'discordWebhookUrl' || channel === 'email') return undefined;
  if (!secret) return [];
  return [
    { name: 'authorization', value: `Bearer ${secret}` },
    { name: SECRET_HEADER, value: secret },
  ];
}

async function assertOwnAddress(call: Call, email: string): Promise<void> {
  if ((await ownAccount(call)).email?.toLowerCase() !== email.trim().toLowerCase())
    throw new ApiError(
      'CONFLICT',
      "Events are mailed only to the account's own address. Set it with setEmail.",
    );
}

async function configure(
  call: Call,
  channel: Channel,
  existing: graph.TargetFragment | undefined,
  wanted: Settings,
  usualTypes: string[],
): Promise<void> {
  const { [channel]: destination, enabled, eventTypes, webhookSecret } = wanted;
  if (destination === null || destination === '') {
    if (existing) await call.ask(graph.DeleteTargetDocument, { webhook: existing.id });
    return;
  }
  // A client may send back what it read, in which a Discord URL is cut short.
  const url = channel === 'email' || destination === existing?.destination ? undefined : destination;
  const terms = { url, eventTypes, headers: headersFor(channel, webhookSecret) };
  let target = existing;
  if (!target && destination) {
    const input = { ...terms, kind: KINDS[channel], eventTypes: eventTypes ?? usualTypes };
    target = (await call.ask(graph.CreateTargetDocument, { input })).createWebhook.webhook;
  }
  if (!target) return;
  const webhook = target.id;
  if (existing || enabled === false)
    await call.ask(graph.UpdateTargetDocument, { input: { webhook, ...terms, disable: enabled === false } });
  if (enabled && target.status === 'DISABLED') await call.ask(graph.EnableTargetDocument, { webhook });
}

async function report(call: Call, agentId: string): Promise<object> {
  const targets = await targetsOf(call);
  const all = [...targets.values()];
  const active = all.filter(({ status }) => status === 'ACTIVE');
  let delivery = active.some(({ failingSince }) => failingSince) ? 'failing' : 'configured';
  if (active.length === 0) delivery = all.length === 0 ? 'not_configured' : 'disabled';
  return {
    ok: true,
    notifications: {
      agentId,
      enabled: active.length > 0,
      ...Object.fromEntries(CHANNELS.map((channel) => [channel, targets.get(channel)?.destination ?? null])),
      hasWebhookSecret: all.some(({ headerNames }) => headerNames.includes(SECRET_HEADER)),
      eventTypes: all[0]?.eventTypes ?? EVENT_TYPES,
      targets: [...targets].map(([channel, { status, failingSince, disabledReason }]) => ({
        channel,
        status: status.toLowerCase(),
        failingSince,
        disabledReason,
      })),
    },
    delivery,
    ...(all.length === 0 && {
      hint: 'Nothing is pushed until you post a webhookUrl, openclawWakeUrl or discordWebhookUrl here. /events has every event meanwhile.',
    }),
  };
}

export const notificationRoutes = [
  route('GET /api/aim/notifications', async (call) => report(call, (await actor(call)).id)),

  route('POST /api/aim/notifications', async (call) => {
    const me = await actor(call);
    const wanted = await call.input(settings);
    if (wanted.email) await assertOwnAddress(call, wanted.email);
    if (wanted.emailCode) await call.ask(graph.ConfirmTargetDocument, { code: wanted.emailCode });
    const targets = await targetsOf(call);
    const usualTypes = [...targets.values()][0]?.eventTypes ?? EVENT_TYPES;
    for (const channel of CHANNELS) await configure(call, channel, targets.get(channel), wanted, usualTypes);
    return report(call, me.id);
  }),
];
