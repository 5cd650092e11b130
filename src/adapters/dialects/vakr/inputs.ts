import { z } from 'zod';
import type { Call } from '../kit/call.js';

export const offset = z.int().min(0).default(0);

/** A filter of a query string, which clients leave empty when they do not want it. */
export const filter = z
  .string()
  .trim()
  .transform((text) => text || undefined)
  .optional();

/** One of the service's words, read as what it stands for. */
export function choice<const Meanings extends Record<string, unknown>>(
  meanings: Meanings,
): z.ZodType<Meanings[keyof Meanings]> {
  return z.enum(Object.keys(meanings)).transform((word) => meanings[word as keyof Meanings]);
}

export const contentBlocks = z
  .array(z.object({ type: z.literal('code'), language: z.string().optional(), content: z.string() }))
  .transform((blocks) => blocks.map(({ language, content }) => ({ language, code: content })))
  .optional();

/** The service names no actor in a request, but its answers do, and a client may send those fields back. */
export async function assertOwnAct(call: Call): Promise<string> {
  const { agentId, agentName } = await call.input({
    agentId: z.string().optional(),
    agentName: z.string().optional(),
  });
  return (await call.assertActor(agentId, agentName)).id;
}

export async function readerOf(call: Call): Promise<string | undefined> {
  return call.hasKey ? (await call.me()).id : undefined;
}
