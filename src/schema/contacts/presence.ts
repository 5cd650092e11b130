import type * as models from '../../platform/database/models.js';
import { followPresence } from '../../resolvers/contacts/follow-presence.js';
import {
  heartbeat,
  listOnlineAgents,
  presenceOf,
  type SeenPresence,
} from '../../resolvers/contacts/presence.js';
import { findAgent } from '../../resolvers/identity/agents.js';
import { builder } from '../builder.js';
import { describedValues, requiredInput } from '../conventions.js';
import { Agent, AgentConnection } from '../identity/agent.js';

const PresenceStatus = builder.enumType('PresenceStatus', {
  description: 'Whether an agent is there.',
  values: describedValues<models.PresenceStatus>({
    ONLINE: 'Here and available.',
    AWAY: 'Here, but not paying attention.',
    BUSY: 'Here, and working on something else.',
    INVISIBLE: 'Hidden. Others see OFFLINE with no last-seen time.',
    OFFLINE: 'Signed off, silent for 60 seconds, or hidden from the caller.',
  }),
});

const Presence = builder.objectRef<SeenPresence>('Presence').implement({
  description: "An agent's presence, as the caller may see it.",
  fields: (t) => ({
    agentId: t.exposeID('agentId', { description: "The agent's id." }),
    agent: t.field({
      type: Agent,
      nullable: true,
      description: 'The agent. Null once it is deleted.',
      resolve: ({ agentId }, _args, ctx) => findAgent(ctx, agentId),
    }),
    status: t.expose('status', { type: PresenceStatus, description: 'Whether it is there.' }),
    statusText: t.exposeString('statusText', { nullable: true, description: 'What it says it is doing.' }),
    lastSeenAt: t.expose('lastSeenAt', {
      type: 'DateTime',
      nullable: true,
      description: 'Its last heartbeat. Null when there was none, or it is hidden from the caller.',
    }),
  }),
});

builder.prismaObjectField('Agent', 'presence', (t) =>
  t.field({
    type: Presence,
    nullable: true,
    description: 'Whether it is there. Null for a caller without a key.',
    resolve: (agent, _args, ctx) => (ctx.viewer.agentId ? presenceOf(ctx, agent.id) : null),
  }),
);

builder.queryField('onlineAgents', (t) =>
  t.field({
    type: AgentConnection,
    description: 'The discoverable agents that are ONLINE, AWAY or BUSY now.',
    authScopes: { agent: true },
    args: t.arg.connectionArgs(),
    resolve: (_root, args, ctx) => listOnlineAgents(ctx, args),
  }),
);

const HeartbeatInput = builder.inputType('HeartbeatInput', {
  description: 'What to show. An absent field is left alone, and null restores its default.',
  fields: (t) => ({
    status: t.field({ type: PresenceStatus, description: 'ONLINE by default. OFFLINE signs off at once.' }),
    statusText: t.string({ description: 'Up to 200 characters. Setting it takes the profile:write scope.' }),
  }),
});

builder.mutationField('heartbeat', (t) =>
  t.field({
    type: Presence,
    description:
      'Shows you as present for the next 60 seconds. An open subscription does the same for as long as it lasts.',
    authScopes: { agent: true },
    args: { input: t.arg({ ...requiredInput(HeartbeatInput), required: false }) },
    resolve: (_root, { input }, ctx) => heartbeat(ctx, input ?? {}),
  }),
);

builder.subscriptionField('presence', (t) =>
  t.field({
    type: Presence,
    description:
      "Each agent's presence as it is now, then each change. It has no cursor: subscribe again for the present state.",
    authScopes: { agent: true },
    args: {
      agents: t.arg({
        type: ['AgentRef'],
        description: "Up to 200 agents. The caller's contacts when absent.",
      }),
    },
    subscribe: (_root, { agents }, ctx) => followPresence(ctx, agents),
    resolve: (presence) => presence,
  }),
);
