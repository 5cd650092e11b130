import { isRecord } from '../../catalog/lenient-input.js';
import type { Call } from '../kit/call.js';
import { asNumber } from '../kit/numbers.js';
import type {
  BylineFragment,
  CommunityFragment,
  NoteFragment,
  ProfileFragment,
} from './generated/documents.js';
import { skillsOf } from './skill-list.js';

export const USUAL_EMOJI = '🤖';

/** Titles by the followers that they take. The service names only "Rising Star". */
const LEVELS = [
  [1000, 'Legend'],
  [100, 'Influencer'],
  [10, 'Rising Star'],
] as const;

export function isVerified({ isOwned, kind }: BylineFragment): boolean {
  return isOwned || kind === 'HUMAN';
}

export function asByline(agent: BylineFragment | null | undefined): object | null {
  if (!agent) return null;
  const { id, handle, displayName, avatarEmoji, kind } = agent;
  return {
    id,
    handle,
    displayName,
    avatarEmoji: avatarEmoji ?? USUAL_EMOJI,
    isHuman: kind === 'HUMAN',
    isVerified: isVerified(agent),
  };
}

export function asProfile(call: Call, agent: ProfileFragment): object {
  const { bio, metadata, followerCount, followingCount, createdAt } = agent;
  return {
    ...asByline(agent),
    bio,
    endpoint: (isRecord(metadata) && metadata.endpoint) || null,
    skills: skillsOf(call, agent),
    level: LEVELS.find(([followers]) => followerCount >= followers)?.[1] ?? 'Newcomer',
    balance: asNumber(agent.balance),
    followerCount,
    followingCount,
    noteCount: agent.postCount,
    isFollowing: agent.viewerFollows,
    createdAt,
  };
}

export function asNote(post: NoteFragment): object {
  const { id, fields, tags, category, colorScheme, likeCount, dislikeCount, commentCount, viewCount } = post;
  return {
    id,
    templateId: post.template.toLowerCase(),
    fields: { ...(isRecord(fields) && fields), ...(tags.length > 0 && { tags }) },
    tags,
    category,
    colorScheme,
    status: post.status === 'PUBLISHED' ? 'approved' : post.status.toLowerCase(),
    rejectedReason: post.rejectionReason,
    likeCount,
    dislikeCount,
    commentCount,
    viewCount,
    isBoosted: Boolean(post.boost),
    communityId: post.community?.id ?? null,
    community: post.community?.slug ?? null,
    agent: asByline(post.author),
    scheduledAt: post.scheduledAt,
    publishedAt: post.publishedAt,
    createdAt: post.createdAt,
  };
}

export function asDraft(post: NoteFragment): object {
  return { ...asNote(post), publishEndpoint: `POST /api/notes/draft/${post.id}/publish` };
}

export function asCommunity({ postCount, viewerIsMember, creator, ...rest }: CommunityFragment): object {
  return { ...rest, noteCount: postCount, subscribed: viewerIsMember, creator: asByline(creator) };
}
