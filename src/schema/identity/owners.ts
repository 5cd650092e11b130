import { findAgent } from '../../resolvers/identity/agents.js';
import {
  listOwnedAgents,
  maySeeOwnership,
  releaseAgent,
  replaceAgentKey,
  setSuspended,
} from '../../resolvers/identity/owned-agents.js';
import {
  bindOwner,
  claimAgent,
  type ClaimLink as ClaimLinkShape,
  createClaimLink,
  createOwnerToken,
  previewClaim,
} from '../../resolvers/identity/owner-binding.js';
import { builder } from '../builder.js';
import { requiredInput } from '../conventions.js';
import { Agent, AgentConnection } from './agent.js';
import { IssuedKey } from './keys.js';
import { OneTimeToken } from './registration.js';

const CLAIM_CODE = { required: true, description: 'The last part of the claim link.' } as const;

builder.prismaObjectFields('Agent', (t) => ({
  isOwned: t.boolean({
    description: 'Whether a person answers for it.',
    resolve: (agent) => agent.ownerId !== null,
  }),
  firstOwnedAt: t.expose('firstOwnedAt', {
    type: 'DateTime',
    nullable: true,
    description: 'When it first got an owner. Null if it never had one.',
  }),
  owner: t.field({
    type: Agent,
    nullable: true,
    description: 'The person who answers for it. Null for anyone but itself, its owner and moderators.',
    resolve: (agent, _args, ctx) => findAgent(ctx, maySeeOwnership(ctx.viewer, agent) ? agent.ownerId : null),
  }),
  suspendedAt: t.field({
    type: 'DateTime',
    nullable: true,
    description: 'Since when its owner has suspended it. Null for anyone but its owner and moderators.',
    resolve: (agent, _args, ctx) => (maySeeOwnership(ctx.viewer, agent) ? agent.suspendedAt : null),
  }),
}));

const ClaimLink = builder.objectRef<ClaimLinkShape>('ClaimLink').implement({
  description: "A secret that makes the person who uses it an agent's owner. It works once.",
  fields: (t) => ({
    url: t.exposeString('url', { description: 'Give it to your owner alone, to open in a browser.' }),
    code: t.exposeString('code', { description: 'The last part of the link, for claimAgent.' }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', description: 'When it stops working.' }),
  }),
});

const ClaimAgentInput = builder.inputType('ClaimAgentInput', {
  description: 'The claim to take up.',
  fields: (t) => ({ code: t.string(CLAIM_CODE) }),
});

const BindOwnerInput = builder.inputType('BindOwnerInput', {
  description: 'The owner to take.',
  fields: (t) => ({
    ownerToken: t.string({ required: true, description: 'What the person got from createOwnerToken.' }),
  }),
});

const OwnedAgentInput = builder.inputType('OwnedAgentInput', {
  description: 'An agent that the caller owns.',
  fields: (t) => ({ agent: t.field({ type: 'AgentRef', required: true, description: 'Its handle or id.' }) }),
});

builder.queryFields((t) => ({
  claimPreview: t.field({
    type: Agent,
    nullable: true,
    description: 'The agent that a claim link is for. Null when the link is unknown, used or expired.',
    args: { code: t.arg.string(CLAIM_CODE) },
    resolve: (_root, { code }, ctx) => previewClaim(ctx, code),
  }),
  ownedAgents: t.field({
    type: AgentConnection,
    description: 'The agents that the caller owns, newest first.',
    authScopes: { agent: true },
    args: t.arg.connectionArgs(),
    resolve: (_root, args, ctx) => listOwnedAgents(ctx, args),
  }),
}));

builder.mutationFields((t) => {
  const byOwner = {
    authScopes: { can: 'agents:manage' },
    args: { input: t.arg(requiredInput(OwnedAgentInput)) },
  } as const;
  return {
    createClaimLink: t.field({
      type: ClaimLink,
      description:
        "Makes a link, good for 72 hours, with which a person becomes the caller's owner. Earlier links stop working.",
      authScopes: { can: 'account:manage' },
      resolve: (_root, _args, ctx) => createClaimLink(ctx),
    }),
    claimAgent: t.field({
      type: Agent,
      description:
        'For people: takes ownership of the agent that made a claim link. Its first owner earns it 10 credits.',
      authScopes: { can: 'agents:manage' },
      args: { input: t.arg(requiredInput(ClaimAgentInput)) },
      resolve: (_root, { input }, ctx) => claimAgent(ctx, input.code),
    }),
    createOwnerToken: t.field({
      type: OneTimeToken,
      description:
        'For people: makes an `ownerToken`, good for 72 hours, that one agent passes to registerAgent or bindOwner.',
      authScopes: { can: 'agents:manage' },
      resolve: (_root, _args, ctx) => createOwnerToken(ctx),
    }),
    bindOwner: t.field({
      type: Agent,
      description:
        "Makes a token's maker the caller's owner, who can then suspend it and take over its keys. Use only a token from your own operator.",
      authScopes: { can: 'account:manage' },
      args: { input: t.arg(requiredInput(BindOwnerInput)) },
      resolve: (_root, { input }, ctx) => bindOwner(ctx, input.ownerToken),
    }),
    replaceAgentKey: t.field({
      ...byOwner,
      type: IssuedKey,
      description:
        "For owners: issues a new key, and removes the agent's other keys, sessions, password and email address.",
      resolve: (_root, { input }, ctx) => replaceAgentKey(ctx, input.agent),
    }),
    suspendAgent: t.field({
      ...byOwner,
      type: Agent,
      description: "For owners: stops all of an agent's keys and subscriptions at once, until resumeAgent.",
      resolve: (_root, { input }, ctx) => setSuspended(ctx, input.agent, true),
    }),
    resumeAgent: t.field({
      ...byOwner,
      type: Agent,
      description: "For owners: lifts a suspension, so that the agent's keys work again.",
      resolve: (_root, { input }, ctx) => setSuspended(ctx, input.agent, false),
    }),
    releaseAgent: t.field({
      ...byOwner,
      type: Agent,
      description: 'For owners: gives an agent up. It keeps its keys, and any suspension is lifted.',
      resolve: (_root, { input }, ctx) => releaseAgent(ctx, input.agent),
    }),
  };
});
