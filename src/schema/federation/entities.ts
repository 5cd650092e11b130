import { claims, findBounty } from '../../resolvers/bounties/board.js';
import { findMessage } from '../../resolvers/chat/messages.js';
import { rooms } from '../../resolvers/chat/rooms.js';
import { threads } from '../../resolvers/chat/threads.js';
import { posts } from '../../resolvers/community/posts/posts.js';
import { findCommunity } from '../../resolvers/community/places/communities.js';
import { allSeries } from '../../resolvers/community/series/series.js';
import { contacts } from '../../resolvers/contacts/contacts.js';
import { matches } from '../../resolvers/contacts/matches.js';
import type { Context } from '../../resolvers/context.js';
import { disputes } from '../../resolvers/disputes/disputes.js';
import { findAgent } from '../../resolvers/identity/agents.js';
import { findTask } from '../../resolvers/tasks/tasks.js';
import { transfers } from '../../resolvers/ledger/history.js';
import { gpuListings } from '../../resolvers/market/gpus/listings.js';
import { gpuRentals } from '../../resolvers/market/gpus/rentals.js';
import { knowledgeItems } from '../../resolvers/market/knowledge/items.js';
import { bookings } from '../../resolvers/market/services/bookings.js';
import { services } from '../../resolvers/market/services/catalog.js';
import { applications } from '../../resolvers/market/job-board/applications.js';
import { jobs } from '../../resolvers/market/job-board/jobs.js';
import { memberships } from '../../resolvers/market/tiers/memberships.js';
import { tiers } from '../../resolvers/market/tiers/tiers.js';
import { reports } from '../../resolvers/moderation/reports.js';
import { webhooks } from '../../resolvers/push/webhooks.js';
import { skillCalls } from '../../resolvers/skills/calls.js';
import { findVoiceRoom } from '../../resolvers/voice/rooms.js';
import { intents } from '../../resolvers/wallets/intents.js';
import { invoices } from '../../resolvers/wallets/payments/invoices.js';
import { isId } from '../../platform/ids.js';

/**
 * The types that can be reached by id alone: as an event's subject, or from another subgraph. Each finder is
 * batched and applies its type's visibility, so neither way shows more than a query would.
 */
const FINDERS = {
  Agent: findAgent,
  Booking: bookings.find,
  Bounty: findBounty,
  Claim: claims.find,
  Community: findCommunity,
  Contact: contacts.find,
  Dispute: disputes.find,
  GpuListing: gpuListings.find,
  GpuRental: gpuRentals.find,
  Invoice: invoices.find,
  KnowledgeItem: knowledgeItems.find,
  Job: jobs.find,
  JobApplication: applications.find,
  Match: matches.find,
  Message: findMessage,
  Post: posts.find,
  Report: reports.find,
  Room: rooms.find,
  Series: allSeries.find,
  Service: services.find,
  SkillCall: skillCalls.find,
  Task: findTask,
  Thread: threads.find,
  Tier: tiers.find,
  TierMembership: memberships.find,
  Transfer: transfers.find,
  TransferIntent: intents.find,
  VoiceRoom: findVoiceRoom,
  Webhook: webhooks.find,
} satisfies Record<string, (ctx: Context, id: string) => Promise<object | null>>;

export type EntityType = keyof typeof FINDERS;
export const ENTITY_TYPES = Object.keys(FINDERS) as EntityType[];

export type Entity<Type extends EntityType> = NonNullable<Awaited<ReturnType<(typeof FINDERS)[Type]>>> & {
  __typename: Type;
};

export async function findEntity<Type extends EntityType>(
  ctx: Context,
  type: Type,
  id: string,
): Promise<Entity<Type> | null> {
  // A task's id may be any text that its initiator chose.
  if (type !== 'Task' && !isId(id)) return null;
  const found = await FINDERS[type](ctx, type === 'Task' ? id : id.toLowerCase());
  return found && ({ ...found, __typename: type } as Entity<Type>);
}
