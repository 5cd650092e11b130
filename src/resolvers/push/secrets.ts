import type { Webhook } from '../../platform/database/models.js';
import type { Context } from '../context.js';

/** The columns of a webhook that can hold a credential. */
export interface WebhookSecrets {
  destination: string;
  secret: string;
  headers: Record<string, string>;
}

type Holder = Pick<Webhook, 'agentId' | 'kind'>;
export type SealedSecrets = WebhookSecrets & { isSealed: true };

function withValues(
  headers: Record<string, string>,
  change: (value: string) => string,
): Record<string, string> {
  return Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, change(value)]));
}

/** Not the webhook's own id, since a task's webhook takes the row of the one that it replaces. */
function holderIdOf({ agentId }: Holder): string {
  return `webhooks of ${agentId}`;
}

/** Call `bindMasterKey` first. Header names and the URL's origin stay readable, so that a list of webhooks needs no key. */
export function sealSecrets(
  { vault }: Context,
  holder: Holder,
  { destination, secret, headers }: WebhookSecrets,
): SealedSecrets {
  const seal = (value: string): string => vault.seal(value, holderIdOf(holder));
  return {
    isSealed: true,
    destination:
      holder.kind === 'DISCORD' ? `${new URL(destination).origin}/${seal(destination)}` : destination,
    secret: seal(secret),
    headers: withValues(headers, seal),
  };
}

export function openSecrets({ vault }: Context, webhook: Webhook): WebhookSecrets {
  const { kind, destination, secret, isSealed } = webhook;
  const headers = webhook.headers as Record<string, string>;
  if (!isSealed) return { destination, secret, headers };
  const open = (sealed: string): string => vault.open(sealed, holderIdOf(webhook));
  return {
    destination: kind === 'DISCORD' ? open(new URL(destination).pathname.slice(1)) : destination,
    secret: open(secret),
    headers: withValues(headers, open),
  };
}
