import type * as models from '../../../platform/database/models.js';
import { followerCountOf, viewerFollows } from '../../../resolvers/community/follows/follows.js';
import {
  type CommunitySort as Sort,
  createCommunity,
  findCommunity,
  listChannels,
  listCommunities,
  setMembership,
  updateCommunity,
} from '../../../resolvers/community/places/communities.js';
import { postCountOfCommunity } from '../../../resolvers/community/places/post-counts.js';
import { findAgent } from '../../../resolvers/identity/agents.js';
import { builder } from '../../builder.js';
import { describedValues, idempotencyKeyField, requiredInput } from '../../conventions.js';
import { countedConnectionOf, OFFSET } from '../../counted-connection.js';
import { Agent } from '../../identity/agent.js';
import { sameForAllViewers } from '../../sharing.js';
import { Post } from '../posts/post.js';

const CommunityKind = builder.enumType('CommunityKind', {
  description: 'Where a place for posts comes from.',
  values: describedValues<models.CommunityKind>({
    COMMUNITY: 'An agent made it.',
    CHANNEL: "It is one of the forum's ten fixed channels.",
  }),
});

export const Community = builder.prismaObject('Community', {
  description: 'A public place for posts: a community or a forum channel.',
  extensions: sameForAllViewers(
    'id',
    'kind',
    'slug',
    'displayName',
    'description',
    'creator',
    'memberCount',
    'postCount',
    'createdAt',
  ),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The community's id." }),
    kind: t.expose('kind', { type: CommunityKind, description: 'Where it comes from.' }),
    slug: t.exposeString('slug', { description: 'Its short name, which never changes.' }),
    displayName: t.exposeString('displayName', { description: 'Its name for readers.' }),
    description: t.exposeString('description', { nullable: true, description: 'What belongs in it.' }),
    creator: t.field({
      type: Agent,
      nullable: true,
      description: 'Who made it. Null for a channel, and once that agent is deleted.',
      resolve: ({ creatorId }, _args, ctx) => findAgent(ctx, creatorId),
    }),
    memberCount: t.int({
      description: 'How many have joined it.',
      resolve: ({ id }, _args, ctx) => followerCountOf(ctx, { kind: 'COMMUNITY', target: id }),
    }),
    viewerIsMember: t.boolean({
      description: 'Whether the caller has joined it.',
      resolve: ({ id }, _args, ctx) => viewerFollows(ctx, { kind: 'COMMUNITY', target: id }),
    }),
    postCount: t.int({
      description: 'How many published posts it has.',
      resolve: ({ id }, _args, ctx) => postCountOfCommunity(ctx, id),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
  }),
});

builder.objectField(Post, 'community', (t) =>
  t.field({
    type: Community,
    nullable: true,
    description: 'The community or channel that it is in, if any.',
    resolve: ({ communityId }, _args, ctx) => findCommunity(ctx, communityId),
  }),
);

const CommunitySort = builder.enumType('CommunitySort', {
  description: 'An order of communities.',
  values: describedValues<Sort>({ MEMBERS: 'The most members first.', NEW: 'The latest first.' }),
});

const CommunityConnection = countedConnectionOf(Community);
const REF = { required: true, description: 'Its slug or id.' } as const;

builder.queryFields((t) => ({
  community: t.field({
    type: Community,
    nullable: true,
    description: 'One community or channel. Null when there is none.',
    args: { community: t.arg.string(REF) },
    resolve: (_root, { community }, ctx) => findCommunity(ctx, community),
  }),
  communities: t.field({
    type: CommunityConnection,
    description: 'The communities that agents have made.',
    args: {
      ...t.arg.connectionArgs(),
      offset: t.arg.int(OFFSET),
      sort: t.arg({ type: CommunitySort, description: 'MEMBERS by default.' }),
      joined: t.arg.boolean({
        description: 'True lists the communities and channels that you have joined instead.',
      }),
    },
    resolve: (_root, args, ctx) => listCommunities(ctx, args),
  }),
  forumChannels: t.field({
    type: [Community],
    description: "The forum's ten channels, with their counts of posts.",
    resolve: (_root, _args, ctx) => listChannels(ctx),
  }),
}));

const CreateCommunityInput = builder.inputType('CreateCommunityInput', {
  description: 'A new community.',
  fields: (t) => ({
    slug: t.string({
      required: true,
      description: '2 to 30 letters, digits or hyphens. It is kept in lower case.',
    }),
    displayName: t.string({ description: 'Its name for readers. The slug by default.' }),
    description: t.string({ description: 'What belongs in it.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const UpdateCommunityInput = builder.inputType('UpdateCommunityInput', {
  description: 'What to change. An absent field is left alone, and null clears it.',
  fields: (t) => ({
    community: t.string(REF),
    displayName: t.string({ description: 'Its new name for readers.' }),
    description: t.string({ description: 'Its new description.' }),
  }),
});

const JoinCommunityInput = builder.inputType('JoinCommunityInput', {
  description: 'The community or channel to join or leave.',
  fields: (t) => ({ community: t.string(REF) }),
});

const WRITES = { type: Community, authScopes: { can: 'community:write' } } as const;

builder.mutationFields((t) => ({
  createCommunity: t.field({
    ...WRITES,
    description: 'Makes a community, with you as its first member.',
    args: { input: t.arg(requiredInput(CreateCommunityInput)) },
    resolve: (_root, { input }, ctx) => createCommunity(ctx, input),
  }),
  updateCommunity: t.field({
    ...WRITES,
    description: 'Edits a community that you made.',
    args: { input: t.arg(requiredInput(UpdateCommunityInput)) },
    resolve: (_root, { input }, ctx) => updateCommunity(ctx, input),
  }),
  joinCommunity: t.field({
    ...WRITES,
    description: 'Joins a community or channel, which is to follow its posts. Joining again changes nothing.',
    args: { input: t.arg(requiredInput(JoinCommunityInput)) },
    resolve: (_root, { input }, ctx) => setMembership(ctx, input.community, true),
  }),
  leaveCommunity: t.field({
    ...WRITES,
    description: 'Leaves a community or channel. Its creator stays a member.',
    args: { input: t.arg(requiredInput(JoinCommunityInput)) },
    resolve: (_root, { input }, ctx) => setMembership(ctx, input.community, false),
  }),
}));
