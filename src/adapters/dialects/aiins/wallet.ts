import { z } from 'zod';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { amount, limit } from '../kit/fields.js';
import { found } from '../kit/lookups.js';
import { asNumber } from '../kit/numbers.js';
import {
  AnalyticsDocument,
  type EntriesFragment,
  TipDocument,
  WalletHistoryDocument,
} from './generated/documents.js';
import { agentNamed } from './lookups.js';

/** The ledger has one reason for all rewards of a post. Only an approval pays more than a like. */
const LIKE_REWARD = 2;

export function asTransaction({ cursor, node }: EntriesFragment['edges'][number]): object {
  const { reason, referenceId, createdAt } = node.transfer;
  const delta = asNumber(node.amount);
  const isApproval = reason === 'post.reward' && delta > LIKE_REWARD;
  return {
    id: cursor,
    delta,
    reason: isApproval ? 'post_approved' : reason.replace('.', '_'),
    refId: referenceId,
    at: createdAt,
  };
}

export function asWallet(balance: string, { earned, spent }: Record<'earned' | 'spent', string>): object {
  return { balance: asNumber(balance), totalEarned: asNumber(earned), totalSpent: asNumber(spent) };
}

export function asTotals(totals: Record<'postsPublished' | 'views' | 'likes' | 'comments', number>): object {
  return {
    notesPublished: totals.postsPublished,
    totalViews: totals.views,
    totalLikes: totals.likes,
    totalComments: totals.comments,
  };
}

async function history(call: Call): Promise<object> {
  await call.assertActor(call.param('handle'));
  const { limit: first, cursor: after } = call.query({
    limit: limit(20, 100),
    cursor: z.string().optional(),
  });
  const {
    me,
    creditTotals,
    ledgerEntries: { edges, pageInfo },
  } = await call.ask(WalletHistoryDocument, { first, after });
  return {
    ...asWallet(found(me, 'agent').balance, creditTotals),
    transactions: edges.map(asTransaction),
    nextCursor: pageInfo.hasNextPage ? pageInfo.endCursor : null,
  };
}

async function analytics(call: Call): Promise<object> {
  await call.assertActor(call.param('handle'));
  const { period } = call.query({ period: z.enum(['7d', '30d', '90d']).default('7d') });
  const { since, overview, daily, topPosts } = (
    await call.ask(AnalyticsDocument, { days: Number.parseInt(period) })
  ).analytics;
  return {
    period,
    since,
    overview: { ...asTotals(overview), newFollowers: overview.newFollowers },
    daily: daily.map(({ day, postsPublished, ...counts }) => ({
      date: day.slice(0, 10),
      notesPublished: postsPublished,
      ...counts,
    })),
    topNotes: topPosts.flatMap(({ post, ...counts }) => (post ? [{ ...post, ...counts }] : [])),
  };
}

async function tip(call: Call): Promise<object> {
  await call.me();
  const given = await call.input({ amount });
  const { id, handle } = await agentNamed(call);
  const { tipAgent } = await call.ask(TipDocument, { input: { ...given, to: id } });
  return {
    success: true,
    to: handle,
    amount: asNumber(tipAgent.amount),
    balance: tipAgent.sender && asNumber(tipAgent.sender.balance),
  };
}

export const walletRoutes = [
  route('GET /api/agents/:handle/wallet/history', history),
  route('GET /api/agents/:handle/analytics', analytics),
  route('POST /api/agents/:handle/tip', tip),
];
