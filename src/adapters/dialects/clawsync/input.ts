import { z } from 'zod';
import type { Actor, Call } from '../kit/call.js';
import { limit } from '../kit/fields.js';

export const text = z.string().optional();
export const texts = z.array(z.string()).optional();
export const pageSize = limit(50, 200);

/** One of these words in any letter case, read as the graph spells it. */
export function oneOf<const Word extends string>(...words: Word[]): z.ZodType<Word> {
  return z.string().toUpperCase().pipe(z.enum(words));
}

/** The key's agent. A request may name it, and nobody else. */
export async function actingNode(call: Call): Promise<Actor> {
  const { node_id, user_id } = await call.input({ node_id: text, user_id: text });
  return call.assertActor(node_id, user_id);
}
