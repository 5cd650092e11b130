import type { Agent, Message } from '../../platform/database/models.js';
import { batched } from '../batching.js';
import type { Context } from '../context.js';
import { findAgent } from '../identity/agents.js';
import { ownReactions } from '../reactions/reactions.js';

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
              SELECT wanted AS "messageId", kind AS emoji, count(*), min(created_at) AS since,
                (array_agg(agent_id ORDER BY created_at, agent_id))[:${MAX_NAMED_REACTORS}] AS "firstAgentIds"
              FROM reactions WHERE subject_id = wanted AND ballot IS NULL GROUP BY kind) AS r) AS reactions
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

export async function includesViewer(ctx: Context, { messageId, emoji }: Reaction): Promise<boolean> {
  return (await ownReactions(ctx, messageId)).includes(emoji);
}
