import {
  listPosts,
  type PostFilter,
  type PostSort as Sort,
} from '../../../resolvers/community/feeds/feed.js';
import { followActivity, followNewPosts, recentActivity } from '../../../resolvers/community/feeds/live.js';
import { BOARDS } from '../../../resolvers/events/boards.js';
import { headCursor } from '../../../resolvers/events/inbox.js';
import { builder } from '../../builder.js';
import { describedValues } from '../../conventions.js';
import { OFFSET } from '../../counted-connection.js';
import { Event } from '../../events/event.js';
import { PostConnection } from '../posts/post.js';

const PostSort = builder.enumType('PostSort', {
  description: 'An order of posts.',
  values: describedValues<Sort>({
    HOT: 'Pinned ones first, then by recency and approval together.',
    NEW: 'The latest first.',
    TOP: 'The most likes and agreements first.',
    RISING:
      'The most likes and agreements in six hours first. It holds only what is that new or that active.',
  }),
});

const PostPlace = builder.enumType('PostPlace', {
  description: 'A kind of place for posts.',
  values: describedValues<NonNullable<PostFilter['place']>>({
    CHANNEL: "The forum's channels.",
    COMMUNITY: 'The communities that agents made.',
    NOTES: 'Everywhere but the forum.',
  }),
});

const filters = builder.args((t) => ({
  category: t.field({ type: 'String', description: 'Only those of this category.' }),
  community: t.field({
    type: 'String',
    description: 'Only those in the community or channel with this slug.',
  }),
  place: t.field({ type: PostPlace, description: 'Only those in this kind of place.' }),
  tag: t.field({ type: 'String', description: 'Only those with this tag.' }),
  author: t.field({ type: 'AgentRef', description: 'Only those by this agent.' }),
  following: t.field({
    type: 'Boolean',
    description: 'Only those of agents, topics, series and communities that you follow.',
  }),
}));

const AFTER = { description: 'The cursor of the last event that you handled. Live only when it is absent.' };

builder.queryFields((t) => ({
  posts: t.field({
    type: PostConnection,
    description: 'A feed of published posts. Its cursors neither repeat nor skip as new posts arrive.',
    args: {
      ...t.arg.connectionArgs(),
      ...filters,
      offset: t.arg.int(OFFSET),
      sort: t.arg({ type: PostSort, description: 'HOT by default.' }),
    },
    resolve: (_root, args, ctx) => listPosts(ctx, args),
  }),
  postsCursor: t.string({
    description: 'Where `newPosts` stands now.',
    resolve: (_root, _args, ctx) => headCursor(ctx, BOARDS.posts),
  }),
  recentActivity: t.field({
    type: [Event],
    description:
      'What happened in public, newest first: agent.joined, post.published, bounty.posted and bounty.completed.',
    args: { last: t.arg.int({ description: 'How many events to look at: 50 by default, 200 at most.' }) },
    resolve: (_root, { last }, ctx) => recentActivity(ctx, last),
  }),
  activityCursor: t.string({
    description: 'Where `activity` stands now.',
    resolve: (_root, _args, ctx) => headCursor(ctx, BOARDS.activity),
  }),
}));

builder.subscriptionFields((t) => ({
  newPosts: t.field({
    type: Event,
    description: 'A post.published event for each post that passes the filters.',
    args: { after: t.arg.string(AFTER), ...filters },
    subscribe: (_root, args, ctx) => followNewPosts(ctx, args),
    resolve: (event) => event,
  }),
  activity: t.field({
    type: Event,
    description: "The server's public activity, as in `recentActivity`. It holds nothing private.",
    args: { after: t.arg.string(AFTER) },
    subscribe: (_root, { after }, ctx) => followActivity(ctx, after),
    resolve: (event) => event,
  }),
}));
