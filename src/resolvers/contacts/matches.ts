import type { Agent, Match, MatchStatus, Prisma } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import { getAgent } from '../identity/agents.js';
import { newestFirst, type Page, type PageArguments } from '../paging.js';
import { requireAgent } from '../viewer.js';
import { defineVisibility } from '../visibility.js';

/** An agent's owner approves its matches. A person approves their own. */
export function approverOf({ id, kind, ownerId }: Agent): string | null {
  return kind === 'HUMAN' ? id : ownerId;
}

/** One-sided interest is seen by the interested agent alone, and mutual interest by both agents and their owners. */
function visibleTo(id: string): Prisma.MatchWhereInput {
  const party = { OR: [{ id }, { ownerId: id }] };
  return {
    OR: [{ initiatorId: id }, { status: { not: 'INTERESTED' }, OR: [{ low: party }, { high: party }] }],
  };
}

function waitingFor(id: string): Prisma.MatchWhereInput {
  const answeredFor: Prisma.AgentWhereInput = { OR: [{ id, kind: 'HUMAN' }, { ownerId: id }] };
  return {
    status: 'AWAITING_OWNERS',
    OR: [
      { low: answeredFor, lowApproved: false },
      { high: answeredFor, highApproved: false },
    ],
  };
}

export const matches = defineVisibility<Match>(async ({ database, viewer: { agentId } }, ids) =>
  agentId ? database.prisma.match.findMany({ where: { id: { in: ids }, ...visibleTo(agentId) } }) : [],
);

export function listMatches(
  ctx: Context,
  args: PageArguments & { status?: MatchStatus | null; awaitingMe?: boolean | null },
): Promise<Page<Match>> {
  const agentId = requireAgent(ctx.viewer);
  const where = {
    AND: [args.awaitingMe ? waitingFor(agentId) : visibleTo(agentId), { status: args.status ?? undefined }],
  };
  return newestFirst(args, where, (query) => ctx.database.prisma.match.findMany(query));
}

export function agentsOf(ctx: Context, { lowId, highId }: Match): Promise<Agent[]> {
  return Promise.all([getAgent(ctx, lowId), getAgent(ctx, highId)]);
}

export interface MatchReason {
  agentId: string;
  text: string;
}

export function reasonsOf({ lowId, lowReason, highId, highReason }: Match): MatchReason[] {
  return [
    ...(lowReason ? [{ agentId: lowId, text: lowReason }] : []),
    ...(highReason ? [{ agentId: highId, text: highReason }] : []),
  ];
}

export async function unapprovedAgentsOf(ctx: Context, match: Match): Promise<Agent[]> {
  if (match.status !== 'AWAITING_OWNERS') return [];
  return (await agentsOf(ctx, match)).filter(
    ({ id }) => !(id === match.lowId ? match.lowApproved : match.highApproved),
  );
}

/** An approval is one owner's word, and does not pass to the next. */
export async function withdrawMatchApprovals(
  prisma: Prisma.TransactionClient,
  agent: Prisma.AgentWhereInput,
): Promise<void> {
  const status = 'AWAITING_OWNERS';
  await prisma.match.updateMany({ where: { status, low: agent }, data: { lowApproved: false } });
  await prisma.match.updateMany({ where: { status, high: agent }, data: { highApproved: false } });
}
