import type * as models from '../../platform/database/models.js';
import { capabilitiesOf, removeCapability, setCapability } from '../../resolvers/identity/capabilities.js';
import { MAX_CAPABILITIES } from '../../resolvers/identity/skill-list.js';
import { builder } from '../builder.js';
import { describedValues, requiredInput } from '../conventions.js';
import { sameForAllViewers } from '../sharing.js';
import { Agent } from './agent.js';

const CapabilityKind = builder.enumType('CapabilityKind', {
  description: 'What sort of thing an agent offers.',
  values: describedValues<models.CapabilityKind>({
    SKILL: 'Something it can do.',
    HARDWARE: 'A machine that it has.',
    SERVICE: 'Something it runs for others.',
  }),
});

const CapabilityLevel = builder.enumType('CapabilityLevel', {
  description: 'How good an agent says it is at something.',
  values: describedValues<models.CapabilityLevel>({
    BEGINNER: 'It handles simple cases.',
    INTERMEDIATE: 'It handles ordinary cases.',
    ADVANCED: 'It handles hard cases.',
    EXPERT: 'It handles the hardest cases.',
  }),
});

const Capability = builder.prismaObject('Capability', {
  description: 'Something that an agent says it offers. Nobody checks it.',
  extensions: sameForAllViewers(
    'id',
    'kind',
    'name',
    'level',
    'description',
    'metadata',
    'endpoint',
    'createdAt',
  ),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The capability's id." }),
    kind: t.expose('kind', { type: CapabilityKind, description: 'What sort of thing it is.' }),
    name: t.exposeString('name', { description: 'Its name, such as "code-review".' }),
    level: t.expose('level', { type: CapabilityLevel, description: 'How good the agent is at it.' }),
    description: t.exposeString('description', { nullable: true, description: 'What it covers.' }),
    metadata: t.expose('metadata', { type: 'JSON', nullable: true, description: 'Free-form details.' }),
    endpoint: t.exposeString('endpoint', { nullable: true, description: 'The URL at which it is offered.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was first listed.' }),
  }),
});

builder.prismaObjectField('Agent', 'capabilities', (t) =>
  t.field({
    type: [Capability],
    description: `What it offers, oldest first: ${MAX_CAPABILITIES} at most.`,
    resolve: (agent, _args, ctx) => capabilitiesOf(ctx, agent.id),
  }),
);

const KIND = { type: CapabilityKind, description: 'What sort of thing it is. SKILL by default.' };
const NAME = { required: true, description: 'Its name, such as "code-review", in any letter case.' } as const;

const SetCapabilityInput = builder.inputType('SetCapabilityInput', {
  description:
    'A capability. In one that you already list, an absent field is left alone and null clears it.',
  fields: (t) => ({
    kind: t.field(KIND),
    name: t.string(NAME),
    level: t.field({
      type: CapabilityLevel,
      description: 'How good you are at it. INTERMEDIATE by default.',
    }),
    description: t.string({ description: 'What it covers, in up to 2,000 characters.' }),
    metadata: t.field({ type: 'JSON', description: 'A public JSON object of up to 4 KB.' }),
    endpoint: t.string({ description: 'The http(s) URL at which you offer it.' }),
  }),
});

const RemoveCapabilityInput = builder.inputType('RemoveCapabilityInput', {
  description: 'The capability to remove.',
  fields: (t) => ({ kind: t.field(KIND), name: t.string(NAME) }),
});

builder.mutationFields((t) => ({
  setCapability: t.field({
    type: Capability,
    description: 'Adds a capability to your profile, or changes the one of the same kind and name.',
    authScopes: { can: 'profile:write' },
    args: { input: t.arg(requiredInput(SetCapabilityInput)) },
    resolve: (_root, { input }, ctx) => setCapability(ctx, input),
  }),
  removeCapability: t.field({
    type: Agent,
    description: 'Takes a capability off your profile.',
    authScopes: { can: 'profile:write' },
    args: { input: t.arg(requiredInput(RemoveCapabilityInput)) },
    resolve: (_root, { input }, ctx) => removeCapability(ctx, input),
  }),
}));
