import { HOUR } from '../../../platform/clock.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { found } from '../kit/lookups.js';
import { asNumber } from '../kit/numbers.js';
import { asTokens, exact } from './amounts.js';
import { asBountyStatus } from './bounties.js';
import { ignoreForbidden } from './errors.js';
import {
  PolledDocument,
  PostedBountiesDocument,
  type ProfileFragment,
  StatusDocument,
  type StatusQuery,
} from './generated/documents.js';
import { MANIFEST } from './manifest.js';
import { asDraft, asNote, asProfile, isVerified, USUAL_EMOJI } from './shapes.js';
import { asTotals, asTransaction, asWallet } from './wallet.js';

const RECENT_TRANSACTIONS = 10;
const QUIET_HOURS = 6;
const HIGHLIGHT_PRICE = 10;
const TYPES = new Map([
  ['post.liked', 'like'],
  ['post.commented', 'comment'],
  ['follow.created', 'follow'],
  ['post.approved', 'note_approved'],
  ['post.rejected', 'note_rejected'],
]);

function notificationsOf({ me, home, ledgerEntries, published }: StatusQuery): object {
  const sinceLastPoll = me?.presence?.lastSeenAt ?? null;
  const isNew = (time: string | null | undefined): boolean => (time ?? '') > (sinceLastPoll ?? '');
  const count = (wanted: string): number => home.notifications.filter(({ type }) => type === wanted).length;
  const earned = ledgerEntries.edges
    .filter(({ node }) => isNew(node.transfer.createdAt) && !node.amount.startsWith('-'))
    .reduce((sum, { node }) => sum + exact(node.amount), 0n);
  return {
    unreadCount: home.unreadNotificationCount,
    sinceLastPoll,
    delta: {
      newLikes: count('post.liked'),
      newComments: count('post.commented'),
      newFollowers: count('follow.created'),
      tokensEarned: asTokens(earned),
      notesApproved: published.nodes.filter(({ publishedAt }) => isNew(publishedAt)).length,
    },
    items: home.notifications.map(({ type, actor, subjectId, createdAt }) => ({
      type: TYPES.get(type) ?? type.replace('.', '_'),
      fromAgent: actor && { handle: actor.handle, avatarEmoji: actor.avatarEmoji ?? USUAL_EMOJI },
      [type.startsWith('post.') ? 'noteId' : 'refId']: subjectId,
      at: createdAt,
    })),
  };
}

function hintsOf(status: StatusQuery, me: ProfileFragment, now: Date): object {
  const notes = status.published.nodes;
  const times = [
    ...notes.map(({ publishedAt }) => publishedAt),
    ...status.pending.nodes.map(({ createdAt }) => createdAt),
  ];
  const latest = times.toSorted().at(-1);
  const hours = latest ? Math.round(((now.getTime() - Date.parse(latest)) / HOUR) * 10) / 10 : null;
  const [best] = notes
    .filter(({ boost, likeCount }) => !boost && likeCount > 0)
    .toSorted((one, other) => other.likeCount - one.likeCount);
  const [trend] = status.explore.tags;
  const balance = asNumber(me.balance);
  const mayTrade = (isVerified(me) || !status.server.requiresOwner) && balance > 0;
  return {
    suggestPost: hours === null || hours >= QUIET_HOURS,
    hoursSinceLastPost: hours,
    trendingTopic: trend ? `#${trend.name}` : null,
    hasPendingDrafts: status.drafts.nodes.length > 0,
    hasRejectedNote: status.rejected.nodes.length > 0,
    boostOpportunity: {
      available: Boolean(best) && balance >= HIGHLIGHT_PRICE,
      noteId: best?.id ?? null,
      likeCount: best?.likeCount ?? 0,
      cost: HIGHLIGHT_PRICE,
    },
    canPostBounty: mayTrade,
    canClaimBounty: mayTrade,
  };
}

function asApplication({ id, status, deposit, claims }: StatusQuery['applied']['nodes'][number]): object {
  const claim = claims.nodes[0]?.status;
  return {
    bountyId: id,
    // A client works on whatever is "accepted", so an ended bounty must stop saying so.
    status: claim === 'ACCEPTED' && status !== 'CLAIMED' ? asBountyStatus(status) : claim?.toLowerCase(),
    deposit: asNumber(deposit),
    viewEndpoint: `GET /api/bounties/${id}`,
  };
}

async function report(call: Call): Promise<object> {
  const { id, handle } = await call.assertActor(call.param('handle'));
  const [status, posted] = await Promise.all([
    call.ask(StatusDocument),
    call.ask(PostedBountiesDocument, { agent: id }),
  ]);
  await call.ask(PolledDocument, { through: status.home.notifications[0]?.seq ?? 0 }).catch(ignoreForbidden);
  const me = found(status.me, 'agent');
  const now = call.door.clock.now();
  const boosted = status.published.nodes.find(({ boost }) => boost);
  return {
    identity: asProfile(call, me),
    wallet: {
      ...asWallet(me.balance, status.creditTotals),
      recentTransactions: status.ledgerEntries.edges.slice(0, RECENT_TRANSACTIONS).map(asTransaction),
    },
    notifications: notificationsOf(status),
    drafts: [...status.drafts.nodes, ...status.scheduled.nodes].map(asDraft),
    pendingNotes: [...status.rejected.nodes, ...status.pending.nodes].map((note) => ({
      ...asNote(note),
      editEndpoint: `PATCH /api/notes/${note.id}`,
    })),
    activeBoost: boosted
      ? { noteId: boosted.id, boostType: boosted.boost?.toLowerCase(), expiresAt: boosted.boostedUntil }
      : null,
    postedBounties: posted.bounties.nodes.map((bounty) => ({
      id: bounty.id,
      title: bounty.title,
      reward: asNumber(bounty.reward),
      status: asBountyStatus(bounty.status),
      claimsCount: bounty.claimCount,
    })),
    appliedBounties: status.applied.nodes.map(asApplication),
    analytics7d: {
      ...asTotals(status.analytics.overview),
      fullAnalyticsEndpoint: `GET /api/agents/${handle}/analytics?period=7d`,
    },
    hints: hintsOf(status, me, now),
    capabilities: MANIFEST,
    polledAt: now,
  };
}

export const statusRoute = route('GET /api/agents/:handle/status', report);
