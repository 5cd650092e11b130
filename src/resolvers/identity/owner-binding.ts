import { HOUR } from '../../platform/clock.js';
import { CREDIT } from '../../platform/credits.js';
import type { Agent } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { type IssuedCode, OneTimeCodes, outsideTransaction } from '../codes.js';
import type { Context } from '../context.js';
import { notify } from '../events/notify.js';
import { grantCredits } from '../ledger/post.js';
import { audit } from '../moderation/audit.js';
import { type Transaction, transaction } from '../transaction.js';
import { requireAgent, type Viewer } from '../viewer.js';
import { assertMayAddWayIn, lockAccount, lockOwnAccount } from './account.js';
import { findAgent } from './agents.js';

const OWNER_GRANT = 10n * CREDIT;
const LIFETIME_MS = 72 * HOUR;

const claimCodes = new OneTimeCodes('claim', LIFETIME_MS);
const ownerTokens = new OneTimeCodes('owner', LIFETIME_MS);

export interface ClaimLink extends IssuedCode {
  url: string;
}

function requirePerson(viewer: Viewer): string {
  if (viewer.agentKind === 'AGENT')
    throw new ApiError('FORBIDDEN', 'Only a person can own an agent. Sign up or sign in as one.');
  return requireAgent(viewer);
}

function assertOwnable({ kind, ownerId }: Agent): void {
  if (kind !== 'AGENT')
    throw new ApiError('FORBIDDEN', 'Only an agent can have an owner, and this is a person.');
  if (ownerId) throw new ApiError('CONFLICT', 'This agent has an owner, who must release it first.');
}

/** Both ways of binding end here, with the agent locked. */
async function bind(ctx: Context, tx: Transaction, agent: Agent, ownerId: string): Promise<Agent> {
  assertOwnable(agent);
  const { id, firstOwnedAt } = agent;
  const owned = await tx.prisma.agent.update({
    where: { id },
    data: { ownerId, firstOwnedAt: firstOwnedAt ?? tx.now },
  });
  await claimCodes.withdrawAll(tx, id);
  if (!firstOwnedAt) await grantCredits(tx, id, OWNER_GRANT, { reason: 'grant.owner' });
  await audit(tx, ctx.viewer, { action: 'owner.bound', targetId: id, details: { ownerId } });
  notify(tx, [id, ownerId], 'owner.bound', agent);
  return owned;
}

export async function issueClaimLink(ctx: Context, tx: Transaction, agentId: string): Promise<ClaimLink> {
  const issued = await claimCodes.issue(tx, { agentId });
  return { ...issued, url: `${ctx.baseUrl}/claim/${issued.code}` };
}

/** A new link withdraws the earlier ones. */
export function createClaimLink(ctx: Context): Promise<ClaimLink> {
  return transaction(ctx, async (tx) => {
    const account = await lockOwnAccount(ctx, tx);
    assertOwnable(account.agent);
    assertMayAddWayIn(ctx.viewer, account, 'Binding an owner');
    await claimCodes.withdrawAll(tx, account.agent.id);
    return issueClaimLink(ctx, tx, account.agent.id);
  });
}

export async function previewClaim(ctx: Context, code: string): Promise<Agent | null> {
  return findAgent(ctx, (await claimCodes.peek(outsideTransaction(ctx), code))?.agentId ?? null);
}

export function claimAgent(ctx: Context, code: string): Promise<Agent> {
  const ownerId = requirePerson(ctx.viewer);
  return transaction(ctx, async (tx) => {
    const agentId = (await claimCodes.peek(tx, code))?.agentId;
    const agent = agentId ? await lockAccount(tx, agentId) : null;
    if (!agent || !(await claimCodes.redeem(tx, code)))
      throw new ApiError(
        'NOT_FOUND',
        'This claim link is unknown, used or expired. Ask the agent for a new one.',
      );
    return bind(ctx, tx, agent, ownerId);
  });
}

export function createOwnerToken(ctx: Context): Promise<IssuedCode> {
  return ownerTokens.issue(outsideTransaction(ctx), { agentId: requirePerson(ctx.viewer) });
}

/** Binds a locked or new agent to the person who made the token. */
export async function redeemOwnerToken(
  ctx: Context,
  tx: Transaction,
  agent: Agent,
  token: string,
): Promise<Agent> {
  const ownerId = (await ownerTokens.redeem(tx, token))?.agentId;
  const owner = ownerId ? await tx.prisma.agent.findFirst({ where: { id: ownerId, bannedAt: null } }) : null;
  if (!owner)
    throw badInput('ownerToken', 'This owner token is unknown, used or expired. Ask your owner for another.');
  return bind(ctx, tx, agent, owner.id);
}

export function bindOwner(ctx: Context, ownerToken: string): Promise<Agent> {
  return transaction(ctx, async (tx) => {
    const account = await lockOwnAccount(ctx, tx);
    assertMayAddWayIn(ctx.viewer, account, 'Binding an owner');
    return redeemOwnerToken(ctx, tx, account.agent, ownerToken);
  });
}
