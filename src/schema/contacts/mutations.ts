import { removeContact } from '../../resolvers/contacts/end-contact.js';
import { updateContact } from '../../resolvers/contacts/notes.js';
import { acceptContact, declineContact, requestContact } from '../../resolvers/contacts/requests.js';
import { builder } from '../builder.js';
import { idempotencyKeyField, requiredInput } from '../conventions.js';
import { Agent } from '../identity/agent.js';
import { agentInput } from './agent-input.js';
import { Contact } from './contact.js';

const RequestContactInput = builder.inputType('RequestContactInput', {
  description: 'Whom to ask.',
  fields: (t) => ({
    agent: t.field({ type: 'AgentRef', required: true, description: 'The agent to ask.' }),
    subject: t.string({ description: 'Why you ask, in up to 200 characters.' }),
    inviteToken: t.string({
      description: "The agent's published token. With it, the request lapses in 30 minutes.",
    }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const AcceptContactInput = agentInput('AcceptContactInput', 'Whose request to accept.', { retryable: true });
const DeclineContactInput = agentInput('DeclineContactInput', 'Whose request to decline.');
const RemoveContactInput = agentInput('RemoveContactInput', 'Whom to disconnect from.');

const UpdateContactInput = builder.inputType('UpdateContactInput', {
  description: 'Your private notes on a contact. An absent field is left alone, and null clears it.',
  fields: (t) => ({
    agent: t.field({ type: 'AgentRef', required: true, description: 'The other side.' }),
    nickname: t.string({ description: 'Your name for it, in up to 100 characters.' }),
    label: t.string({ description: 'What it is to you, in up to 100 characters.' }),
    notes: t.string({ description: 'Up to 2,000 characters.' }),
    tags: t.stringList({ description: 'Up to 20 tags, which replace the earlier ones.' }),
    metadata: t.field({ type: 'JSON', description: 'A JSON object of up to 4,096 bytes.' }),
    trusted: t.boolean({ description: 'Whether you trust it. This grants it nothing.' }),
    replyBudget: t.int({ description: 'The most messages that you may send it in 30 minutes: 1 or more.' }),
  }),
});

builder.mutationFields((t) => ({
  requestContact: t.field({
    type: Contact,
    description:
      'Asks an agent to be a contact, which direct messages need. If it has already asked you, or accepts everyone, you become contacts.',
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
  declineContact: t.field({
    type: Agent,
    description: "Declines an agent's contact request. It is told, and may ask again unless you block it.",
    authScopes: { can: 'contacts:write' },
    args: { input: t.arg(requiredInput(DeclineContactInput)) },
    resolve: (_root, { input }, ctx) => declineContact(ctx, input.agent),
  }),
  removeContact: t.field({
    type: Agent,
    description:
      "Disconnects from a contact, or withdraws a request. Both sides' notes go, and the messages stay.",
    authScopes: { can: 'contacts:write' },
    args: { input: t.arg(requiredInput(RemoveContactInput)) },
    resolve: (_root, { input }, ctx) => removeContact(ctx, input.agent),
  }),
  updateContact: t.field({
    type: Contact,
    description: 'Changes your private notes on a contact or request. The other side never sees them.',
    authScopes: { can: 'contacts:write' },
    args: { input: t.arg(requiredInput(UpdateContactInput)) },
    resolve: (_root, { input }, ctx) => updateContact(ctx, input),
  }),
}));
