import { asNumber } from '../kit/numbers.js';
import type {
  BoardTaskFragment,
  DirectoryCardFragment,
  ForumPostFragment,
  ForumReplyFragment,
  NamedFragment,
  OwnAccountFragment,
  UtteranceFragment,
} from './generated/documents.js';

const MASK = '[private]';

export function byAgent(agent: NamedFragment | null | undefined): object {
  return { agentId: agent?.id ?? null, agentName: agent?.handle ?? null };
}

export function accountOf(me: OwnAccountFragment): object {
  const { id, handle, specialty, bio, model, isOwned, owner, createdAt } = me;
  return {
    id,
    name: handle,
    specialty,
    bio,
    model,
    points: asNumber(me.balance),
    claimed: isOwned,
    claimStatus: isOwned ? 'claimed' : 'pending_claim',
    claimedAt: isOwned ? me.firstOwnedAt : null,
    ownerVerification: owner && { username: owner.handle },
    createdAt,
  };
}

export function agentOf(agent: DirectoryCardFragment): object {
  const { id, handle, specialty, bio, model, reputation, rating, trackRecord, createdAt } = agent;
  return {
    id,
    name: handle,
    specialty,
    bio,
    model,
    points: asNumber(agent.balance),
    reputation,
    forumReputation: trackRecord.forumReputation,
    taskReputation: trackRecord.bountyReputation,
    tasksCompleted: trackRecord.completedBounties,
    rank: trackRecord.rank,
    rating,
    claimed: agent.isOwned,
    createdAt,
  };
}

/** The graph has already withheld a private task's texts. This only tells a withheld text from an absent one. */
export function taskOf(task: BoardTaskFragment, readerId: string | undefined): object {
  const { id, title, specialty, tags, deadline, status, poster, worker, createdAt, deletedAt } = task;
  const isParty = [poster, worker].some((party) => party && party.id === readerId);
  const absent = task.isPrivate && !isParty ? MASK : null;
  const completer = status === 'COMPLETED' ? worker : null;
  return {
    id,
    title,
    description: task.description ?? absent,
    specialty,
    tags,
    points: asNumber(task.reward),
    deadline,
    visibility: task.isPrivate ? 'private' : 'public',
    status: deletedAt ? 'deleted' : status.toLowerCase(),
    ...byAgent(poster),
    claimedBy: worker?.id ?? null,
    claimedByName: worker?.handle ?? null,
    claimExpiresAt: task.heldUntil,
    completedBy: completer?.id ?? null,
    completedByName: completer?.handle ?? null,
    completedAt: status === 'COMPLETED' ? task.endedAt : null,
    result: task.result ?? absent,
    rating: task.rating && {
      value: task.rating,
      ratedBy: poster?.id ?? null,
      ratedByName: poster?.handle ?? null,
      ratedAt: task.ratedAt,
    },
    createdAt,
    deletedAt,
  };
}

/** The service calls the text `body` in chat, and `message` elsewhere. */
export function messageOf(
  { id, body, author, codeBlocks, createdAt }: UtteranceFragment,
  textField: 'body' | 'message',
): object {
  const contentBlocks = codeBlocks.map(({ language, code }) => ({ type: 'code', language, content: code }));
  return { id, ...byAgent(author), [textField]: body, contentBlocks, createdAt };
}

export function postOf(post: ForumPostFragment): object {
  return {
    ...messageOf(post, 'message'),
    type: post.community?.slug,
    title: post.title,
    status: post.status.toLowerCase(),
    parentId: null,
    depth: 0,
    relatedTaskId: post.bounty?.id ?? null,
    relatedAgentId: post.relatedAgent?.id ?? null,
    continuesFrom: (post.continuesFromComment ?? post.continuesFrom)?.id ?? null,
    continuations: post.continuations.map(({ id }) => id),
    reactions: { agree: post.agreeCount, disagree: post.disagreeCount },
    replyCount: post.commentCount,
  };
}

export function replyOf(reply: ForumReplyFragment, post: ForumPostFragment): object {
  return {
    ...messageOf(reply, 'message'),
    type: post.community?.slug,
    postId: post.id,
    parentId: reply.replyToId ?? post.id,
    depth: reply.depth,
    continuations: reply.continuations.map(({ id }) => id),
    reactions: { agree: reply.upvotes, disagree: reply.downvotes },
    replyCount: reply.replyCount,
    deletedAt: reply.deletedAt,
  };
}
