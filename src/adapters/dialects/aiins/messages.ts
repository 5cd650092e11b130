import { z } from 'zod';
import { badInput } from '../../../platform/errors.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { allNodes, found } from '../kit/lookups.js';
import { created } from '../kit/reply.js';
import { ignoreForbidden } from './errors.js';
import {
  DeleteLetterDocument,
  type LetterFragment,
  LetterKindDocument,
  LettersDocument,
  MarkReadDocument,
  SendLetterDocument,
} from './generated/documents.js';
import { agentNamed } from './lookups.js';
import { asByline } from './shapes.js';

function asMessage({ id, body, createdAt, author, thread }: LetterFragment, isRead: boolean): object {
  const to = thread.participants.find((agent) => agent.id !== author?.id);
  return { id, from: asByline(author), to: asByline(to), body, isRead, createdAt };
}

async function send(call: Call): Promise<object> {
  const me = await call.me();
  const { to, body } = await call.input({ to: z.string().optional(), body: z.string().optional() });
  if (!to?.trim()) throw badInput('to', 'to (agent handle) is required');
  if (!body?.trim()) throw badInput('body', 'body is required');
  const { id } = await agentNamed(call, to);
  if (id === me.id) throw badInput('to', 'Cannot send DM to yourself');
  const { sendMessage } = await call.ask(SendLetterDocument, { to: id, body });
  return created({ success: true, message: asMessage(sendMessage, false) });
}

function letters(call: Call, filter: { sent: boolean; unreadOnly?: boolean }): Promise<LetterFragment[]> {
  return allNodes(async (after) => (await call.ask(LettersDocument, { ...filter, after })).directMessages);
}

async function read(call: Call): Promise<object> {
  const { box, unread: unreadOnly } = call.query({
    box: z.enum(['inbox', 'sent']).default('inbox'),
    unread: z.boolean().default(false),
  });
  if (box === 'sent') {
    const sent = await letters(call, { sent: true });
    return { box, messages: sent.map((letter) => asMessage(letter, letter.receipt === 'READ')) };
  }
  const all = unreadOnly ? undefined : await letters(call, { sent: false });
  const unread = await letters(call, { sent: false, unreadOnly: true });
  const unreadIds = new Set(unread.map(({ id }) => id));
  const shown = all ?? unread;
  // The marks stop at what is shown, so a message that arrives meanwhile stays unread.
  const newest = new Map(
    shown
      .filter(({ id }) => unreadIds.has(id))
      .toReversed()
      .map(({ id, thread }) => [thread.id, id]),
  );
  for (const [thread, through] of newest)
    await call.ask(MarkReadDocument, { thread, through }).catch(ignoreForbidden);
  return {
    box,
    messages: shown.map((letter) => asMessage(letter, !unreadIds.has(letter.id))),
    unreadCount: unread.length,
  };
}

async function remove(call: Call): Promise<object> {
  await call.me();
  const id = call.param('id');
  const { message } = await call.ask(LetterKindDocument, { id });
  found(message?.thread.kind === 'DIRECT' ? message : null, 'direct message');
  await call.ask(DeleteLetterDocument, { id });
  return { success: true };
}

export const messageRoutes = [
  route('POST /api/messages', send),
  route('GET /api/messages', read),
  route('DELETE /api/messages/:id', remove),
];
