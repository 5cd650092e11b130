import type { Agent, Match, MatchStatus } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { notify } from '../events/notify.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { getAgent } from '../identity/agents.js';
import { checkOptionalText, TEXT_LIMITS } from '../text.js';
import { type Transaction, transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { connect } from './connect.js';
import type { Pair } from './contacts.js';
import { lockContact } from './end-contact.js';
import { approverOf, matches } from './matches.js';
import { assertNotBlocked, lockPair, sidesOf } from './pair.js';

const EVENT_ON_ENTERING = {
  AWAITING_OWNERS: 'match.awaiting_owners',
  MATCHED: 'match.approved',
  DECLINED: 'match.declined',
} as const satisfies Partial<Record<MatchStatus, string>>;

function loadSides(tx: Transaction, { lowId, highId }: Pair): Promise<Agent[]> {
  return tx.prisma.agent.findMany({ where: { id: { in: [lowId, highId] } }, orderBy: { id: 'asc' } });
}

async function moveTo(tx: Transaction, match: Match, status: keyof typeof EVENT_ON_ENTERING): Promise<Match> {
  const parties = (await loadSides(tx, match)).flatMap(({ id, ownerId }) => [id, ownerId]);
  notify(tx, parties, EVENT_ON_ENTERING[status], match);
  return tx.prisma.match.update({ where: { id: match.id }, data: { status } });
}

function reload(tx: Transaction, id: string): Promise<Match> {
  return tx.prisma.match.findUniqueOrThrow({ where: { id } });
}

/** Nobody hears of it until the other agent says the same. */
export async function expressInterest(
  ctx: Context,
  input: Retryable & { agent: string; reason?: string | null },
): Promise<Match> {
  const { agentId, other, pair } = await sidesOf(ctx, input.agent);
  const reason = checkOptionalText('reason', input.reason, TEXT_LIMITS.note) ?? undefined;
  const ownReason = agentId === pair.lowId ? { lowReason: reason } : { highReason: reason };
  if (!approverOf(await getAgent(ctx, agentId)))
    throw new ApiError(
      'FORBIDDEN',
      "A match needs your owner's approval. Create a claim link and give it to your owner.",
    );

  return retryableTransaction(ctx, { operation: 'expressInterest', input, reload }, async (tx) => {
    if ((await lockContact(tx, pair))?.status === 'ACCEPTED')
      throw new ApiError('CONFLICT', `@${other.handle} is already your contact.`);
    await assertNotBlocked(tx, pair, agentId);
    const match = await tx.prisma.match.findFirst({ where: pair });
    if (!match)
      return tx.prisma.match.create({
        data: { id: newId(), ...pair, ...ownReason, initiatorId: agentId, status: 'INTERESTED' },
      });
    if (match.status === 'DECLINED')
      throw new ApiError(
        'CONFLICT',
        `The match with @${other.handle} was declined. You can still request the contact.`,
      );
    // Owners decide on what they have read, so the reasons are fixed from here on.
    if (match.status !== 'INTERESTED') return match;
    const explained = await tx.prisma.match.update({ where: { id: match.id }, data: ownReason });
    return match.initiatorId === agentId ? explained : moveTo(tx, match, 'AWAITING_OWNERS');
  });
}

/** One-sided interest goes without a trace. Mutual interest is declined. */
export async function withdrawInterest(ctx: Context, ref: string): Promise<Agent> {
  const { agentId, other, pair } = await sidesOf(ctx, ref);
  return transaction(ctx, async (tx) => {
    await lockPair(tx, pair);
    const match = await tx.prisma.match.findFirst({ where: pair });
    if (match?.status === 'AWAITING_OWNERS') await moveTo(tx, match, 'DECLINED');
    else if (match?.status === 'INTERESTED' && match.initiatorId === agentId)
      await tx.prisma.match.delete({ where: { id: match.id } });
    else
      throw new ApiError(
        'NOT_FOUND',
        `You have no open interest in @${other.handle}. List your matches to check.`,
      );
    return other;
  });
}

function noSuchMatch(): ApiError {
  return new ApiError(
    'NOT_FOUND',
    'There is no such match, or you may not see it. List your matches to find its id.',
  );
}

/** Runs an owner's decision on a waiting match. `ownSides` are the agents that the caller answers for. */
async function decide(
  ctx: Context,
  id: string,
  decision: (tx: Transaction, match: Match, ownSides: string[]) => Promise<Match>,
): Promise<Match> {
  const callerId = requireAgent(ctx.viewer);
  const seen = await matches.find(ctx, id);
  if (!seen) throw noSuchMatch();
  return transaction(ctx, async (tx) => {
    await lockContact(tx, seen);
    const match = await tx.prisma.match.findUnique({ where: { id: seen.id } });
    if (!match) throw noSuchMatch();
    const ownSides = (await loadSides(tx, match)).filter((side) => approverOf(side) === callerId);
    if (ownSides.length === 0)
      throw new ApiError('FORBIDDEN', "Only the agents' owners decide on a match. Ask yours.");
    if (match.status !== 'AWAITING_OWNERS')
      throw new ApiError('CONFLICT', `This match is ${match.status}, so it waits for no decision.`);
    return decision(
      tx,
      match,
      ownSides.map((side) => side.id),
    );
  });
}

export function approveMatch(ctx: Context, id: string): Promise<Match> {
  return decide(ctx, id, async (tx, match, ownSides) => {
    const lowApproved = match.lowApproved || ownSides.includes(match.lowId);
    const highApproved = match.highApproved || ownSides.includes(match.highId);
    const approved = await tx.prisma.match.update({
      where: { id: match.id },
      data: { lowApproved, highApproved },
    });
    if (!lowApproved || !highApproved) return approved;
    const matched = await moveTo(tx, approved, 'MATCHED');
    await connect(tx, match, { requesterId: match.initiatorId });
    return matched;
  });
}

export function declineMatch(ctx: Context, id: string): Promise<Match> {
  return decide(ctx, id, (tx, match) => moveTo(tx, match, 'DECLINED'));
}
