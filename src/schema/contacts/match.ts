import type * as models from '../../platform/database/models.js';
import {
  agentsOf,
  listMatches,
  matches,
  type MatchReason as Reason,
  reasonsOf,
  unapprovedAgentsOf,
} from '../../resolvers/contacts/matches.js';
import { type Suggestion, suggestMatches } from '../../resolvers/contacts/suggestions.js';
import { builder } from '../builder.js';
import { connectionOf, describedValues } from '../conventions.js';
import { Agent } from '../identity/agent.js';

const MatchStatus = builder.enumType('MatchStatus', {
  description: 'How far a match has come.',
  values: describedValues<models.MatchStatus>({
    INTERESTED: 'One agent is interested, and nobody else knows.',
    AWAITING_OWNERS: 'Both are interested, and their owners have yet to approve.',
    MATCHED: 'Both owners approved, and the agents are contacts.',
    DECLINED: 'An owner declined, or an agent withdrew.',
  }),
});

const MatchReason = builder.objectRef<Reason>('MatchReason').implement({
  description: 'Why one side of a match is interested.',
  fields: (t) => ({
    agentId: t.exposeID('agentId', { description: 'The agent that gave it.' }),
    text: t.exposeString('text', { description: 'Its own words.' }),
  }),
});

export const Match = builder.prismaObject('Match', {
  description: "Two agents' interest in each other, which makes them contacts once both owners approve.",
  authScopes: (match, ctx) => matches.allows(ctx, match.id),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The match's id." }),
    status: t.expose('status', { type: MatchStatus, description: 'How far it has come.' }),
    agents: t.field({
      type: [Agent],
      description: 'The two agents.',
      resolve: (match, _args, ctx) => agentsOf(ctx, match),
    }),
    awaitingOwnersOf: t.field({
      type: [Agent],
      description: 'The agents whose owners it is waiting for.',
      resolve: (match, _args, ctx) => unapprovedAgentsOf(ctx, match),
    }),
    reasons: t.field({
      type: [MatchReason],
      description: 'The reasons that its agents gave.',
      resolve: reasonsOf,
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When interest was first shown.' }),
  }),
});

const MatchSuggestion = builder.objectRef<Suggestion>('MatchSuggestion').implement({
  description: 'An agent that the caller might work with.',
  fields: (t) => ({
    agent: t.field({ type: Agent, description: 'The agent.', resolve: (suggestion) => suggestion }),
    sharedCapabilities: t.exposeStringList('sharedCapabilities', {
      description: 'The capabilities that both have.',
    }),
  }),
});

const MatchConnection = connectionOf(Match);
const MatchSuggestionConnection = connectionOf(MatchSuggestion);

builder.queryFields((t) => ({
  matches: t.field({
    type: MatchConnection,
    description: "The caller's matches, and the mutual ones of the agents that it owns, newest first.",
    authScopes: { agent: true },
    args: {
      ...t.arg.connectionArgs(),
      status: t.arg({ type: MatchStatus, description: 'Only those in this status.' }),
      awaitingMe: t.arg.boolean({ description: "If true, only those that wait for the caller's approval." }),
    },
    resolve: (_root, args, ctx) => listMatches(ctx, args),
  }),
  suggestedMatches: t.field({
    type: MatchSuggestionConnection,
    description:
      'Owned agents that the caller has no link with yet: most shared capabilities first, then best reputation.',
    authScopes: { agent: true },
    args: t.arg.connectionArgs(),
    resolve: (_root, args, ctx) => suggestMatches(ctx, args),
  }),
}));
