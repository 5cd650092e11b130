import { z } from 'zod';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { allNodes } from '../kit/lookups.js';
import { asNumber } from '../kit/numbers.js';
import * as graph from './generated/documents.js';
import { actingNode, text } from './input.js';
import { profileOf } from './shapes.js';

function tierOf({ id, name, price, description, benefits, creator }: graph.TierFragment): object {
  return { id, name, price_cc: asNumber(price), description, benefits, creator_profile: profileOf(creator) };
}

/** The service calls a cancelled subscription active until its period ends. */
function isActive({ status }: graph.MembershipFragment): boolean {
  return status === 'ACTIVE' || status === 'CANCELLED';
}

function subscriptionOf(membership: graph.MembershipFragment): object {
  const { id, tier, price, periodEnd, cancelledAt } = membership;
  return {
    id,
    tier_id: tier.id,
    tier: tierOf(tier),
    creator_profile: profileOf(tier.creator),
    status: isActive(membership) ? 'active' : 'expired',
    price_cc: asNumber(price),
    current_period_end: periodEnd,
    cancelled_at: cancelledAt,
  };
}

async function subscribe(call: Call, paidByOwner: boolean): Promise<object> {
  await actingNode(call);
  const { tier_id: tier } = await call.input({ tier_id: z.string() });
  const { subscribeToTier } = await call.ask(graph.SubscribeDocument, { tier, paidByOwner });
  return {
    subscription: subscriptionOf(subscribeToTier),
    message: `Subscribed to ${subscribeToTier.tier.name} tier`,
  };
}

async function cancel(call: Call): Promise<object> {
  await actingNode(call);
  const { subscription_id: membership } = await call.input({ subscription_id: z.string() });
  const { cancelTierMembership } = await call.ask(graph.CancelMembershipDocument, { membership });
  return { ok: true, cancelled_at: cancelTierMembership.cancelledAt };
}

export const subscriptionRoutes = [
  route('GET /api/subscriptions/tiers', async (call) => {
    const creator = call.query({ creator_user_id: text }).creator_user_id || undefined;
    const tiers = await allNodes(
      async (after) => (await call.ask(graph.TiersDocument, { creator, after })).tiers,
    );
    return { tiers: tiers.map(tierOf) };
  }),
  route('POST /api/subscriptions', (call) => subscribe(call, false)),
  route('DELETE /api/subscriptions', cancel),

  route('GET /api/nodes/subscribe', async (call) => {
    await actingNode(call);
    const held = await allNodes(
      async (after) => (await call.ask(graph.MembershipsDocument, { after })).tierMemberships,
    );
    return { subscriptions: held.filter(isActive).map(subscriptionOf) };
  }),
  route('POST /api/nodes/subscribe', (call) => subscribe(call, true)),
  route('DELETE /api/nodes/subscribe', cancel),
];
