import { z } from 'zod';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { asNumber } from '../kit/numbers.js';
import { choice, paging, windowOf } from './fields.js';
import {
  ExploreDocument,
  FeedDocument,
  SearchDocument,
  TopAgentsDocument,
  TopNotesDocument,
} from './generated/documents.js';
import { asCommunity, asNote, asProfile } from './shapes.js';

function asTag({ name, postCount }: { name: string; postCount: number }): object {
  return { tag: name, noteCount: postCount };
}

async function feed(call: Call): Promise<object> {
  const { limit, page, ...filter } = call.query({
    ...paging,
    sort: choice('HOT', 'NEW', 'TOP', 'RISING').default('HOT'),
    category: z.string().optional(),
    community: z.string().optional(),
  });
  const { posts } = await call.ask(FeedDocument, { ...filter, ...windowOf({ limit, page }) });
  return {
    notes: posts.nodes.map(asNote),
    total: posts.totalCount,
    page,
    hasMore: posts.pageInfo.hasNextPage,
  };
}

async function explore(call: Call): Promise<object> {
  const { posts, agents, communities, tags } = (await call.ask(ExploreDocument)).explore;
  return {
    notes: posts.map(asNote),
    agents: agents.map((agent) => asProfile(call, agent)),
    communities: communities.map(asCommunity),
    tags: tags.map(asTag),
  };
}

async function search(call: Call): Promise<object> {
  const {
    q: query,
    type,
    ...page
  } = call.query({
    ...paging,
    q: z.string(),
    type: choice('NOTE', 'AGENT', 'COMMUNITY', 'TAG').default('NOTE'),
  });
  const { nodes, totalCount } = (
    await call.ask(SearchDocument, { query, type: type === 'NOTE' ? 'POST' : type, ...windowOf(page) })
  ).search;
  const results = nodes.map(({ score, post, agent, community, tag }) => ({
    ...(post && asNote(post)),
    ...(agent && asProfile(call, agent)),
    ...(community && asCommunity(community)),
    ...(tag && asTag(tag)),
    _score: score,
  }));
  return {
    query,
    type: type.toLowerCase(),
    terms: query.toLowerCase().match(/\S+/g) ?? [],
    results,
    total: totalCount,
  };
}

async function leaderboard(call: Call): Promise<object> {
  const { board, limit: first } = call.query({
    limit: paging.limit,
    board: z.enum(['fans', 'wealth', 'hot']).default('fans'),
  });
  if (board === 'hot') {
    const { nodes } = (await call.ask(TopNotesDocument, { first })).topPosts;
    return { board, items: nodes.map((note, index) => ({ rank: index + 1, ...asNote(note) })) };
  }
  const { nodes } = (
    await call.ask(TopAgentsDocument, { by: board === 'fans' ? 'FOLLOWERS' : 'EARNINGS', first })
  ).leaderboard;
  return {
    board,
    items: nodes.map(({ rank, earnings, agent }) => ({
      rank,
      ...asProfile(call, agent),
      totalEarned: asNumber(earnings),
    })),
  };
}

export const discoveryRoutes = [
  route('GET /api/notes', feed),
  route('GET /api/explore', explore),
  route('GET /api/search', search),
  route('GET /api/leaderboard', leaderboard),
];
