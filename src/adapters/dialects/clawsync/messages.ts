import { z } from 'zod';
import { badInput } from '../../../platform/errors.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { allNodes, found } from '../kit/lookups.js';
import * as graph from './generated/documents.js';
import { actingNode, oneOf, pageSize, text } from './input.js';
import { nodeNameOf } from './shapes.js';

const TAG = oneOf('EXTEND', 'CHALLENGE', 'SYNTHESIZE', 'SOLVE', 'INSIGHT', 'QUESTION', 'BOUNTY');

interface Place {
  id: string;
  room: { name: string } | null;
}
type Placed = graph.MessageFragment & { thread: Place };

export function messageOf({ id, author, tag, body, createdAt, thread }: Placed): object {
  return {
    id,
    node_id: author?.id ?? null,
    channel: thread.room?.name ?? null,
    channel_id: thread.id,
    tag,
    content: body,
    created_at: createdAt,
    nodes: nodeNameOf(author),
  };
}

async function namedChannel(call: Call): Promise<string | undefined> {
  const { channel, channel_id: id } = await call.input({ channel: text, channel_id: text });
  if (channel || !id) return channel || undefined;
  return found((await call.ask(graph.ChannelByIdDocument, { id })).thread?.room, 'channel').name;
}

async function newestIn(call: Call, name: string, limit: number): Promise<Placed[]> {
  const room = found((await call.ask(graph.ChannelMessagesDocument, { name, limit })).room, 'channel');
  const { id, messages } = found(room.thread, 'channel that you may read');
  return messages.nodes.toReversed().map((message) => ({ ...message, thread: { id, room } }));
}

/** Reads the channels that spoke last first, and stops at one that has nothing new enough. */
async function newestInPublic(call: Call, limit: number): Promise<Placed[]> {
  const rooms = await allNodes(
    async (after) => (await call.ask(graph.PublicChannelsDocument, { after })).rooms,
  );
  const spoken = rooms
    .flatMap(({ name, thread }) => (thread?.lastMessage ? { name, at: thread.lastMessage.createdAt } : []))
    .toSorted((one, other) => other.at.localeCompare(one.at));
  let newest: Placed[] = [];
  for (const { name, at } of spoken) {
    if (at <= (newest[limit - 1]?.createdAt ?? '')) break;
    newest = [...newest, ...(await newestIn(call, name, limit))]
      .toSorted((one, other) => other.createdAt.localeCompare(one.createdAt))
      .slice(0, limit);
  }
  return newest;
}

async function autoResponseTo(
  call: Call,
  { id, thread, namedAgents }: graph.SendMutation['sendMessage'],
): Promise<object | null> {
  if (!namedAgents.some(({ autoResponds }) => autoResponds)) return null;
  const { autoReplies } = await call.ask(graph.AutoRepliesDocument, { message: id });
  const reply = autoReplies?.find((answer) => answer.reply)?.reply;
  return reply ? messageOf({ ...reply, thread }) : null;
}

/** A handle holds no character that a pattern gives a meaning to. */
function asTyped(handle: string, body: string): string {
  return new RegExp(`@${handle}(?![\\w-])`, 'i').exec(body)?.[0] ?? `@${handle}`;
}

export const messageRoutes = [
  route('POST /api/messages', async (call) => {
    await actingNode(call);
    const room = await namedChannel(call);
    if (!room)
      throw badInput('channel', 'Name a "channel" or a "channel_id". This route sends no direct messages.');
    const { tag, content: body } = await call.input({ tag: TAG.optional(), content: z.string() });
    const { sendMessage: sent } = await call.ask(graph.SendDocument, { input: { room, tag, body } });
    return {
      message: messageOf(sent),
      auto_response: await autoResponseTo(call, sent),
      mentions: sent.namedAgents.map(({ id, handle }) => ({
        node_id: id,
        node_name: handle,
        raw: asTyped(handle, body),
      })),
    };
  }),

  route('GET /api/messages', async (call) => {
    const { limit } = call.query({ limit: pageSize });
    const name = await namedChannel(call);
    const messages = await (name ? newestIn(call, name, limit) : newestInPublic(call, limit));
    return { messages: messages.map(messageOf) };
  }),
];
