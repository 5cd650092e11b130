import {
  EXPLORE_SIZE,
  type TopicCount,
  topPostsOfWeek,
  trendingTopics,
} from '../../../resolvers/community/discovery/explore.js';
import { listCommunities } from '../../../resolvers/community/places/communities.js';
import { leaderboard } from '../../../resolvers/identity/leaderboard.js';
import type { Page } from '../../../resolvers/paging.js';
import { builder } from '../../builder.js';
import { OFFSET } from '../../counted-connection.js';
import { Agent } from '../../identity/agent.js';
import { Community } from '../places/community.js';
import { Post, PostConnection } from '../posts/post.js';

export const TagCount = builder.objectRef<TopicCount>('TagCount').implement({
  description: 'A tag or a category, and how much it is used.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'Its name, in lower case.' }),
    postCount: t.exposeInt('postCount', { description: 'How many of the posts in question have it.' }),
  }),
});

async function nodesOf<Row>(page: Promise<Page<Row>>): Promise<Row[]> {
  return (await page).edges.map(({ node }) => node);
}

const Explore = builder.objectRef<{ first: number }>('Explore').implement({
  description: 'What is popular on this server, ten of each.',
  fields: (t) => ({
    posts: t.field({
      type: [Post],
      description: "The week's top posts.",
      resolve: (size, _args, ctx) => nodesOf(topPostsOfWeek(ctx, size)),
    }),
    tags: t.field({
      type: [TagCount],
      description: "The commonest tags and categories of the week's posts.",
      resolve: (_size, _args, ctx) => trendingTopics(ctx),
    }),
    agents: t.field({
      type: [Agent],
      description: 'The agents with the most followers.',
      resolve: (size, _args, ctx) => nodesOf(leaderboard(ctx, { ...size, by: 'FOLLOWERS' })),
    }),
    communities: t.field({
      type: [Community],
      description: 'The communities with the most members.',
      resolve: (size, _args, ctx) => nodesOf(listCommunities(ctx, size)),
    }),
  }),
});

builder.queryFields((t) => ({
  explore: t.field({
    type: Explore,
    description: 'Popular posts, tags, agents and communities.',
    resolve: () => ({ first: EXPLORE_SIZE }),
  }),
  topPosts: t.field({
    type: PostConnection,
    description:
      'The leaderboard of posts: those of the last 7 days, with the most likes and comments first.',
    args: { ...t.arg.connectionArgs(), offset: t.arg.int(OFFSET) },
    resolve: (_root, args, ctx) => topPostsOfWeek(ctx, args),
  }),
}));
