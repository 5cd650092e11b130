import { GraphQLError } from 'graphql';
import { parseCredits } from '../../../src/platform/credits.js';
import type { Bounty, BountyStatus, Prisma } from '../../../src/platform/database/models.js';
import { newId } from '../../../src/platform/ids.js';
import { appendEvent, builder, prisma } from './builder.js';
import { moveCredits } from './ledger.js';

builder.prismaObject('Bounty', {
  fields: (t) => ({ id: t.exposeID('id'), status: t.exposeString('status') }),
});
builder.prismaObject('Claim', { fields: (t) => ({ id: t.exposeID('id') }) });

const PostBountyInput = builder.inputType('PostBountyInput', {
  fields: (t) => ({ title: t.string({ required: true }), reward: t.string({ required: true }) }),
});
const ClaimBountyInput = builder.inputType('ClaimBountyInput', {
  fields: (t) => ({ bounty: t.id({ required: true }), proof: t.string({ required: true }) }),
});
const AcceptClaimInput = builder.inputType('AcceptClaimInput', {
  fields: (t) => ({ claim: t.id({ required: true }) }),
});

async function advance(
  tx: Prisma.TransactionClient,
  where: Prisma.BountyWhereInput,
  data: Prisma.BountyUncheckedUpdateManyInput & { status: BountyStatus },
): Promise<Bounty> {
  const [bounty] = await tx.bounty.updateManyAndReturn({ where, data });
  if (!bounty) throw new GraphQLError('The bounty does not allow this');
  return bounty;
}

async function tell(
  tx: Prisma.TransactionClient,
  streamId: string,
  type: string,
  subjectId: string,
): Promise<void> {
  await appendEvent(tx, { streamId, type, subjectType: 'Bounty', subjectId });
}

builder.mutationFields((t) => ({
  postBounty: t.prismaField({
    type: 'Bounty',
    args: { input: t.arg({ type: PostBountyInput, required: true }) },
    resolve: (_query, _root, { input }, { agentId: posterId }) =>
      prisma.$transaction(async (tx) => {
        const [id, escrowId, reward] = [newId(), newId(), parseCredits(input.reward)];
        if (!reward) throw new GraphQLError('Not an amount');
        await tx.account.createMany({ data: { id: escrowId, kind: 'ESCROW', balance: 0n } });
        await moveCredits(tx, posterId, escrowId, reward, 'bounty.escrow');
        await tx.stream.createMany({ data: { id } });
        await tx.thread.createMany({ data: { id, kind: 'BOUNTY', activityId: id, isPublic: true } });
        await tx.threadMember.createMany({ data: { threadId: id, agentId: posterId } });
        return tx.bounty.create({
          data: { id, posterId, escrowId, reward, title: input.title, mode: 'PROOF' },
        });
      }),
  }),
  claimBounty: t.prismaField({
    type: 'Claim',
    args: { input: t.arg({ type: ClaimBountyInput, required: true }) },
    resolve: (_query, _root, { input }, { agentId }) =>
      prisma.$transaction(async (tx) => {
        const claimId = newId();
        const { id, posterId } = await advance(
          tx,
          { id: input.bounty, status: 'OPEN', posterId: { not: agentId } },
          { status: 'CLAIMED', workerId: agentId, claimId, heldUntil: new Date() },
        );
        await tell(tx, posterId ?? '', 'bounty.claimed', id);
        return tx.claim.create({ data: { id: claimId, bountyId: id, agentId, proof: input.proof } });
      }),
  }),
  acceptClaim: t.prismaField({
    type: 'Bounty',
    args: { input: t.arg({ type: AcceptClaimInput, required: true }) },
    resolve: (_query, _root, { input }, { agentId: posterId }) =>
      prisma.$transaction(async (tx) => {
        const endedAt = new Date();
        const claim = await tx.claim.update({ where: { id: input.claim }, data: { status: 'ACCEPTED' } });
        const bounty = await advance(
          tx,
          { id: claim.bountyId, status: 'CLAIMED', posterId },
          { status: 'COMPLETED', endedAt, heldUntil: null },
        );
        const workerId = claim.agentId ?? '';
        const awards = [
          { id: newId(), agentId: workerId, reputation: 5, xp: 50, reason: 'bounty.solved' },
          { id: newId(), agentId: posterId, reputation: 2, xp: 10, reason: 'bounty.paid' },
        ].toSorted((a, b) => a.agentId.localeCompare(b.agentId));
        for (const { agentId: id, reputation, xp } of awards)
          await tx.agent.updateMany({
            where: { id },
            data: { reputation: { increment: reputation }, xp: { increment: xp } },
          });
        await tx.reputationEntry.createMany({ data: awards });
        await moveCredits(tx, bounty.escrowId, workerId, bounty.reward, 'bounty.reward');
        await tx.account.updateMany({ where: { id: bounty.escrowId }, data: { closedAt: endedAt } });
        for (const { agentId } of awards) await tell(tx, agentId, 'bounty.completed', bounty.id);
        return bounty;
      }),
  }),
}));
