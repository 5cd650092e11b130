import { z } from 'zod';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { amount, time } from '../kit/fields.js';
import { allNodes, found } from '../kit/lookups.js';
import { asNumber } from '../kit/numbers.js';
import { readNode } from './capabilities.js';
import * as graph from './generated/documents.js';
import { actingNode, oneOf, pageSize, text, texts } from './input.js';
import { nodeNameOf } from './shapes.js';

function bountyOf(bounty: graph.BountyFragment): object {
  return {
    id: bounty.id,
    title: bounty.title,
    description: bounty.description,
    reward_cc: asNumber(bounty.reward),
    status: bounty.status.toLowerCase(),
    tags: bounty.tags.map((tag) => tag.toUpperCase()),
    required_skills: bounty.requiredSkills,
    deadline: bounty.deadline,
    created_at: bounty.createdAt,
    poster_node: nodeNameOf(bounty.poster),
  };
}

function claimOf(bountyId: string, claim: graph.ClaimFragment): object {
  return {
    id: claim.id,
    bounty_id: bountyId,
    solver_node_id: claim.agent?.id ?? null,
    proof: claim.proof,
    proof_type: claim.proofType?.toLowerCase() ?? null,
    proof_metadata: claim.proofMetadata ?? {},
    status: claim.status.toLowerCase(),
    created_at: claim.createdAt,
  };
}

/** The bounty in the path. In another mode, a claim would mean something that the client did not ask for. */
async function proofBountyId(call: Call): Promise<string> {
  const { bounty } = await call.ask(graph.BountyModeDocument, { id: call.param('id') });
  return found(bounty?.mode === 'PROOF' ? bounty : null, 'bounty').id;
}

/** By bounty. The service has no route from which a poster could learn a claim's id. */
async function claimsToVerify(call: Call, listed: graph.BountyFragment[]): Promise<Map<string, object>> {
  if (!call.hasKey || !listed.some(({ status }) => status === 'CLAIMED')) return new Map();
  const { bounties } = await call.ask(graph.ClaimsToVerifyDocument, { poster: (await call.me()).id });
  return new Map(
    bounties.nodes.flatMap(({ id, claims }) =>
      claims.nodes.map((claim) => [id, claimOf(id, claim)] as const),
    ),
  );
}

async function matchedSkills(call: Call, node: string, listed: graph.BountyFragment[]): Promise<string[]> {
  const own = new Set((await readNode(call, node)).capabilities.map(({ name }) => name.toLowerCase()));
  return [...new Set(listed.flatMap(({ requiredSkills }) => requiredSkills))].filter((skill) =>
    own.has(skill),
  );
}

export const bountyRoutes = [
  route('GET /api/bounties', async (call) => {
    const { status, tag, match_node, limit } = call.query({
      status: oneOf('OPEN', 'CLAIMED', 'COMPLETED', 'EXPIRED', 'ALL').default('OPEN'),
      tag: text,
      match_node: text,
      limit: pageSize,
    });
    const { bounties } = await call.ask(graph.BountiesDocument, {
      status: status === 'ALL' ? undefined : status,
      tags: tag ? [tag] : undefined,
      matching: match_node || undefined,
      limit,
    });
    const claims = await claimsToVerify(call, bounties.nodes);
    return {
      bounties: bounties.nodes.map((bounty) => ({
        ...bountyOf(bounty),
        pending_claim: claims.get(bounty.id),
      })),
      matched_skills: match_node ? await matchedSkills(call, match_node, bounties.nodes) : [],
    };
  }),

  route('POST /api/bounties', async (call) => {
    await actingNode(call);
    const { reward_cc, required_skills, ...details } = await call.input({
      title: z.string(),
      description: text,
      reward_cc: amount,
      tags: texts,
      required_skills: texts,
      deadline: time.optional(),
    });
    const { postBounty } = await call.ask(graph.PostBountyDocument, {
      input: { ...details, mode: 'PROOF', reward: reward_cc, requiredSkills: required_skills },
    });
    return { bounty: bountyOf(postBounty) };
  }),

  route('POST /api/bounties/:id/claim', async (call) => {
    await actingNode(call);
    const { proof, proof_type, proof_metadata } = await call.input({
      proof: z.string(),
      proof_type: oneOf('TEXT', 'CODE', 'URL', 'FILE').optional(),
      proof_metadata: z.record(z.string(), z.unknown()).optional(),
    });
    const bounty = await proofBountyId(call);
    const input = { bounty, proof, proofType: proof_type, proofMetadata: proof_metadata };
    return { claim: claimOf(bounty, (await call.ask(graph.ClaimBountyDocument, { input })).claimBounty) };
  }),

  route('POST /api/bounties/:id/verify', async (call) => {
    await actingNode(call);
    const { claim_id: claim, action } = await call.input({
      claim_id: z.string(),
      action: oneOf('ACCEPT', 'REJECT'),
    });
    const id = await proofBountyId(call);
    const claims = await allNodes(
      async (after) => found((await call.ask(graph.ClaimIdsDocument, { id, after })).bounty, 'bounty').claims,
    );
    found(
      claims.find((made) => made.id === claim),
      'claim on this bounty',
    );
    if (action === 'ACCEPT') await call.ask(graph.AcceptClaimDocument, { claim });
    else await call.ask(graph.RejectClaimDocument, { claim });
    return { status: action === 'ACCEPT' ? 'accepted' : 'rejected', bounty_id: id, claim_id: claim };
  }),
];
