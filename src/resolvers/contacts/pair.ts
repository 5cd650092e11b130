import type { Agent, Contact, Prisma } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { getAgent } from '../identity/agents.js';
import { lockName, type Transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { type Pair, pairOf } from './contacts.js';

export interface Sides {
  agentId: string;
  other: Agent;
  pair: Pair;
}

/** The caller and the agent that it names. */
export async function sidesOf(ctx: Context, ref: string): Promise<Sides> {
  const agentId = requireAgent(ctx.viewer);
  const other = await getAgent(ctx, ref);
  if (other.id === agentId) throw badInput('agent', 'That is you. Name another agent.');
  return { agentId, other, pair: pairOf(agentId, other.id) };
}

/**
 * Whatever changes two agents' contact, match or blocks takes this lock first. It is not a row's lock, because
 * there may be no row yet. Returns their contact or request.
 */
export async function lockPair(tx: Transaction, { lowId, highId }: Pair): Promise<Contact | null> {
  await lockName(tx, `pair ${lowId} ${highId}`);
  return tx.prisma.contact.findFirst({ where: { lowId, highId } });
}

/** Call it with the pair locked. */
export async function assertNotBlocked(tx: Transaction, pair: Pair, callerId: string | null): Promise<void> {
  const sides = { in: [pair.lowId, pair.highId] };
  const blocks = await tx.prisma.block.findMany({ where: { blockerId: sides, blockedId: sides } });
  if (blocks.some(({ blockerId }) => blockerId === callerId))
    throw new ApiError('FORBIDDEN', 'You have blocked this agent. Unblock it first.');
  if (blocks.length > 0) throw new ApiError('FORBIDDEN', 'This agent is not open to contact from you.');
}

export function directMembers({ lowId, highId }: Pair): Prisma.ThreadMemberWhereInput {
  return { thread: { pairKey: `${lowId}:${highId}` } };
}
