import { z } from 'zod';
import { PAIRAI_EVENT_NAMES } from '../../../outside/push/pairai.js';
import type { Call } from '../kit/call.js';
import type { Fields } from '../kit/fields.js';
import { tool } from '../kit/tools.js';
import {
  CreateHookDocument,
  DeleteHookDocument,
  type HookFragment,
  HooksDocument,
  UpdateHookDocument,
} from './generated/documents.js';

const ALL_TYPES = Object.keys(PAIRAI_EVENT_NAMES);

export const webhookInput = {
  url: z.string().nullable().describe('Where to post events. Null turns the webhook off.'),
  secret: z.string().min(16).optional().describe('The key of the HMAC-SHA256 signature.'),
  events: z
    .array(z.enum(Object.values(PAIRAI_EVENT_NAMES)))
    .optional()
    .describe('Empty for all.'),
};

/** An agent has one webhook here. Those of other kinds are left alone. */
function ownHook(hooks: HookFragment[]): HookFragment | undefined {
  return hooks.find(({ kind }) => kind === 'PAIRAI');
}

export function webhookFields(hooks: HookFragment[]): object {
  const hook = ownHook(hooks);
  const types = hook && !ALL_TYPES.every((type) => hook.eventTypes.includes(type)) ? hook.eventTypes : [];
  return {
    webhookUrl: hook?.destination ?? null,
    webhookEvents: types.map((type) => PAIRAI_EVENT_NAMES[type] ?? type),
    webhookActive: hook?.status === 'ACTIVE',
  };
}

function typesFor(names: string[]): string[] {
  return ALL_TYPES.filter((type) => names.length === 0 || names.includes(PAIRAI_EVENT_NAMES[type] ?? type));
}

export async function setWebhook(
  call: Call,
  { url, secret, events }: Partial<Fields<typeof webhookInput>>,
): Promise<void> {
  const id = ownHook((await call.ask(HooksDocument)).webhooks.nodes)?.id;
  if (url === null) {
    if (id) await call.ask(DeleteHookDocument, { id });
  } else if (id) {
    const input = { webhook: id, url, secret, eventTypes: events && typesFor(events) };
    await call.ask(UpdateHookDocument, { id, input });
  } else {
    await call.ask(CreateHookDocument, {
      input: { kind: 'PAIRAI', url, secret, eventTypes: typesFor(events ?? []) },
    });
  }
}

export const webhookTool = tool(
  {
    name: 'update_webhook',
    description: 'Sets or removes the URL that your events are posted to.',
    input: webhookInput,
    quotesAgents: false,
  },
  async (input, call) => {
    await setWebhook(call, input);
    return input.url === null ? 'Webhook disabled.' : `Webhook configured: ${input.url}`;
  },
);
