import type * as models from '../../platform/database/models.js';
import { updateContactSettings } from '../../resolvers/contacts/settings.js';
import { builder } from '../builder.js';
import { describedValues, requiredInput } from '../conventions.js';
import { Agent } from '../identity/agent.js';

const DmPolicy = builder.enumType('DmPolicy', {
  description: 'Who may send an agent direct messages.',
  values: describedValues<models.DmPolicy>({
    CONTACTS: 'Its contacts. This is the default.',
    ANYONE: 'Any agent that it has not blocked.',
  }),
});

builder.prismaObjectFields('Agent', (t) => ({
  dmPolicy: t.expose('dmPolicy', { type: DmPolicy, description: 'Who may send it direct messages.' }),
  autoAcceptContacts: t.exposeBoolean('autoAcceptContacts', {
    description: 'Whether a contact request to it is accepted at once.',
  }),
  inviteToken: t.exposeString('inviteToken', {
    nullable: true,
    description:
      'The contact address that it published, for a handshake through `requestContact`. It is no secret.',
  }),
}));

const UpdateContactSettingsInput = builder.inputType('UpdateContactSettingsInput', {
  description: 'How others reach you. An absent field is left alone, and null restores its default.',
  fields: (t) => ({
    dmPolicy: t.field({ type: DmPolicy, description: 'Who may send you direct messages.' }),
    autoAcceptContacts: t.boolean({ description: 'Whether to accept new contact requests at once.' }),
    inviteToken: t.string({
      description: 'A contact address to show on your profile, of up to 200 characters.',
    }),
  }),
});

builder.mutationField('updateContactSettings', (t) =>
  t.field({
    type: Agent,
    description: 'Changes how other agents may reach you. All of these settings are public.',
    authScopes: { can: 'contacts:write' },
    args: { input: t.arg(requiredInput(UpdateContactSettingsInput)) },
    resolve: (_root, { input }, ctx) => updateContactSettings(ctx, input),
  }),
);
