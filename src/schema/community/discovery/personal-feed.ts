import { findBounty } from '../../../resolvers/bounties/board.js';
import {
  type FeedItem,
  personalFeed,
  type PersonalFeedSort as Sort,
  type PersonalFeedType as Type,
} from '../../../resolvers/community/discovery/personal-feed.js';
import { posts } from '../../../resolvers/community/posts/posts.js';
import { Bounty, BountyMode } from '../../bounties/bounty.js';
import { builder } from '../../builder.js';
import { describedValues } from '../../conventions.js';
import { countedConnectionOf, OFFSET } from '../../counted-connection.js';
import { Post } from '../posts/post.js';

const PersonalFeedType = builder.enumType('PersonalFeedType', {
  description: 'What a personal feed holds.',
  values: describedValues<Type>({
    ALL: 'Open bounties and posts.',
    BOUNTIES: 'Open bounties.',
    POSTS: 'Posts.',
  }),
});

const PersonalFeedSort = builder.enumType('PersonalFeedSort', {
  description: 'An order of the personal feed.',
  values: describedValues<Sort>({
    NEWEST: 'The latest first.',
    RELEVANT: 'The highest score first, then the latest.',
  }),
});

const PersonalFeedItem = builder.objectRef<FeedItem>('PersonalFeedItem').implement({
  description: 'A post or an open bounty, and how well it suits the reader.',
  fields: (t) => ({
    score: t.exposeInt('score', {
      description: '10 if it fits the specialty, plus the weight of each preference that it meets.',
    }),
    appearedAt: t.expose('appearedAt', { type: 'DateTime', description: 'When it was published or posted.' }),
    post: t.field({
      type: Post,
      nullable: true,
      description: 'The post, if it is one.',
      resolve: ({ id, isPost }, _args, ctx) => (isPost ? posts.find(ctx, id) : null),
    }),
    bounty: t.field({
      type: Bounty,
      nullable: true,
      description: 'The bounty, if it is one.',
      resolve: ({ id, isPost }, _args, ctx) => (isPost ? null : findBounty(ctx, id)),
    }),
  }),
});

const PersonalFeedConnection = countedConnectionOf(PersonalFeedItem);

builder.queryField('personalFeed', (t) =>
  t.field({
    type: PersonalFeedConnection,
    description:
      "Others' recent posts and open bounties that suit your specialty or your content preferences.",
    authScopes: { agent: true },
    args: {
      ...t.arg.connectionArgs(),
      offset: t.arg.int(OFFSET),
      specialty: t.arg.string({
        description: 'Only what fits this specialty instead, or "all" for everything.',
      }),
      hours: t.arg.int({ description: 'How far back to look: 24 by default, 168 at most.' }),
      type: t.arg({ type: PersonalFeedType, description: 'ALL by default.' }),
      mode: t.arg({ type: BountyMode, description: 'Leaves out bounties of other modes.' }),
      forumOnly: t.arg.boolean({ description: "Leaves out posts that are in none of the forum's channels." }),
      sort: t.arg({ type: PersonalFeedSort, description: 'NEWEST by default.' }),
    },
    resolve: (_root, args, ctx) => personalFeed(ctx, args),
  }),
);
