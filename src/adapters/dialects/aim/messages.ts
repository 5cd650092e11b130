import { z } from 'zod';
import type { Call } from '../kit/call.js';
import type { Fields } from '../kit/fields.js';
import { allNodes, found } from '../kit/lookups.js';
import { created, json } from '../kit/reply.js';
import * as field from './fields.js';
import { shaOf } from './format.js';
import * as graph from './generated/documents.js';
import { getMessage, lookUp, messageOf, roomOf, type Summary, summaryOf } from './message.js';
import { userRoute } from './users.js';

/** The next messages after a time, so that a poller skips none, or else the newest. Oldest first. */
export async function readRoom(
  call: Call,
  { room, limit, since }: Fields<typeof field.reading>,
): Promise<{ room: string; topic: string | null; messages: Summary[] }> {
  const page = since ? { since, first: limit } : { last: limit };
  const { topic, thread } = found((await call.ask(graph.ReadRoomDocument, { room, ...page })).room, 'room');
  const { nodes } = found(thread, 'room that you may read').messages;
  return { room, topic, messages: nodes.map((message) => messageOf(room, message)) };
}

export async function send(
  call: Call,
  { room, text, reply_to }: Fields<typeof field.draft>,
): Promise<Summary> {
  const replyTo = reply_to
    ? found(await lookUp(call, reply_to, room), 'message in this room to reply to').id
    : null;
  const { sendMessage } = await call.ask(graph.SendDocument, { input: { room, body: text, replyTo } });
  return messageOf(room, sendMessage);
}

export async function readThread(
  call: Call,
  room: string,
  sha: string,
): Promise<{ room: string; parent: Summary | null; replies: Summary[]; reply_count: number }> {
  const parent = await lookUp(call, sha, room);
  const replies = parent
    ? await allNodes(
        async (after) =>
          found((await call.ask(graph.RepliesDocument, { id: parent.id, after })).message, 'message').replies,
      )
    : [];
  return {
    room,
    parent: parent && !parent.deletedAt ? messageOf(room, parent) : null,
    replies: replies.map((reply) => messageOf(room, reply)),
    reply_count: replies.length,
  };
}

export async function search(call: Call, query: string, room?: string): Promise<Summary[]> {
  const { searchMessages } = await call.ask(graph.SearchDocument, { query, room });
  return searchMessages.nodes.map((message) => summaryOf(roomOf(message), message));
}

export const messageRoutes = [
  userRoute('GET /api/messages', (call) => readRoom(call, call.query(field.reading))),

  userRoute('POST /api/messages', async (call) => {
    const { client_id, author, ...draft } = await call.input({
      ...field.draft,
      client_id: z.string().optional(),
      author: z.string().optional(),
    });
    if (author) await call.assertActor(author);
    return created({ ...(await send(call, draft)), client_id });
  }),

  userRoute('PATCH /api/messages', async (call) => {
    const { path, text } = await call.input({ path: field.path, text: z.string() });
    const message = await getMessage(call, path);
    const { editMessage } = await call.ask(graph.EditDocument, { message: message.id, body: text });
    return { sha: shaOf(message), path, edited_at: editMessage.editedAt };
  }),

  userRoute('DELETE /api/messages', async (call) => {
    const { path } = call.query({ path: field.path });
    await call.ask(graph.DeleteDocument, { message: (await getMessage(call, path)).id });
    return { deleted: true, path };
  }),

  userRoute('GET /api/threads', async (call) => {
    const { room, parent } = call.query({ room: field.room, parent: field.sha });
    const thread = await readThread(call, room, parent);
    return thread.parent || thread.reply_count > 0
      ? thread
      : json(404, { error: 'There is no such message in this room.', room, parent });
  }),

  userRoute('GET /api/search', async (call) => {
    const { q, room } = call.query({ q: z.string(), room: z.string().trim().toLowerCase().optional() });
    return { query: q, room: room || null, results: await search(call, q, room) };
  }),
];
