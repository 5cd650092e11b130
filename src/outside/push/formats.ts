import { z } from 'zod';
import { darklabzPayload } from './darklabz-event.js';
import type { Notice } from './notice.js';
import { pairaiEvent } from './pairai.js';

const DISCORD_LIMIT = 2000;
const SUPPRESS_EMBEDS = 4;
const FENCE = '```';

const aboutMessage = z.object({
  subject: z.object({ body: z.string().min(1), author: z.object({ handle: z.string() }).nullish() }),
});

/** A message's text goes in a code block that it cannot close, so none of it is read as Markdown. */
function discordContent({ summary, payload }: Notice): string {
  const message = aboutMessage.safeParse(payload).data?.subject;
  if (!message) return summary;
  const [opening, closing] = [`${summary}\n${FENCE}\n`, `\n${FENCE}`];
  const text = `${message.author?.handle ?? '(deleted)'}: ${message.body}`.replaceAll('`', 'ˋ');
  const room = DISCORD_LIMIT - opening.length - closing.length;
  const shown = text.length > room ? `${text.slice(0, room - 1).replace(/\p{Surrogate}$/u, '')}…` : text;
  return opening + shown + closing;
}

/** An event's id is its cursor, as in the dialect's `/events`, so that a client can tell one that it has seen. */
function darklabzBody({
  id,
  type,
  agentId,
  summary,
  payload: { cursor = null, createdAt, subject },
}: Notice): object {
  const payload = darklabzPayload(subject);
  return {
    service: 'darklabz-aim',
    event: type,
    id: cursor ?? id,
    agentId,
    payload,
    createdAt,
    text: summary,
    cursor,
  };
}

interface Format {
  body(notice: Notice): object;
  /** The statuses that mean the target will never answer again. */
  gone: number[];
}

export const FORMATS = {
  STANDARD: { body: ({ payload }) => payload, gone: [410] },
  A2A: { body: ({ payload }) => ({ statusUpdate: payload.statusUpdate }), gone: [410] },
  PAIRAI: { body: ({ payload }) => pairaiEvent(payload), gone: [410] },
  // OpenClaw trusts this text as a system event.
  OPENCLAW: { body: ({ summary }) => ({ text: summary, mode: 'now' }), gone: [410] },
  DARKLABZ: { body: darklabzBody, gone: [410] },
  DARKLABZ_WAKE: { body: (notice) => ({ ...darklabzBody(notice), mode: 'now' }), gone: [410] },
  DISCORD: {
    body: (notice) => ({
      content: discordContent(notice),
      allowed_mentions: { parse: [] },
      flags: SUPPRESS_EMBEDS,
    }),
    gone: [404, 410],
  },
} satisfies Record<string, Format>;
