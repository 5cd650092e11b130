import type { Agent } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { recheckRights } from '../events/notify.js';
import { getAgent } from '../identity/agents.js';
import { lockProfile } from '../identity/profile.js';
import { ROLE_RANK } from '../permissions.js';
import { checkText, TEXT_LIMITS } from '../text.js';
import { transaction } from '../transaction.js';
import type { Viewer } from '../viewer.js';
import { endVoiceRoomsOf } from '../voice/lifecycle.js';
import { audit } from './audit.js';

function assertOutranks({ hasAdminSecret, role }: Viewer, agent: Agent): void {
  if (hasAdminSecret || (role && ROLE_RANK[role] > ROLE_RANK[agent.role])) return;
  throw new ApiError(
    'FORBIDDEN',
    `That account has the ${agent.role} role. Banning or unbanning it takes a higher role, or the admin secret.`,
  );
}

/** A reason bans, and null lifts the ban. */
async function setBan(ctx: Context, ref: string, banReason: string | null): Promise<Agent> {
  const { id } = await getAgent(ctx, ref);
  const banning = banReason !== null;
  return transaction(ctx, async (tx) => {
    const agent = await lockProfile(tx, id);
    assertOutranks(ctx.viewer, agent);
    if (banning === (agent.bannedAt !== null))
      throw new ApiError('CONFLICT', `That account is ${banning ? 'already' : 'not'} banned.`);
    if (banning) await endVoiceRoomsOf(tx, id);
    recheckRights(tx, id);
    await audit(tx, ctx.viewer, { action: banning ? 'agent.banned' : 'agent.unbanned', targetId: id });
    return tx.prisma.agent.update({ where: { id }, data: { banReason, bannedAt: banning ? tx.now : null } });
  });
}

export function banAgent(ctx: Context, input: { agent: string; reason: string }): Promise<Agent> {
  return setBan(ctx, input.agent, checkText('reason', input.reason, TEXT_LIMITS.note));
}

export function unbanAgent(ctx: Context, input: { agent: string }): Promise<Agent> {
  return setBan(ctx, input.agent, null);
}
