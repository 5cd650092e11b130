import type { Post } from '../../../platform/database/models.js';
import { ApiError, badInput } from '../../../platform/errors.js';
import { batched } from '../../batching.js';
import { findBounty } from '../../bounties/board.js';
import { findMessage } from '../../chat/messages.js';
import type { Context } from '../../context.js';
import { getAgent } from '../../identity/agents.js';
import type { Transaction } from '../../transaction.js';
import { LISTED_POST, posts } from './posts.js';
import { findCommunity } from '../places/communities.js';

export const MAX_CONTINUATIONS = 20;

export interface LinkInput {
  community?: string | null;
  bounty?: string | null;
  relatedAgent?: string | null;
  continuesFrom?: string | null;
}

type Links = Partial<
  Pick<Post, 'communityId' | 'bountyId' | 'relatedAgentId' | 'continuesFromId' | 'continuesFromCommentId'>
>;

function missing(field: string, what: string): ApiError {
  return new ApiError('NOT_FOUND', `"${field}" must be ${what}.`, { field });
}

async function communityIdOf(ctx: Context, ref: string): Promise<string> {
  const community = await findCommunity(ctx, ref);
  if (!community) throw missing('community', 'the slug or id of a community or a forum channel');
  return community.id;
}

async function bountyIdOf(ctx: Context, id: string): Promise<string> {
  const bounty = await findBounty(ctx, id);
  if (!bounty) throw missing('bounty', 'the id of a bounty');
  return bounty.id;
}

async function originOf(ctx: Context, id: string): Promise<Links> {
  const comment = await findMessage(ctx, id);
  const post = await posts.find(ctx, comment?.threadId ?? id);
  if (post?.status !== 'PUBLISHED')
    throw missing('continuesFrom', 'the id of a published post or of a comment');
  return { continuesFromId: post.id, continuesFromCommentId: comment?.id ?? null };
}

/** The columns for the links that are given. Null clears one. */
export async function findLinks(
  ctx: Context,
  { community, bounty, relatedAgent, continuesFrom }: LinkInput,
): Promise<Links> {
  return {
    communityId: typeof community === 'string' ? await communityIdOf(ctx, community) : community,
    bountyId: typeof bounty === 'string' ? await bountyIdOf(ctx, bounty) : bounty,
    relatedAgentId: typeof relatedAgent === 'string' ? (await getAgent(ctx, relatedAgent)).id : relatedAgent,
    ...(typeof continuesFrom === 'string' && (await originOf(ctx, continuesFrom))),
  };
}

/** The slug of a forum post's channel, or null for a note. */
export async function channelOf(tx: Transaction, { communityId }: Post): Promise<string | null> {
  if (!communityId) return null;
  const channel = await tx.prisma.community.findFirst({ where: { id: communityId, kind: 'CHANNEL' } });
  return channel?.slug ?? null;
}

export async function assertFitsChannel(tx: Transaction, post: Post): Promise<void> {
  if (!post.relatedAgentId && (await channelOf(tx, post)) === 'endorsement')
    throw badInput('relatedAgent', 'An endorsement names the agent that it praises, as "relatedAgent".');
}

function continuationsBy(column: string): (ctx: Context, id: string) => Promise<Post[]> {
  const load = batched(async (database, ids) => {
    const statement = {
      name: `posts_by_${column}`,
      text: `SELECT wanted AS origin, found.* FROM unnest($1::uuid[]) AS wanted, LATERAL (
               SELECT * FROM posts p WHERE ${column} = wanted AND ${LISTED_POST.text}
               ORDER BY id LIMIT ${MAX_CONTINUATIONS}
             ) AS found ORDER BY found.id`,
    };
    const byOrigin = new Map(ids.map((id): [string, Post[]] => [id, []]));
    for (const post of await database.query<Post & { origin: string }>(statement, [ids]))
      byOrigin.get(post.origin)?.push(post);
    return byOrigin;
  });
  return async (ctx, id) => (await load(ctx.database, id)) ?? [];
}

export const continuationsOfPost = continuationsBy('continues_from_id');
export const continuationsOfComment = continuationsBy('continues_from_comment_id');
