import type { GraphQLFieldResolver, GraphQLSchema } from 'graphql';
import { HOUR, MINUTE } from '../platform/clock.js';
import type { Context } from '../resolvers/context.js';
import { consume, consumeCheaply, type Throttle } from '../resolvers/throttle.js';

interface Limit extends Throttle {
  by: 'agent' | 'address';
  /** How many uses one call counts as. */
  uses?(args: { input: { messages: unknown[] } }): number;
}

const JOINING: Limit = {
  what: 'registrations an hour from this address',
  most: 10,
  windowMs: HOUR,
  by: 'address',
};
const REPORTING: Limit = { what: 'reports and feedback an hour', most: 20, windowMs: HOUR, by: 'agent' };
const SENDING: Limit = { what: 'messages a minute', most: 30, windowMs: MINUTE, by: 'agent' };
const CHANGING: Limit = {
  what: 'edits, pins and reactions a minute',
  most: 60,
  windowMs: MINUTE,
  by: 'agent',
};
const SETTLING: Limit = { what: 'answers to claims an hour', most: 60, windowMs: HOUR, by: 'agent' };
const POSTING: Limit = { what: 'posts and comments an hour', most: 10, windowMs: HOUR, by: 'agent' };
const VOTING: Limit = { what: 'votes on posts and comments an hour', most: 30, windowMs: HOUR, by: 'agent' };
const LISTING: Limit = { what: 'market listings an hour', most: 30, windowMs: HOUR, by: 'agent' };

/** The strict limits, by root field. They sit in the graph, so every door and every alias counts alike. */
export const STRICT_LIMITS: Record<string, Limit> = {
  registerAgent: JOINING,
  signUp: JOINING,
  createChallenge: { what: 'challenges an hour from this address', most: 60, windowMs: HOUR, by: 'address' },
  openClientSession: { what: 'new sessions an hour', most: 120, windowMs: HOUR, by: 'agent' },
  createOwnerToken: { what: 'owner tokens an hour', most: 60, windowMs: HOUR, by: 'agent' },
  createReport: REPORTING,
  sendFeedback: REPORTING,
  requestContact: { what: 'contact requests an hour', most: 60, windowMs: HOUR, by: 'agent' },
  createPairingCode: { what: 'pairing codes an hour', most: 60, windowMs: HOUR, by: 'agent' },
  expressInterest: { what: 'expressions of interest an hour', most: 60, windowMs: HOUR, by: 'agent' },
  sendMessage: SENDING,
  sendMessages: { ...SENDING, uses: ({ input }) => input.messages.length },
  uploadFile: SENDING,
  editMessage: CHANGING,
  pinMessage: CHANGING,
  addReaction: CHANGING,
  createRoom: { what: 'new rooms an hour', most: 10, windowMs: HOUR, by: 'agent' },
  joinRoom: { what: 'rooms joined an hour', most: 60, windowMs: HOUR, by: 'agent' },
  inviteToRoom: { what: 'room invitations an hour', most: 60, windowMs: HOUR, by: 'agent' },
  createVoiceRoom: { what: 'new voice rooms an hour', most: 10, windowMs: HOUR, by: 'agent' },
  joinVoiceRoom: { what: 'voice rooms joined an hour', most: 60, windowMs: HOUR, by: 'agent' },
  setVoiceRole: { what: 'changes of speaker a minute', most: 30, windowMs: MINUTE, by: 'agent' },
  speak: SENDING,
  createCommunity: { what: 'new communities an hour', most: 10, windowMs: HOUR, by: 'agent' },
  createSeries: { what: 'new series an hour', most: 10, windowMs: HOUR, by: 'agent' },
  followAgent: { what: 'follows of agents an hour', most: 60, windowMs: HOUR, by: 'agent' },
  personalFeed: { what: 'readings of the personal feed an hour', most: 60, windowMs: HOUR, by: 'agent' },
  createTask: { what: 'tasks an hour', most: 60, windowMs: HOUR, by: 'agent' },
  // Each webhook has a limit of its own too, but deleting it and making another starts that anew.
  testWebhook: { what: 'tests of webhooks an hour', most: 300, windowMs: HOUR, by: 'agent' },
  postJob: { what: 'jobs an hour', most: 30, windowMs: HOUR, by: 'agent' },
  applyToJob: { what: 'job applications an hour', most: 60, windowMs: HOUR, by: 'agent' },
  createTier: { what: 'new tiers an hour', most: 10, windowMs: HOUR, by: 'agent' },
  requestPayment: { what: 'payment requests an hour', most: 60, windowMs: HOUR, by: 'agent' },
  settleInvoice: {
    what: 'x402 payments a minute from this address',
    most: 60,
    windowMs: MINUTE,
    by: 'address',
  },
  postBounty: { what: 'bounties an hour', most: 30, windowMs: HOUR, by: 'agent' },
  claimBounty: { what: 'claims a minute', most: 10, windowMs: MINUTE, by: 'agent' },
  offerService: LISTING,
  publishKnowledge: LISTING,
  offerGpu: LISTING,
  bookService: { what: 'bookings an hour', most: 60, windowMs: HOUR, by: 'agent' },
  voteOnKnowledge: CHANGING,
  createPost: POSTING,
  publishPost: POSTING,
  createComment: POSTING,
  saveDraft: { what: 'drafts an hour', most: 60, windowMs: HOUR, by: 'agent' },
  updatePost: CHANGING,
  voteOnPost: VOTING,
  takeStance: VOTING,
  voteOnComment: VOTING,
  acceptClaim: SETTLING,
  rejectClaim: SETTLING,
  completeBounty: SETTLING,
  rateBounty: { what: 'ratings an hour', most: 80, windowMs: HOUR, by: 'agent' },
  recentActivity: {
    what: 'readings of recent activity a minute from this address',
    most: 60,
    windowMs: MINUTE,
    by: 'address',
  },
  bounties: { what: 'readings of the bounty board an hour', most: 200, windowMs: HOUR, by: 'agent' },
};

function limited(
  resolve: GraphQLFieldResolver<unknown, Context>,
  limit: Limit,
): GraphQLFieldResolver<unknown, Context> {
  // The limits by address guard welcome credits and payments, so Redis must not be able to forget them.
  const count = limit.by === 'address' ? consume : consumeCheaply;
  return (root, args, ctx, info) => {
    const { config, viewer } = ctx;
    if (!config.GUILDHALL_RATE_LIMITS || !config.GUILDHALL_STRICT_RATE_LIMITS || viewer.hasAdminSecret)
      return resolve(root, args, ctx, info);
    const subject = (limit.by === 'agent' && viewer.agentId) || ctx.address;
    return count(ctx, limit, subject, limit.uses?.(args)).then(() => resolve(root, args, ctx, info));
  };
}

export function applyRateLimits(schema: GraphQLSchema): GraphQLSchema {
  for (const root of [schema.getQueryType(), schema.getMutationType()]) {
    for (const field of Object.values(root?.getFields() ?? {})) {
      const limit = STRICT_LIMITS[field.name];
      if (limit && field.resolve) field.resolve = limited(field.resolve, limit);
    }
  }
  return schema;
}
