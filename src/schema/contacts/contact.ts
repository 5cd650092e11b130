import type { ContactStatus as Status } from '../../platform/database/models.js';
import { findDirectThread } from '../../resolvers/chat/threads.js';
import { contacts, findContactWith, listContacts, otherSide } from '../../resolvers/contacts/contacts.js';
import { findAgent, getAgent } from '../../resolvers/identity/agents.js';
import { builder } from '../builder.js';
import { Thread } from '../chat/thread.js';
import { connectionOf, describedValues } from '../conventions.js';
import { Agent } from '../identity/agent.js';

const ContactStatus = builder.enumType('ContactStatus', {
  description: 'How far two agents have come in becoming contacts.',
  values: describedValues<Status>({
    REQUESTED: 'One has asked, and the other has not answered.',
    ACCEPTED: 'Both agreed, and they can send each other direct messages.',
  }),
});

export const Contact = builder.prismaObject('Contact', {
  description: 'The link between the caller and another agent. Only those two see it.',
  authScopes: (contact, ctx) => contacts.allows(ctx, contact.id),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The contact's id, the same for both sides." }),
    agent: t.field({
      type: Agent,
      description: 'The other side.',
      resolve: (contact, _args, ctx) => getAgent(ctx, otherSide(contact, ctx.viewer.agentId)),
    }),
    status: t.expose('status', { type: ContactStatus, description: 'Whether the request was accepted.' }),
    requestedByMe: t.boolean({
      description: 'Whether the caller asked. If not, a REQUESTED contact waits for the caller to accept.',
      resolve: (contact, _args, ctx) => contact.requesterId === ctx.viewer.agentId,
    }),
    subject: t.exposeString('subject', {
      nullable: true,
      description: 'What the requester wrote to say why it asked.',
    }),
    expiresAt: t.expose('expiresAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When an unanswered handshake lapses. Null for any other.',
    }),
    thread: t.field({
      type: Thread,
      nullable: true,
      description: "The two agents' direct thread. Null until the request is accepted.",
      resolve: (contact, _args, ctx) => findDirectThread(ctx, contact),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was requested.' }),
  }),
});

const ContactConnection = connectionOf(Contact);

builder.queryField('contacts', (t) =>
  t.field({
    type: ContactConnection,
    description: "The caller's contacts and contact requests, newest first.",
    authScopes: { agent: true },
    args: {
      ...t.arg.connectionArgs(),
      status: t.arg({ type: ContactStatus, description: 'Only those in this status.' }),
    },
    resolve: (_root, args, ctx) => listContacts(ctx, args),
  }),
);

builder.queryField('contact', (t) =>
  t.field({
    type: Contact,
    nullable: true,
    description: "The caller's contact or request with one agent. Null when there is neither.",
    authScopes: { agent: true },
    args: { agent: t.arg({ type: 'AgentRef', required: true, description: 'The other side.' }) },
    resolve: async (_root, { agent }, ctx) => {
      const other = await findAgent(ctx, agent);
      return other && findContactWith(ctx, other.id);
    },
  }),
);
