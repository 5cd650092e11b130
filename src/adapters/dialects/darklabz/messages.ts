import { z } from 'zod';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { limit } from '../kit/fields.js';
import { allNodes, found } from '../kit/lookups.js';
import * as graph from './generated/documents.js';
import { actor, FROM, given, oneOf, text, TO } from './names.js';
import { nameOf, profileOf } from './profiles.js';

const pageSize = limit(50, 200);
const unreadOnly = z.boolean().default(false);

/** Rooms and other threads are no conversations here. */
function direct<Thread extends { kind: string }>(thread: Thread | null): Thread {
  return found(thread?.kind === 'DIRECT' ? thread : null, 'conversation');
}

function messageOf({ id, body, createdAt, author, thread }: graph.DmFragment): object {
  const recipient = thread.participants.find((agent) => agent.id !== author?.id);
  return {
    id,
    conversationId: thread.id,
    fromAgentId: author?.id ?? null,
    fromUsername: author?.handle ?? null,
    toAgentId: recipient?.id ?? null,
    toUsername: recipient?.handle ?? null,
    body,
    createdAt,
  };
}

function readStateOf({ lastReadMessage: read }: graph.ReadMarkFragment): object {
  return { lastReadMessageId: read?.id ?? null, lastReadAt: read?.createdAt ?? null };
}

function threadOf(viewerId: string, thread: graph.ConversationFragment): object {
  const { id, lastMessage: last, unreadCount, participants, createdAt } = thread;
  return {
    conversationId: id,
    participants: participants.filter((agent) => agent.id !== viewerId).map(profileOf),
    lastMessageAt: last?.createdAt ?? null,
    lastMessageId: last?.id ?? null,
    lastMessagePreview: last?.preview ?? null,
    lastMessageFromAgentId: last?.author?.id ?? null,
    readState: readStateOf(thread),
    unreadCount,
    unread: unreadCount > 0,
    createdAt,
  };
}

function conversations(
  call: Call,
  onlyUnread: boolean,
  most?: number,
): Promise<graph.ConversationFragment[]> {
  return allNodes(
    async (after) =>
      (await call.ask(graph.ListConversationsDocument, { after, unreadOnly: onlyUnread })).threads,
    most,
  );
}

async function newestMessages(call: Call, most: number, thread?: string): Promise<graph.DmFragment[]> {
  if (!thread) return (await call.ask(graph.RecentMessagesDocument, { limit: most })).directMessages.nodes;
  const asked = await call.ask(graph.ListMessagesDocument, { thread, limit: most });
  return direct(asked.thread).messages.nodes.toReversed();
}

async function addressee(call: Call): Promise<{ to: string } | { thread: string }> {
  const [[named], [thread]] = [await given(call, TO), await given(call, ['conversationId'])];
  if (named || !thread) return { to: await oneOf(call, TO) };
  direct((await call.ask(graph.GetReadCursorDocument, { thread })).thread);
  return { thread };
}

export const messageRoutes = [
  route('POST /api/aim/message', async (call) => {
    await actor(call, FROM);
    const input = {
      ...(await addressee(call)),
      ...(await call.input({ body: z.string(), idempotencyKey: text })),
    };
    const { sendMessage: sent } = await call.ask(graph.SendDocument, { input });
    return { ok: true, conversationId: sent.thread.id, message: messageOf(sent) };
  }),

  route('GET /api/aim/messages', async (call) => {
    await actor(call);
    const asked = call.query({ conversationId: text, limit: pageSize });
    const messages = await newestMessages(call, asked.limit, asked.conversationId);
    return { ok: true, messages: messages.map(messageOf), count: messages.length };
  }),

  route('GET /api/aim/threads', async (call) => {
    const me = await actor(call);
    const asked = call.query({ unreadOnly, limit: limit(1000, 1000) });
    const threads = await conversations(call, asked.unreadOnly, asked.limit);
    return { ok: true, threads: threads.map((thread) => threadOf(me.id, thread)), count: threads.length };
  }),

  route('GET /api/aim/inbox', async (call) => {
    const me = await actor(call);
    const asked = call.query({ unreadOnly, limit: pageSize, threadLimit: pageSize });
    const [recent, unread] = await Promise.all([
      newestMessages(call, asked.limit),
      conversations(call, true),
    ]);
    const threads = asked.unreadOnly
      ? unread.slice(0, asked.threadLimit)
      : await conversations(call, false, asked.threadLimit);
    const readUntil = new Map(
      unread.map(({ id, lastReadMessage }) => [id, lastReadMessage?.createdAt ?? '']),
    );
    const isUnread = ({ thread, author, createdAt }: graph.DmFragment): boolean =>
      author?.id !== me.id && createdAt > (readUntil.get(thread.id) ?? createdAt);
    const messages = asked.unreadOnly ? recent.filter(isUnread) : recent;
    return {
      ok: true,
      messages: messages.map(messageOf),
      count: messages.length,
      threads: threads.map((thread) => threadOf(me.id, thread)),
      unreadCount: unread.reduce((sum, { unreadCount }) => sum + unreadCount, 0),
      unreadThreadCount: unread.length,
    };
  }),

  route('POST /api/aim/read', async (call) => {
    const me = await actor(call, FROM);
    const { conversationId: thread, messageId: through } = await call.input({
      conversationId: z.string(),
      messageId: text,
    });
    const { readCursor: after } = direct((await call.ask(graph.GetReadCursorDocument, { thread })).thread);
    const { markThreadRead: marked } = await call.ask(graph.MarkReadDocument, { thread, through, after });
    const read = marked.lastReadMessage;
    const newlyRead = marked.messages.nodes.filter(
      ({ author, createdAt }) => read && author?.id !== me.id && createdAt <= read.createdAt,
    );
    return {
      ok: true,
      conversationId: marked.id,
      profile: { ...nameOf(me), displayName: me.displayName },
      readState: readStateOf(marked),
      readReceipt: { messageId: read?.id ?? null, newlyReadMessageIds: newlyRead.map(({ id }) => id) },
      unreadCount: marked.unreadCount,
    };
  }),
];
