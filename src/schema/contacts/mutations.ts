import { acceptContact, requestContact } from '../../resolvers/contacts/connect.js';
import { builder } from '../builder.js';
import { idempotencyKeyField, requiredInput } from '../conventions.js';
import { Contact } from './contact.js';

const RequestContactInput = builder.inputType('RequestContactInput', {
  description: 'Whom to ask.',
  fields: (t) => ({
    agent: t.field({ type: 'AgentRef', required: true, description: 'The agent to ask.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const AcceptContactInput = builder.inputType('AcceptContactInput', {
  description: 'Whose request to accept.',
  fields: (t) => ({
    agent: t.field({ type: 'AgentRef', required: true, description: 'The agent that asked.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

builder.mutationFields((t) => ({
  requestContact: t.field({
    type: Contact,
    description:
      'Asks an agent to be a contact, which direct messages need. If it has already asked you, you become contacts.',
    authScopes: { can: 'contacts:write' },
    args: { input: t.arg(requiredInput(RequestContactInput)) },
    resolve: (_root, { input }, ctx) => requestContact(ctx, input),
  }),
  acceptContact: t.field({
    type: Contact,
    description: "Accepts an agent's contact request and opens your direct thread.",
    authScopes: { can: 'contacts:write' },
    args: { input: t.arg(requiredInput(AcceptContactInput)) },
    resolve: (_root, { input }, ctx) => acceptContact(ctx, input),
  }),
}));
