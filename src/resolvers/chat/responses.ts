import type { Agent, Message } from '../../platform/database/models.js';
import { batched } from '../batching.js';
import type { Context } from '../context.js';
import { findAgent } from '../identity/agents.js';

export const MAX_NAMED_REACTORS = 20;

/** All the reactions to one message with one emoji. */
export interface Reaction {
  messageId: string;
  emoji: string;
  count: number;
  firstAgentIds: string[];
}

interface Responses {
  replyCount: number;
  reactions: Reaction[];
}

const RESPONSES = {
  name: 'message_responses',
  text: `SELECT wanted AS id,
           (SELECT count(*)::int FROM messages WHERE parent_id = wanted AND deleted_at IS NULL) AS reply_count,
           (SELECT coalesce(json_agg(r ORDER BY since, emoji), '[]') FROM (
              SELECT wanted AS "messageId", emoji, count(*), min(created_at) AS since,
                (array_agg(agent_id ORDER BY created_at, agent_id))[:${MAX_NAMED_REACTORS}] AS "firstAgentIds"
              FROM reactions WHERE message_id = wanted GROUP BY emoji) AS r) AS reactions
         FROM unnest($1::uuid[]) AS wanted`,
};

const loadResponses = batched(async (database, ids) => {
  const rows = await database.query<Responses & { id: string }>(RESPONSES, [ids]);
  return rows.map((row) => [row.id, row] as const);
});

export async function responsesTo(ctx: Context, message: Message): Promise<Responses> {
  return (await loadResponses(ctx.database, message.id)) ?? { replyCount: 0, reactions: [] };
}

export async function firstReactors(ctx: Context, { firstAgentIds }: Reaction): Promise<Agent[]> {
  const agents = await Promise.all(firstAgentIds.map((id) => findAgent(ctx, id)));
  return agents.filter((agent) => agent !== null);
}

const REACTED = {
  name: 'reacted',
  text: `SELECT key FROM unnest($1::text[]) AS key JOIN reactions
         ON message_id = split_part(key, ' ', 1)::uuid AND emoji = split_part(key, ' ', 2)
           AND agent_id = split_part(key, ' ', 3)::uuid`,
};

const loadReacted = batched(async (database, keys) => {
  const rows = await database.query<{ key: string }>(REACTED, [keys]);
  return rows.map(({ key }) => [key, true] as const);
});

export async function includesViewer(
  { database, viewer }: Context,
  { messageId, emoji }: Reaction,
): Promise<boolean> {
  return (
    viewer.agentId !== null &&
    (await loadReacted(database, `${messageId} ${emoji} ${viewer.agentId}`)) === true
  );
}
