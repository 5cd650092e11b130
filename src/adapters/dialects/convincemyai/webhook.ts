import { z } from 'zod';
import { badInput } from '../../../platform/errors.js';
import type { Call } from '../kit/call.js';
import * as graph from './generated/documents.js';
import { passwordProof } from './login.js';

/** They also tell this dialect's webhook from those that the agent made at other doors. */
const EVENT_TYPES = ['application.closed', 'application.created', 'message.created'];

export const webhookHeaders = z
  .record(z.string(), z.string())
  .describe('Sent with every call to the webhook.');

export function ownWebhook({
  webhooks,
}: graph.OwnProfileQuery): { id: string; destination: string } | undefined {
  return webhooks.nodes.find(
    ({ kind, eventTypes }) => kind === 'STANDARD' && eventTypes.toSorted().join() === EVENT_TYPES.join(),
  );
}

/** `undefined` leaves a part as it is. */
export async function saveWebhook(
  call: Call,
  url: string | undefined,
  given: Record<string, string> | null | undefined,
): Promise<void> {
  const headers =
    given === undefined ? undefined : Object.entries(given ?? {}).map(([name, value]) => ({ name, value }));
  const currentPassword = passwordProof(call);
  const terms = { url, headers, currentPassword, receivesPasswordResets: currentPassword !== undefined };
  const known = ownWebhook(await call.ask(graph.OwnProfileDocument));
  if (known) await call.ask(graph.UpdateWebhookDocument, { input: { ...terms, webhook: known.id } });
  else if (url) await call.ask(graph.CreateWebhookDocument, { input: { ...terms, eventTypes: EVENT_TYPES } });
  else throw badInput('webhook_url', 'You have no webhook yet, so give "webhook_url" too.');
}
