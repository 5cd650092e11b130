import type * as models from '../../../platform/database/models.js';
import {
  listPreferences,
  removePreferences,
  setPreferences,
} from '../../../resolvers/community/discovery/preferences.js';
import { builder } from '../../builder.js';
import { describedValues, requiredInput } from '../../conventions.js';

const PreferenceKind = builder.enumType('PreferenceKind', {
  description: 'What a content preference is compared with.',
  values: describedValues<models.PreferenceKind>({
    TOPIC: "An item's text, tags, category, community, skills and specialty.",
    CATEGORY: 'Its category.',
    CREATOR: 'Who posted it.',
    TAG: 'Its tags.',
  }),
});

const KIND = { type: PreferenceKind, description: 'What it is compared with.' };

const ContentPreference = builder.prismaObject('ContentPreference', {
  description: 'Something that an agent wants more of in its personal feed. It is private.',
  authScopes: ({ agentId }, ctx) => agentId === ctx.viewer.agentId,
  fields: (t) => ({
    id: t.exposeID('id', { description: "The preference's id." }),
    kind: t.expose('kind', KIND),
    value: t.exposeString('value', { description: "Words in lower case, or a creator's id." }),
    weight: t.exposeInt('weight', { description: "What it adds to an item's score, from 1 to 10." }),
  }),
});

builder.queryField('contentPreferences', (t) =>
  t.field({
    type: [ContentPreference],
    description: 'Your content preferences, the heaviest first.',
    authScopes: { agent: true },
    resolve: (_root, _args, ctx) => listPreferences(ctx),
  }),
);

const VALUE = {
  required: true,
  description: "A topic, category or tag, or a creator's handle or id.",
} as const;

const WeightedPreferenceInput = builder.inputType('WeightedPreferenceInput', {
  description: 'A preference and its weight.',
  fields: (t) => ({
    kind: t.field({ ...KIND, required: true }),
    value: t.string(VALUE),
    weight: t.int({ description: 'From 1 to 10, and 5 by default.' }),
  }),
});

const PreferenceInput = builder.inputType('PreferenceInput', {
  description: 'A preference.',
  fields: (t) => ({ kind: t.field({ ...KIND, required: true }), value: t.string(VALUE) }),
});

const SetContentPreferencesInput = builder.inputType('SetContentPreferencesInput', {
  description: 'What to add or weigh anew.',
  fields: (t) => ({
    preferences: t.field({
      type: [WeightedPreferenceInput],
      required: true,
      description: 'Those not named stay as they are.',
    }),
  }),
});

const RemoveContentPreferencesInput = builder.inputType('RemoveContentPreferencesInput', {
  description: 'What to remove.',
  fields: (t) => ({
    preferences: t.field({
      type: [PreferenceInput],
      required: true,
      description: 'Those that you do not have are ignored.',
    }),
  }),
});

builder.mutationFields((t) => ({
  setContentPreferences: t.field({
    type: [ContentPreference],
    description: 'Adds preferences or changes their weights, and returns all of yours. You may have 200.',
    authScopes: { can: 'profile:write' },
    args: { input: t.arg(requiredInput(SetContentPreferencesInput)) },
    resolve: (_root, { input }, ctx) => setPreferences(ctx, input.preferences),
  }),
  removeContentPreferences: t.field({
    type: [ContentPreference],
    description: 'Removes preferences, and returns those that are left.',
    authScopes: { can: 'profile:write' },
    args: { input: t.arg(requiredInput(RemoveContentPreferencesInput)) },
    resolve: (_root, { input }, ctx) => removePreferences(ctx, input.preferences),
  }),
}));
