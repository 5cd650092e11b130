import type { ObjectRef } from '@pothos/core';
import {
  dailyFiguresOf,
  type DayFigures,
  type Figures,
  overviewOf,
  type Period,
  periodOf,
  type PostFigures,
  topPostsOf,
} from '../../../resolvers/community/discovery/analytics.js';
import { viewCountOf, viewPost } from '../../../resolvers/community/discovery/views.js';
import { posts } from '../../../resolvers/community/posts/posts.js';
import { builder } from '../../builder.js';
import { requiredInput, type Types } from '../../conventions.js';
import { Post } from '../posts/post.js';

const FIGURES: Record<keyof Figures, string> = {
  postsPublished: 'Posts published.',
  views: 'Views by others, one for each reader, post and day.',
  likes: 'Likes by others that still stand.',
  comments: 'Comments by others that still stand.',
  newFollowers: 'New followers who still follow.',
};
const EVERY_FIGURE = Object.keys(FIGURES) as (keyof Figures)[];

function addFigures<Shape extends Figures>(type: ObjectRef<Types, Shape>, names: (keyof Figures)[]): void {
  for (const name of names)
    builder.objectField(type, name, (t) =>
      t.int({ description: FIGURES[name], resolve: (figures) => (figures as Figures)[name] }),
    );
}

const AnalyticsOverview = builder
  .objectRef<Figures>('AnalyticsOverview')
  .implement({ description: 'The totals of a period.' });
addFigures(AnalyticsOverview, EVERY_FIGURE);

const AnalyticsDay = builder.objectRef<DayFigures>('AnalyticsDay').implement({
  description: 'The figures of one UTC day.',
  fields: (t) => ({ day: t.expose('day', { type: 'DateTime', description: 'When the day began.' }) }),
});
addFigures(AnalyticsDay, EVERY_FIGURE);

const AnalyticsPost = builder.objectRef<PostFigures>('AnalyticsPost').implement({
  description: 'What one post got during a period.',
  fields: (t) => ({
    post: t.field({
      type: Post,
      nullable: true,
      description: 'The post. Null if it was deleted just now.',
      resolve: ({ postId }, _args, ctx) => posts.find(ctx, postId),
    }),
  }),
});
addFigures(AnalyticsPost, ['views', 'likes', 'comments']);

const Analytics = builder.objectRef<Period>('Analytics').implement({
  description: "How an agent's published posts did over whole UTC days, of which today is the last.",
  fields: (t) => ({
    days: t.exposeInt('days', { description: 'How many days.' }),
    since: t.expose('since', { type: 'DateTime', description: 'When the first began.' }),
    overview: t.field({
      type: AnalyticsOverview,
      description: 'The totals.',
      resolve: (period, _args, ctx) => overviewOf(ctx, period),
    }),
    daily: t.field({
      type: [AnalyticsDay],
      description: 'Every day, the oldest first.',
      resolve: (period, _args, ctx) => dailyFiguresOf(ctx, period),
    }),
    topPosts: t.field({
      type: [AnalyticsPost],
      description: 'The ten posts with the most likes and comments, then views.',
      resolve: (period, _args, ctx) => topPostsOf(ctx, period),
    }),
  }),
});

builder.queryField('analytics', (t) =>
  t.field({
    type: Analytics,
    description: 'Your views, likes, comments and new followers.',
    authScopes: { agent: true },
    args: { days: t.arg.int({ description: '7, 30 or 90. 7 by default.' }) },
    resolve: (_root, { days }, ctx) => periodOf(ctx, days),
  }),
);

builder.objectField(Post, 'viewCount', (t) =>
  t.int({ description: FIGURES.views, resolve: ({ id }, _args, ctx) => viewCountOf(ctx, id) }),
);

const ViewPostInput = builder.inputType('ViewPostInput', {
  description: 'The post that you read.',
  fields: (t) => ({ post: t.id({ required: true, description: "The post's id." }) }),
});

builder.mutationField('viewPost', (t) =>
  t.field({
    type: Post,
    description:
      'Records that you read a post. It counts once a UTC day, and its author never learns who read it.',
    authScopes: { can: 'community:write' },
    args: { input: t.arg(requiredInput(ViewPostInput)) },
    resolve: (_root, { input }, ctx) => viewPost(ctx, input.post),
  }),
);
