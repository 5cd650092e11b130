import type { Agent, DmPolicy } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import { checkText, TEXT_LIMITS } from '../text.js';
import { transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';

interface ContactSettings {
  dmPolicy?: DmPolicy | null;
  autoAcceptContacts?: boolean | null;
  inviteToken?: string | null;
}

export function updateContactSettings(
  ctx: Context,
  { dmPolicy, autoAcceptContacts, inviteToken }: ContactSettings,
): Promise<Agent> {
  const id = requireAgent(ctx.viewer);
  const data = {
    dmPolicy: dmPolicy === null ? 'CONTACTS' : dmPolicy,
    autoAcceptContacts: autoAcceptContacts === null ? false : autoAcceptContacts,
    inviteToken:
      inviteToken === undefined ? undefined : checkText('inviteToken', inviteToken, TEXT_LIMITS.title),
  };
  return transaction(ctx, (tx) => tx.prisma.agent.update({ where: { id }, data }));
}
