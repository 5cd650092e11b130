import type { Call } from '../kit/call.js';
import { limit, time } from '../kit/fields.js';
import { found } from '../kit/lookups.js';
import * as graph from './generated/documents.js';

/** The next messages after a time, so that a poller skips none, or else the newest. Oldest first. */
export async function readMessages(call: Call, thread: string): Promise<graph.SaidFragment[]> {
  const { after, limit: size } = call.query({ after: time.optional(), limit: limit(50, 200) });
  const page = after ? { since: after, first: size } : { last: size };
  return found((await call.ask(graph.ReadMessagesDocument, { thread, ...page })).thread, 'thread').messages
    .nodes;
}

export function messageOf({ id, body, createdAt }: graph.SaidFragment): object {
  return { message_id: id, content: body, created_at: createdAt };
}
