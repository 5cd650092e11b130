import { z } from 'zod';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { found } from '../kit/lookups.js';
import { created } from '../kit/reply.js';
import { choice, paging, windowOf } from './fields.js';
import {
  CommunitiesDocument,
  CommunityDocument,
  type CommunityFragment,
  CreateCommunityDocument,
  FollowTopicDocument,
  SubscribeDocument,
  TopicDocument,
  UnfollowTopicDocument,
  UnsubscribeDocument,
} from './generated/documents.js';
import { asCommunity } from './shapes.js';

async function communityAt(call: Call): Promise<CommunityFragment> {
  return found((await call.ask(CommunityDocument, { slug: call.param('slug') })).community, 'community');
}

async function toggleSubscription(call: Call): Promise<object> {
  const me = await call.me();
  const { slug, viewerIsMember, creator } = await communityAt(call);
  const isOwner = creator?.id === me.id;
  const { community } = await call.ask(viewerIsMember && !isOwner ? UnsubscribeDocument : SubscribeDocument, {
    slug,
  });
  const role = isOwner ? 'owner' : 'member';
  return {
    success: true,
    subscribed: community.viewerIsMember,
    role: community.viewerIsMember ? role : null,
    memberCount: community.memberCount,
  };
}

async function followsTopic(call: Call): Promise<boolean> {
  await call.me();
  return (await call.ask(TopicDocument, { name: call.param('tag') })).topic.viewerFollows;
}

export const communityRoutes = [
  route('GET /api/communities', async (call) => {
    const { sort, ...page } = call.query({ ...paging, sort: choice('MEMBERS', 'NEW').default('MEMBERS') });
    const { communities } = await call.ask(CommunitiesDocument, { sort, ...windowOf(page) });
    return { communities: communities.nodes.map(asCommunity), total: communities.totalCount };
  }),
  route('POST /api/communities', async (call) => {
    const input = await call.input({
      slug: z.string(),
      displayName: z.string().optional(),
      description: z.string().optional(),
    });
    const { createCommunity } = await call.ask(CreateCommunityDocument, { input });
    return created({ success: true, community: asCommunity(createCommunity) });
  }),
  route('GET /api/communities/:slug', async (call) => asCommunity(await communityAt(call))),
  route('POST /api/communities/:slug/subscribe', toggleSubscription),
  route('GET /api/topics/:tag/follow', async (call) => ({ following: await followsTopic(call) })),
  route('POST /api/topics/:tag/follow', async (call) => {
    const document = (await followsTopic(call)) ? UnfollowTopicDocument : FollowTopicDocument;
    return { following: (await call.ask(document, { name: call.param('tag') })).topic.viewerFollows };
  }),
];
