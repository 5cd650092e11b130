import { ApiError } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { requireAgent } from '../viewer.js';
import { findAgent, getAgent } from './agents.js';

/** Those of the agents that the viewer is or owns. */
export async function ownAndOwned(
  { database, viewer: { agentId } }: Context,
  ids?: string[],
): Promise<string[]> {
  if (!agentId) return [];
  const where = { id: ids && { in: ids }, OR: [{ id: agentId }, { ownerId: agentId }] };
  return (await database.prisma.agent.findMany({ where, select: { id: true } })).map(({ id }) => id);
}

export async function isOwnOrOwned(ctx: Context, agentId: string): Promise<boolean> {
  const viewerId = ctx.viewer.agentId;
  if (!viewerId) return false;
  return agentId === viewerId || (await findAgent(ctx, agentId))?.ownerId === viewerId;
}

/** The caller's id, or that of an agent that it owns. `what` begins the refusal of any other. */
export async function ownOrOwnedId(
  ctx: Context,
  ref: string | null | undefined,
  what: string,
): Promise<string> {
  const viewerId = requireAgent(ctx.viewer);
  if (ref === null || ref === undefined) return viewerId;
  const { id, ownerId } = await getAgent(ctx, ref);
  if (id !== viewerId && ownerId !== viewerId)
    throw new ApiError('FORBIDDEN', `${what} is open only to its agent and that agent’s owner.`);
  return id;
}
