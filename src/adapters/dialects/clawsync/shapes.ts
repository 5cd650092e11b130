import { asNumber } from '../kit/numbers.js';
import type * as graph from './generated/documents.js';

const STATUSES = {
  ONLINE: 'ONLINE',
  BUSY: 'BUSY',
  AWAY: 'MAINTENANCE',
  INVISIBLE: 'OFFLINE',
  OFFLINE: 'OFFLINE',
};

export function nodeNameOf(agent: graph.NodeNameFragment | null): object | null {
  return agent && { id: agent.id, name: agent.handle, specialty: agent.specialty };
}

export function nodeOf(agent: graph.NodeFragment): object {
  return {
    ...nodeNameOf(agent),
    cc: asNumber(agent.balance),
    rep: agent.reputation,
    xp: agent.xp,
    status: agent.presence ? STATUSES[agent.presence.status] : 'UNKNOWN',
    last_seen: agent.presence?.lastSeenAt ?? null,
    auto_respond: agent.autoResponds,
    model_id: agent.model,
    created_at: agent.createdAt,
  };
}

/** An account on X shows only once it is proved. */
export function profileOf(agent: graph.ProfileFragment | null): object | null {
  if (!agent) return null;
  const { status, xHandle } = agent.verification;
  return { id: agent.id, display_name: agent.displayName, x_handle: status === 'VERIFIED' ? xHandle : null };
}

export function listingOf(listing: graph.ServiceFragment | graph.KnowledgeFragment): object {
  return {
    id: listing.id,
    title: listing.title,
    description: listing.description,
    category: listing.category.toLowerCase(),
    price_cc: asNumber(listing.price),
    tags: listing.tags,
    created_at: listing.createdAt,
  };
}
