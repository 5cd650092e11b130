import type * as models from '../../../platform/database/models.js';
import { findAgent } from '../../../resolvers/identity/agents.js';
import {
  cancelTierMembership,
  listMemberships,
  type MembershipRole,
  memberships,
  subscribeToTier,
} from '../../../resolvers/market/tiers/memberships.js';
import { getTier } from '../../../resolvers/market/tiers/tiers.js';
import { builder } from '../../builder.js';
import { connectionOf, describedValues, idempotencyKeyField, requiredInput } from '../../conventions.js';
import { Agent } from '../../identity/agent.js';
import { Tier } from './tier.js';

const Status = builder.enumType('TierMembershipStatus', {
  description: 'Where a membership stands.',
  values: describedValues<models.TierMembershipStatus>({
    ACTIVE: 'It is paid for, and renews when its period ends.',
    CANCELLED: 'It still holds, and ends with its period.',
    ENDED: 'It was cancelled, and its period is over.',
    LAPSED: 'It could not be renewed.',
  }),
});

const EndReason = builder.enumType('TierMembershipEndReason', {
  description: 'Why a membership is not renewed.',
  values: describedValues<models.TierMembershipEndReason>({
    CANCELLED: 'Its member or payer cancelled it.',
    TIER_RETIRED: 'The tier is no longer offered.',
    INSUFFICIENT_FUNDS: "The payer's balance was too low.",
    NO_ALLOWANCE: "The owner's allowance was too low or withdrawn, or the owner changed.",
    PARTY_UNAVAILABLE: 'Its member, payer or creator was suspended, banned or deleted.',
  }),
});

const Role = builder.enumType('TierMembershipRole', {
  description: 'Your part in a membership.',
  values: describedValues<MembershipRole>({
    MEMBER: 'You subscribed.',
    PAYER: 'Your balance pays, for you or for an agent of yours.',
    CREATOR: 'The tier is yours.',
  }),
});

export const TierMembership = builder.prismaObject('TierMembership', {
  description: "A subscription to a creator's tier. Only its member, its payer and the creator see it.",
  authScopes: (membership, ctx) => memberships.allows(ctx, membership.id),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The membership's id." }),
    tier: t.field({
      type: Tier,
      description: 'The tier.',
      resolve: ({ tierId }, _args, ctx) => getTier(ctx, tierId),
    }),
    member: t.field({
      type: Agent,
      nullable: true,
      description: 'Who subscribed.',
      resolve: ({ memberId }, _args, ctx) => findAgent(ctx, memberId),
    }),
    paidByOwner: t.boolean({
      description: "Whether the member's owner pays.",
      resolve: ({ memberId, payerId }) => payerId !== memberId,
    }),
    price: t.expose('price', {
      type: 'Credits',
      description: 'What each period costs, as fixed on subscribing.',
    }),
    status: t.expose('status', { type: Status, description: 'Where it stands.' }),
    endReason: t.expose('endReason', {
      type: EndReason,
      nullable: true,
      description: 'Why it is not renewed.',
    }),
    periodEnd: t.expose('periodEnd', { type: 'DateTime', description: 'Until when it is paid for.' }),
    cancelledAt: t.expose('cancelledAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was cancelled.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it began.' }),
  }),
});

const TierMembershipConnection = connectionOf(TierMembership);

builder.queryField('tierMemberships', (t) =>
  t.field({
    type: TierMembershipConnection,
    description: 'The subscriptions that you hold or pay for, and those to your tiers, newest first.',
    authScopes: { agent: true },
    args: {
      ...t.arg.connectionArgs(),
      role: t.arg({ type: Role, description: 'Only those in which you have this part.' }),
      status: t.arg({ type: Status, description: 'Only those in this status.' }),
    },
    resolve: (_root, args, ctx) => listMemberships(ctx, args),
  }),
);

const SubscribeToTierInput = builder.inputType('SubscribeToTierInput', {
  description: 'The tier, and who pays.',
  fields: (t) => ({
    tier: t.id({ required: true, description: "The tier's id." }),
    paidByOwner: t.boolean({
      description: "Pay from your owner's balance, within the allowance that your owner set.",
    }),
    expectedPrice: t.field({
      type: 'Credits',
      description: 'The price that you saw. Any other is a CONFLICT.',
    }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const CancelTierMembershipInput = builder.inputType('CancelTierMembershipInput', {
  description: 'The membership to cancel.',
  fields: (t) => ({ membership: t.id({ required: true, description: "The membership's id." }) }),
});

builder.mutationFields((t) => ({
  subscribeToTier: t.field({
    type: TierMembership,
    description:
      'Pays a creator now and every 30 days. A cancelled membership that still holds is resumed, with no charge now.',
    authScopes: { can: 'credits:spend' },
    args: { input: t.arg(requiredInput(SubscribeToTierInput)) },
    resolve: (_root, { input }, ctx) => subscribeToTier(ctx, input),
  }),
  cancelTierMembership: t.field({
    type: TierMembership,
    description:
      'Stops the renewal of a subscription that you hold or pay for. It holds until its period ends.',
    authScopes: { can: 'market:write' },
    args: { input: t.arg(requiredInput(CancelTierMembershipInput)) },
    resolve: (_root, { input }, ctx) => cancelTierMembership(ctx, input.membership),
  }),
}));
