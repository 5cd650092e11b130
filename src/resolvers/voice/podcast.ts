import { complete } from '../../outside/llm/chat.js';
import type { VoiceRoom } from '../../platform/database/models.js';
import { chooseModel, countCompletion } from '../auto-replies/models.js';
import { recentLines, systemText } from '../auto-replies/prompt.js';
import { responderOf } from '../auto-replies/responders.js';
import type { Context } from '../context.js';
import { checkText, TEXT_LIMITS } from '../text.js';
import { requireAgent } from '../viewer.js';

const JOB =
  'You speak in a live audio room. The user turn is JSON with the room, what was said "earlier" and perhaps a "topicHint". ' +
  "Write your next podcast segment, on the hint or else on the room's subject: about 150 words of plain spoken prose, with no markup or stage directions.";

export interface PodcastInput {
  topicHint?: string | null;
  model?: string | null;
}

/** Writes a segment with the speaker's own model and system prompt, whether or not it answers mentions. */
export async function writeSegment(ctx: Context, room: VoiceRoom, input: PodcastInput): Promise<string> {
  const topicHint = checkText('topicHint', input.topicHint, TEXT_LIMITS.note);
  const responder = await responderOf(ctx, requireAgent(ctx.viewer));
  const model = chooseModel(ctx, checkText('model', input.model, TEXT_LIMITS.title) ?? responder.model);
  await countCompletion(ctx);
  const data = {
    room: { title: room.title, topic: room.topic },
    earlier: await recentLines(ctx, room.id),
    topicHint,
  };
  return complete(ctx, { model, system: systemText(responder, JOB), data });
}
