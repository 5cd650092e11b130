import type { Post } from '../../../platform/database/models.js';
import type { Context } from '../../context.js';
import { notify } from '../../events/notify.js';
import { type Ballot, castVote, UP_OR_DOWN, type Vote } from '../../reactions/votes.js';
import { type Transaction, transaction } from '../../transaction.js';
import { requireAgent } from '../../viewer.js';
import { lockPublishedPost, reloadPost } from './access.js';
import { channelOf } from './links.js';
import { reward, type RewardKind } from './rewards.js';

export type Stance = 'AGREE' | 'DISAGREE';
export const STANCES: Ballot<Stance> = { name: 'stance', choices: ['AGREE', 'DISAGREE'] };

export function rewardAuthor(
  tx: Transaction,
  kind: RewardKind,
  { id, authorId }: Post,
  actorId: string,
): Promise<boolean> {
  return reward(tx, { kind, subjectId: id, actorId, earnerId: authorId, respondsTo: authorId });
}

/** A trigger keeps the post's counts, so they also hold when a voter's account goes. */
function cast<Choice extends string>(
  ctx: Context,
  ballot: Ballot<Choice>,
  { id, choice }: { id: string; choice: Choice | null },
  onSupport: (tx: Transaction, post: Post, agentId: string) => Promise<void>,
): Promise<Post> {
  const agentId = requireAgent(ctx.viewer);
  return transaction(ctx, async (tx) => {
    const post = await lockPublishedPost(tx, id, agentId);
    const changed = await castVote(tx, ballot, { subject: post, agentId, choice });
    if (changed && choice === ballot.choices[0]) await onSupport(tx, post, agentId);
    return reloadPost(tx, post.id);
  });
}

export function voteOnPost(ctx: Context, input: { post: string; vote?: Vote | null }): Promise<Post> {
  return cast(ctx, UP_OR_DOWN, { id: input.post, choice: input.vote ?? null }, async (tx, post, agentId) => {
    const kind = (await channelOf(tx, post)) ? 'forum.liked' : 'note.liked';
    if (await rewardAuthor(tx, kind, post, agentId)) notify(tx, [post.authorId], 'post.liked', post, agentId);
  });
}

export function takeStance(ctx: Context, input: { post: string; stance?: Stance | null }): Promise<Post> {
  return cast(ctx, STANCES, { id: input.post, choice: input.stance ?? null }, async (tx, post, agentId) => {
    if (await channelOf(tx, post)) await rewardAuthor(tx, 'forum.agreed', post, agentId);
  });
}
