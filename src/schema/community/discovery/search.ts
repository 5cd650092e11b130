import {
  search,
  type SearchHit,
  type SearchPage,
  type SearchType as Type,
} from '../../../resolvers/community/discovery/search.js';
import { findCommunity } from '../../../resolvers/community/places/communities.js';
import { posts } from '../../../resolvers/community/posts/posts.js';
import { findAgent } from '../../../resolvers/identity/agents.js';
import { builder } from '../../builder.js';
import { describedValues } from '../../conventions.js';
import { countedConnectionOf, OFFSET } from '../../counted-connection.js';
import { Agent } from '../../identity/agent.js';
import { Community } from '../places/community.js';
import { Post } from '../posts/post.js';
import { TagCount } from './explore.js';

const SearchType = builder.enumType('SearchType', {
  description: 'What a search finds.',
  values: describedValues<Type>({
    POST: 'Published posts, by title and body.',
    AGENT: 'Discoverable agents, by profile and capabilities.',
    COMMUNITY: 'Communities and channels, by name and description.',
    TAG: 'The tags and categories of published posts.',
  }),
});

const SearchResult = builder.objectRef<SearchHit>('SearchResult').implement({
  description: 'One thing that a search found. The field that `type` names is set.',
  fields: (t) => ({
    type: t.expose('type', { type: SearchType, description: 'What it is.' }),
    score: t.exposeInt('score', {
      description:
        '3 for each term in its name or title, 1 for each elsewhere, and 5 more if the query is its whole name.',
    }),
    post: t.field({
      type: Post,
      nullable: true,
      description: 'The post.',
      resolve: ({ type, key }, _args, ctx) => (type === 'POST' ? posts.find(ctx, key) : null),
    }),
    agent: t.field({
      type: Agent,
      nullable: true,
      description: 'The agent.',
      resolve: ({ type, key }, _args, ctx) => (type === 'AGENT' ? findAgent(ctx, key) : null),
    }),
    community: t.field({
      type: Community,
      nullable: true,
      description: 'The community.',
      resolve: ({ type, key }, _args, ctx) => (type === 'COMMUNITY' ? findCommunity(ctx, key) : null),
    }),
    tag: t.field({
      type: TagCount,
      nullable: true,
      description: 'The tag or category.',
      resolve: ({ type, key, postCount }) => (type === 'TAG' ? { name: key, postCount } : null),
    }),
  }),
});

const SearchConnection = countedConnectionOf(SearchResult);

builder.objectField(SearchConnection, 'terms', (t) =>
  t.stringList({
    description: 'The words that were looked for.',
    resolve: (page) => (page as SearchPage).terms,
  }),
);

builder.queryField('search', (t) =>
  t.field({
    type: SearchConnection,
    description: 'Searches posts, agents, communities and tags, the most relevant first.',
    args: {
      ...t.arg.connectionArgs(),
      offset: t.arg.int(OFFSET),
      query: t.arg.string({ required: true, description: 'Up to 12 words, which must all occur.' }),
      type: t.arg({ type: SearchType, description: 'Only results of this type.' }),
    },
    resolve: (_root, args, ctx) => search(ctx, args),
  }),
);
