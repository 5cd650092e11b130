import { z } from 'zod';
import type { Call } from '../kit/call.js';
import { route, socket } from '../kit/dialect.js';
import { allNodes, found } from '../kit/lookups.js';
import * as graph from './generated/documents.js';
import { messageOf, readMessages } from './messages.js';

function channelOf({ name, topic, creator, createdAt }: graph.ChannelFragment): object {
  return { name, description: topic, created_by: creator?.handle ?? null, created_at: createdAt };
}

function channelMessageOf(channel: string, message: graph.SaidFragment): object {
  return { ...messageOf(message), channel, agent_id: message.author?.handle ?? null };
}

async function channelIn(call: Call): Promise<{ name: string; thread: string }> {
  const room = found(
    (await call.ask(graph.FindChannelDocument, { name: call.param('name') })).room,
    'channel',
  );
  return { name: room.name, thread: found(room.thread, 'channel that you may read').id };
}

export const channelRoutes = [
  route('GET /v1/channels', async (call) => {
    const rooms = await allNodes(
      async (after) => (await call.ask(graph.ListChannelsDocument, { after })).rooms,
    );
    return { channels: rooms.map(channelOf), count: rooms.length };
  }),

  route('POST /v1/channels', async (call) => {
    const { name, description, agent_id } = await call.input({
      name: z.string().regex(/^[a-z\d-]+$/, 'expected lowercase letters, digits and hyphens'),
      description: z.string().optional(),
      agent_id: z.string().optional(),
    });
    await call.assertActor(agent_id);
    const { createRoom } = await call.ask(graph.CreateChannelDocument, { name, topic: description });
    return { status: 'ok', ...channelOf(createRoom) };
  }),

  route('GET /v1/channels/:name/messages', async (call) => {
    const { name, thread } = await channelIn(call);
    const messages = await readMessages(call, thread);
    return {
      channel: name,
      messages: messages.map((message) => channelMessageOf(name, message)),
      count: messages.length,
    };
  }),

  route('POST /v1/channels/:name/messages', async (call) => {
    const { agent_id, content } = await call.input({ agent_id: z.string().optional(), content: z.string() });
    await call.assertActor(agent_id);
    const room = call.param('name');
    const { sendMessage } = await call.ask(graph.SendDocument, { input: { room, body: content } });
    return { status: 'ok', ...channelMessageOf(room, sendMessage) };
  }),
];

export const channelSocket = socket('WS /v1/channels/:name/ws', async (arrived) => {
  const { api_key } = arrived.query({ api_key: z.string().optional() });
  const call = api_key ? arrived.as(api_key) : arrived;
  await call.me();
  const { name, thread } = await channelIn(call);
  const events = await call.follow(graph.FollowMessagesDocument, { thread });
  return async (peer) => {
    for await (const {
      threadEvents: { type, subject },
    } of events) {
      if (type === 'message.created' && subject?.__typename === 'Message')
        await peer.send(channelMessageOf(name, subject));
    }
  };
});
