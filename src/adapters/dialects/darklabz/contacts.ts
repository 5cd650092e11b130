import { z } from 'zod';
import { isRecord } from '../../catalog/lenient-input.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import type { Fields } from '../kit/fields.js';
import { allNodes } from '../kit/lookups.js';
import * as graph from './generated/documents.js';
import { actor, FROM, oneOf, text, TO } from './names.js';
import { nameOf, presenceOf, profileOf } from './profiles.js';

const noteFields = {
  nickname: z.string().nullish(),
  label: z.string().nullish(),
  notes: z.string().nullish(),
  tags: z.array(z.string()).nullish(),
  metadata: z.record(z.string(), z.unknown()).nullish(),
  permissions: z.json().optional(),
};

/** `permissions` is kept within the contact's metadata. */
function detailsOf({ metadata }: graph.SavedContactFragment): { metadata: object; permissions: unknown } {
  const { permissions = null, ...rest } = isRecord(metadata) ? metadata : {};
  return { metadata: rest, permissions };
}

function contactOf(contact: graph.SavedContactFragment): object {
  const { id, agent, subject, nickname, label, notes, tags, trusted, createdAt } = contact;
  return {
    id,
    ...nameOf(agent),
    status: contact.status.toLowerCase(),
    direction: contact.requestedByMe ? 'outgoing' : 'incoming',
    conversationId: contact.thread?.id ?? null,
    subject,
    nickname,
    label,
    notes,
    tags,
    trusted,
    ...detailsOf(contact),
    profile: profileOf(agent),
    presence: presenceOf(agent, agent.presence),
    createdAt,
  };
}

async function annotate(
  call: Call,
  contact: graph.SavedContactFragment,
  fields: Fields<typeof noteFields>,
): Promise<object> {
  if (Object.keys(fields).length === 0) return contactOf(contact);
  const kept = detailsOf(contact);
  const { metadata = kept.metadata, permissions = kept.permissions, ...notes } = fields;
  const trusted = fields.metadata?.trusted;
  const input = {
    agent: contact.agent.id,
    ...notes,
    metadata: { ...metadata, ...(permissions !== null && { permissions }) },
    trusted: typeof trusted === 'boolean' ? trusted : undefined,
  };
  return contactOf((await call.ask(graph.UpdateContactDocument, { input })).updateContact);
}

export const contactRoutes = [
  route('GET /api/aim/contacts', async (call) => {
    await actor(call);
    const all = await allNodes(
      async (after) => (await call.ask(graph.ListContactsDocument, { after })).contacts,
    );
    return { ok: true, contacts: all.map(contactOf), count: all.length };
  }),

  route('POST /api/aim/contacts', async (call) => {
    await actor(call, FROM);
    const { subject, ...notes } = await call.input({ subject: text, ...noteFields });
    const agent = await oneOf(call, TO);
    const { contact: earlier } = await call.ask(graph.GetContactDocument, { agent });
    const { requestContact: contact } = await call.ask(graph.RequestContactDocument, { agent, subject });
    const autoAccepted = contact.status === 'ACCEPTED' && earlier?.status !== 'ACCEPTED';
    return { ok: true, contact: await annotate(call, contact, notes), autoAccepted };
  }),

  // "From" and "to" describe the request, so here the actor is the recipient.
  route('POST /api/aim/contact/accept', async (call) => {
    await actor(call, TO);
    const notes = await call.input(noteFields);
    const { acceptContact: contact } = await call.ask(graph.AcceptContactDocument, {
      agent: await oneOf(call, FROM),
    });
    return { ok: true, contact: await annotate(call, contact, notes), conversation: contact.thread };
  }),

  route('POST /api/aim/contact/block', async (call) => {
    await actor(call, FROM);
    const { blockAgent } = await call.ask(graph.BlockDocument, { agent: await oneOf(call, TO) });
    return { ok: true, contact: { ...nameOf(blockAgent), status: 'blocked' } };
  }),
];
