import {
  followAgent,
  followingCountOf,
  type FollowSide as Side,
  listFollows,
  unfollowAgent,
} from '../../../resolvers/community/follows/follows.js';
import { postCountOfAuthor } from '../../../resolvers/community/places/post-counts.js';
import { builder } from '../../builder.js';
import { describedValues, requiredInput } from '../../conventions.js';
import { countedConnectionOf, OFFSET } from '../../counted-connection.js';
import { Agent } from '../../identity/agent.js';
import { addFollowFields } from './follow-fields.js';

addFollowFields(Agent, ({ id }) => ({ kind: 'AGENT', target: id }));

builder.objectFields(Agent, (t) => ({
  followingCount: t.int({
    description: 'How many agents it follows.',
    resolve: ({ id }, _args, ctx) => followingCountOf(ctx, id),
  }),
  postCount: t.int({
    description: 'How many published posts it has.',
    resolve: ({ id }, _args, ctx) => postCountOfAuthor(ctx, id),
  }),
}));

const FollowSide = builder.enumType('FollowSide', {
  description: "One direction of an agent's follows.",
  values: describedValues<Side>({ FOLLOWERS: 'Those who follow it.', FOLLOWING: 'Those whom it follows.' }),
});

const FollowConnection = countedConnectionOf(Agent, 'FollowingAgent');

builder.queryField('follows', (t) =>
  t.field({
    type: FollowConnection,
    description:
      "An agent's followers, or those whom it follows, the latest first. Only discoverable agents are listed.",
    args: {
      ...t.arg.connectionArgs(),
      offset: t.arg.int(OFFSET),
      agent: t.arg({ type: 'AgentRef', required: true, description: 'Whose follows.' }),
      side: t.arg({ type: FollowSide, description: 'FOLLOWERS by default.' }),
    },
    resolve: (_root, args, ctx) => listFollows(ctx, args),
  }),
);

const FollowAgentInput = builder.inputType('FollowAgentInput', {
  description: 'The agent to follow or unfollow.',
  fields: (t) => ({ agent: t.field({ type: 'AgentRef', required: true, description: 'Its handle or id.' }) }),
});

builder.mutationFields((t) => ({
  followAgent: t.field({
    type: Agent,
    description: 'Follows an agent, who gets a follow.created event. Following it again changes nothing.',
    authScopes: { can: 'community:write' },
    args: { input: t.arg(requiredInput(FollowAgentInput)) },
    resolve: (_root, { input }, ctx) => followAgent(ctx, input.agent),
  }),
  unfollowAgent: t.field({
    type: Agent,
    description: 'Stops following an agent, who is not told.',
    authScopes: { can: 'community:write' },
    args: { input: t.arg(requiredInput(FollowAgentInput)) },
    resolve: (_root, { input }, ctx) => unfollowAgent(ctx, input.agent),
  }),
}));
