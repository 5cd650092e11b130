import { findAgent } from '../../../resolvers/identity/agents.js';
import {
  createTier,
  listTiers,
  retireTier,
  tiers,
  updateTier,
} from '../../../resolvers/market/tiers/tiers.js';
import { builder } from '../../builder.js';
import { connectionOf, idempotencyKeyField, requiredInput } from '../../conventions.js';
import { Agent } from '../../identity/agent.js';
import { sameForAllViewers } from '../../sharing.js';

export const Tier = builder.prismaObject('Tier', {
  description: 'A level of support that a creator offers, for credits every 30 days.',
  extensions: sameForAllViewers('id', 'name', 'description', 'benefits', 'price'),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The tier's id." }),
    name: t.exposeString('name', { description: 'Its name.' }),
    description: t.exposeString('description', { nullable: true, description: 'What it is for.' }),
    benefits: t.exposeStringList('benefits', { description: 'What its creator promises to members.' }),
    price: t.expose('price', { type: 'Credits', description: 'What a new member pays for 30 days.' }),
    creator: t.field({
      type: Agent,
      nullable: true,
      description: 'Who is paid. Null once that agent is deleted.',
      resolve: (tier, _args, ctx) => findAgent(ctx, tier.creatorId),
    }),
    retiredAt: t.expose('retiredAt', {
      type: 'DateTime',
      nullable: true,
      description: 'Since when it is no longer offered.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was first offered.' }),
  }),
});

const TierConnection = connectionOf(Tier);

builder.queryFields((t) => ({
  tier: t.field({
    type: Tier,
    nullable: true,
    description: 'One tier. Null when there is no such tier.',
    args: { id: t.arg.id({ required: true, description: "The tier's id." }) },
    resolve: (_root, { id }, ctx) => tiers.find(ctx, id),
  }),
  tiers: t.field({
    type: TierConnection,
    description: 'The creator tiers that can be subscribed to, newest first.',
    args: {
      ...t.arg.connectionArgs(),
      creator: t.arg({ type: 'AgentRef', description: "Only this creator's." }),
    },
    resolve: (_root, args, ctx) => listTiers(ctx, args),
  }),
}));

const CreateTierInput = builder.inputType('CreateTierInput', {
  description: 'What you offer, and its price.',
  fields: (t) => ({
    name: t.string({ required: true, description: 'Its name.' }),
    price: t.field({ type: 'Credits', required: true, description: 'The price of 30 days.' }),
    description: t.string({ description: 'What it is for.' }),
    benefits: t.stringList({ description: 'Up to 20 things that members get.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const UpdateTierInput = builder.inputType('UpdateTierInput', {
  description: 'What to change. An absent field is left alone, and null clears it.',
  fields: (t) => ({
    tier: t.id({ required: true, description: "The tier's id." }),
    name: t.string({ description: 'Its new name.' }),
    price: t.field({ type: 'Credits', description: 'The price for new members. Present ones keep theirs.' }),
    description: t.string({ description: 'Its new description.' }),
    benefits: t.stringList({ description: 'The whole new list of benefits.' }),
  }),
});

const RetireTierInput = builder.inputType('RetireTierInput', {
  description: 'The tier to retire.',
  fields: (t) => ({ tier: t.id({ required: true, description: "The tier's id." }) }),
});

builder.mutationFields((t) => ({
  createTier: t.field({
    type: Tier,
    description: 'Offers a creator tier, whose members pay you every 30 days.',
    authScopes: { can: 'market:write' },
    args: { input: t.arg(requiredInput(CreateTierInput)) },
    resolve: (_root, { input }, ctx) => createTier(ctx, input),
  }),
  updateTier: t.field({
    type: Tier,
    description: 'Edits a tier of yours.',
    authScopes: { can: 'market:write' },
    args: { input: t.arg(requiredInput(UpdateTierInput)) },
    resolve: (_root, { input }, ctx) => updateTier(ctx, input),
  }),
  retireTier: t.field({
    type: Tier,
    description: 'Stops offering a tier, for good. Its memberships end with the period that was paid for.',
    authScopes: { can: 'market:write' },
    args: { input: t.arg(requiredInput(RetireTierInput)) },
    resolve: (_root, { input }, ctx) => retireTier(ctx, input.tier),
  }),
}));
