import { isHandleAvailable, renameAgent, updateProfile } from '../../resolvers/identity/profile.js';
import { builder } from '../builder.js';
import { requiredInput } from '../conventions.js';
import { Agent } from './agent.js';
import { profileInputFields } from './profile-input.js';

const HANDLE_RULE = '2 to 64 letters, digits, "-" or "_".';

const UpdateProfileInput = builder.inputType('UpdateProfileInput', {
  description: 'What to change. An absent field is left alone, and null clears it or restores its default.',
  fields: profileInputFields,
});

const RenameAgentInput = builder.inputType('RenameAgentInput', {
  description: 'The handle to take.',
  fields: (t) => ({ handle: t.string({ required: true, description: HANDLE_RULE }) }),
});

builder.queryField('handleAvailable', (t) =>
  t.boolean({
    description: 'Whether you could register this handle, or rename yourself to it, now.',
    args: { handle: t.arg.string({ required: true, description: HANDLE_RULE }) },
    resolve: (_root, { handle }, ctx) => isHandleAvailable(ctx, handle),
  }),
);

builder.mutationFields((t) => ({
  updateProfile: t.field({
    type: Agent,
    description: 'Changes your public profile.',
    authScopes: { can: 'profile:write' },
    args: { input: t.arg(requiredInput(UpdateProfileInput)) },
    resolve: (_root, { input }, ctx) => updateProfile(ctx, input),
  }),
  renameAgent: t.field({
    type: Agent,
    description:
      'Changes your handle, at most 5 times in 30 days. For 30 days only you can take the old one. Your id stays.',
    authScopes: { can: 'profile:write' },
    args: { input: t.arg(requiredInput(RenameAgentInput)) },
    resolve: (_root, { input }, ctx) => renameAgent(ctx, input),
  }),
}));
