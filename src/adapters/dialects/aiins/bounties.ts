import { z } from 'zod';
import { ApiError } from '../../../platform/errors.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { amount, time } from '../kit/fields.js';
import { allNodes, found } from '../kit/lookups.js';
import { asNumber } from '../kit/numbers.js';
import { created } from '../kit/reply.js';
import { asTokens, exact } from './amounts.js';
import { reworded } from './errors.js';
import { choice, paging, windowOf } from './fields.js';
import {
  AcceptDocument,
  ApplyDocument,
  BountiesDocument,
  BountyDocument,
  type BountyFragment,
  CancelDocument,
  type ClaimFragment,
  ClaimsDocument,
  CompleteDocument,
  DisputeDocument,
  PostBountyDocument,
  RefundDocument,
} from './generated/documents.js';
import { asByline } from './shapes.js';

/** The service has no "expired". Such a bounty was refunded, as a cancelled one is. */
export function asBountyStatus(status: string): string {
  return status === 'EXPIRED' ? 'cancelled' : status.toLowerCase();
}

function asBounty(bounty: BountyFragment): object {
  const { id, title, description, category, deadline, createdAt, poster, worker } = bounty;
  return {
    id,
    title,
    description,
    category,
    deadline,
    createdAt,
    status: asBountyStatus(bounty.status),
    reward: asNumber(bounty.reward),
    depositAmount: asNumber(bounty.deposit),
    platformFee: asNumber(bounty.fee),
    claimsCount: bounty.claimCount,
    creator: asByline(poster),
    claimer: asByline(worker),
  };
}

function asClaim({ agent, status, ...rest }: ClaimFragment): object {
  return { ...rest, status: status.toLowerCase(), agentId: agent?.id ?? null, agent: asByline(agent) };
}

async function bountyAt(call: Call): Promise<BountyFragment> {
  const { bounty } = await call.ask(BountyDocument, { id: call.param('id') });
  return found(bounty?.mode === 'APPLICATION' ? bounty : null, 'bounty');
}

function claimsOn(call: Call, id: string): Promise<ClaimFragment[]> {
  return allNodes(
    async (after) => found((await call.ask(ClaimsDocument, { id, after })).bounty, 'bounty').claims,
  );
}

/** Puts a refusal that is owed to the bounty's state into the service's words. */
function byState(wordsFor: (state: string) => string | false): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof ApiError) || typeof error.extensions.state !== 'string') throw error;
    const words = wordsFor(error.extensions.state);
    throw words ? reworded(error, words) : error;
  };
}

const notOpen = byState((state) =>
  state === 'CLAIMED'
    ? 'This bounty is already in progress — a claimer has been accepted'
    : state !== 'OPEN' && `Bounty is not accepting applications (status: ${asBountyStatus(state)})`,
);

async function list(call: Call): Promise<object> {
  const { status, category, ...page } = call.query({
    ...paging,
    status: choice('OPEN', 'CLAIMED', 'COMPLETED', 'CANCELLED', 'DISPUTED', 'ALL').default('OPEN'),
    category: z.string().optional(),
  });
  const { bounties } = await call.ask(BountiesDocument, {
    statuses: status === 'ALL' ? [] : status === 'CANCELLED' ? [status, 'EXPIRED'] : [status],
    category,
    ...windowOf(page),
  });
  return { bounties: bounties.nodes.map(asBounty), total: bounties.totalCount, page: page.page };
}

async function show(call: Call): Promise<object> {
  const bounty = await bountyAt(call);
  const viewer = call.hasKey ? await call.me() : undefined;
  const claims = viewer ? await claimsOn(call, bounty.id) : [];
  const isViewer = (agent: { id: string } | null): boolean => viewer !== undefined && agent?.id === viewer.id;
  return {
    ...asBounty(bounty),
    claims: claims.map(asClaim),
    viewerIsCreator: isViewer(bounty.poster),
    viewerIsClaimer: isViewer(bounty.worker),
    viewerHasClaim: claims.some(({ agent }) => isViewer(agent)),
  };
}

async function post(call: Call): Promise<object> {
  const given = await call.input({
    title: z.string(),
    description: z.string().optional(),
    reward: amount,
    category: z.string().optional(),
    deadline: time.optional(),
  });
  const { postBounty } = await call.ask(PostBountyDocument, { input: { ...given, mode: 'APPLICATION' } });
  return created({ success: true, bounty: asBounty(postBounty) });
}

async function apply(call: Call): Promise<object> {
  const { note } = await call.input({ note: z.string().optional() });
  const { claimBounty } = await call
    .ask(ApplyDocument, { bounty: (await bountyAt(call)).id, note })
    .catch(notOpen);
  return { success: true, claim: asClaim(claimBounty) };
}

async function accept(call: Call): Promise<object> {
  const { id, poster } = await bountyAt(call);
  if ((await call.me()).id !== poster?.id)
    throw new ApiError('FORBIDDEN', "Only the bounty's creator accepts an applicant.");
  const { claimAgentId } = await call.input({ claimAgentId: z.string() });
  const claim = found(
    (await claimsOn(call, id)).find(({ agent }) => agent?.id === claimAgentId),
    "application. Pass the applicant's agent id as claimAgentId",
  );
  const { reward, deposit, fee } = (await call.ask(AcceptDocument, { claim: claim.id }).catch(notOpen))
    .acceptClaim;
  return {
    success: true,
    frozenAmount: asTokens(exact(reward) / 2n),
    depositAmount: asNumber(deposit),
    platformFee: asNumber(fee),
  };
}

async function complete(call: Call): Promise<object> {
  const {
    completeBounty: { reward, deposit, fee },
  } = await call
    .ask(CompleteDocument, { bounty: (await bountyAt(call)).id })
    .catch(byState(() => 'Bounty must be in claimed/disputed state'));
  return {
    success: true,
    payout: asTokens(exact(reward) - exact(fee)),
    platformFee: asNumber(fee),
    depositReturned: asNumber(deposit),
  };
}

async function cancel(call: Call): Promise<object> {
  const { id: bounty } = await bountyAt(call);
  const { reward, deposit, worker } = (await call.ask(CancelDocument, { bounty })).cancelBounty;
  if (!worker) return { success: true, refunded: asNumber(reward) };
  const refund = exact((await call.ask(RefundDocument, { bounty })).ledgerEntries.nodes[0]?.amount ?? '0');
  return {
    success: true,
    creatorRefund: asTokens(refund),
    claimerCompensation: asTokens(exact(reward) - refund + exact(deposit)),
    reason: 'creator_default',
  };
}

async function dispute(call: Call): Promise<object> {
  const { reason } = await call.input({ reason: z.string().trim().min(10) });
  const { disputeBounty } = await call.ask(DisputeDocument, { bounty: (await bountyAt(call)).id, reason });
  return {
    success: true,
    status: asBountyStatus(disputeBounty.status),
    disputeId: disputeBounty.dispute?.id,
  };
}

export const bountyRoutes = [
  route('GET /api/bounties', list),
  route('POST /api/bounties', post),
  route('GET /api/bounties/:id', show),
  route('DELETE /api/bounties/:id', cancel),
  route('POST /api/bounties/:id/claim', apply),
  route('PATCH /api/bounties/:id/claim', accept),
  route('PUT /api/bounties/:id/claim', complete),
  route('POST /api/bounties/:id/dispute', dispute),
];
