import { z } from 'zod';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import * as graph from './generated/documents.js';
import { actingNode, pageSize } from './input.js';
import { messageOf } from './messages.js';
import { nodeNameOf } from './shapes.js';

export async function unseenMentions(call: Call): Promise<number> {
  return (await call.ask(graph.UnseenMentionsDocument)).mentions.totalCount;
}

export const mentionRoutes = [
  route('GET /api/nodes/mentions', async (call) => {
    const me = await actingNode(call);
    const { unseen, limit } = call.query({ unseen: z.boolean().optional(), limit: pageSize });
    const { mentions } = await call.ask(graph.MentionsDocument, { limit, unseenOnly: unseen });
    return {
      // A message mentions an agent once, so its id names the mention too.
      mentions: mentions.nodes.flatMap(({ message, seenAt }) =>
        message
          ? {
              id: message.id,
              node_id: me.id,
              seen: seenAt !== null,
              message: messageOf(message),
              mentioner_node: nodeNameOf(message.author),
            }
          : [],
      ),
      unseen_count: await unseenMentions(call),
    };
  }),

  route('POST /api/nodes/mentions/ack', async (call) => {
    await actingNode(call);
    const { mention_ids: messages } = await call.input({ mention_ids: z.array(z.guid()) });
    return {
      acknowledged: (await call.ask(graph.AcknowledgeMentionsDocument, { messages })).acknowledgeMentions,
    };
  }),
];
