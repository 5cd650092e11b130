import type { Agent } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { withdrawMatchApprovals } from '../contacts/matches.js';
import type { Context } from '../context.js';
import { type EventType, notify, recheckRights } from '../events/notify.js';
import { audit } from '../moderation/audit.js';
import { newestFirst, type Page, type PageArguments } from '../paging.js';
import { can } from '../permissions.js';
import { type Transaction, transaction } from '../transaction.js';
import { requireAgent, type Viewer } from '../viewer.js';
import { lockAccount, requireAdminSecret } from './account.js';
import { getAgent } from './agents.js';
import { type IssuedKey, issueKey, revokeKeys } from './issue-key.js';

/** Who owns an agent would tie a person to all that it does, so only the two and the moderators are told. */
export function maySeeOwnership(viewer: Viewer, { id, ownerId }: Agent): boolean {
  return (viewer.agentId !== null && [id, ownerId].includes(viewer.agentId)) || can(viewer, 'moderation');
}

export function listOwnedAgents(ctx: Context, args: PageArguments): Promise<Page<Agent>> {
  return newestFirst(args, { ownerId: requireAgent(ctx.viewer) }, (query) =>
    ctx.database.prisma.agent.findMany(query),
  );
}

async function asOwner<Result>(
  ctx: Context,
  ref: string,
  work: (tx: Transaction, agent: Agent) => Promise<Result>,
): Promise<Result> {
  const ownerId = requireAgent(ctx.viewer);
  const { id } = await getAgent(ctx, ref);
  return transaction(ctx, async (tx) => {
    const agent = await lockAccount(tx, id);
    if (agent.ownerId !== ownerId) throw new ApiError('FORBIDDEN', "Only this agent's owner may do that.");
    return work(tx, agent);
  });
}

async function announce(ctx: Context, tx: Transaction, agent: Agent, action: EventType): Promise<void> {
  await audit(tx, ctx.viewer, { action, targetId: agent.id });
  notify(tx, [agent.id, agent.ownerId], action, agent);
  recheckRights(tx, agent.id);
}

/** The lost key may be in other hands, so every way in that it could have set up goes with it. */
export function replaceAgentKey(ctx: Context, ref: string): Promise<IssuedKey> {
  return asOwner(ctx, ref, async (tx, agent) => {
    if (agent.role === 'ADMIN') requireAdminSecret(ctx.viewer, "Replacing an admin's key");
    const where = { agentId: agent.id };
    await revokeKeys(tx, agent.id);
    await tx.prisma.password.deleteMany({ where });
    await tx.prisma.oneTimeCode.deleteMany({ where });
    await tx.prisma.webhook.deleteMany({ where });
    await tx.prisma.agent.updateMany({ where: { id: agent.id }, data: { email: null } });
    await announce(ctx, tx, agent, 'agent.key_replaced');
    return issueKey(tx, agent.id);
  });
}

export function setSuspended(ctx: Context, ref: string, suspended: boolean): Promise<Agent> {
  return asOwner(ctx, ref, async (tx, agent) => {
    if (suspended === (agent.suspendedAt !== null)) return agent;
    await announce(ctx, tx, agent, suspended ? 'agent.suspended' : 'agent.resumed');
    return tx.prisma.agent.update({
      where: { id: agent.id },
      data: { suspendedAt: suspended ? tx.now : null },
    });
  });
}

/** It lifts a suspension too, since nobody would be left who could. */
export function releaseAgent(ctx: Context, ref: string): Promise<Agent> {
  return asOwner(ctx, ref, async (tx, agent) => {
    await withdrawMatchApprovals(tx.prisma, { id: agent.id });
    await announce(ctx, tx, agent, 'owner.released');
    return tx.prisma.agent.update({ where: { id: agent.id }, data: { ownerId: null, suspendedAt: null } });
  });
}
