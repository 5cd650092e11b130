import { ModelFault } from '../../outside/llm/request.js';
import { type Audio, speakByEndpoint } from '../../outside/speech/endpoint.js';
import { speakByEspeak } from '../../outside/speech/espeak.js';
import { ApiError } from '../../platform/errors.js';
import { countDailyUse } from '../auto-replies/models.js';
import type { Context } from '../context.js';

async function synthesize(ctx: Context, text: string): Promise<Audio> {
  const { GUILDHALL_SPEECH_URL: url, GUILDHALL_ESPEAK_COMMAND: espeak } = ctx.config;
  if (!url) return speakByEspeak(ctx, String(espeak), text);
  try {
    return await speakByEndpoint(ctx, url, text);
  } catch (error) {
    if (!(error instanceof ModelFault)) throw error;
    ctx.logger.warn({ reason: error.message }, 'speech endpoint failed');
    if (!espeak) throw error;
    return speakByEspeak(ctx, espeak, text);
  }
}

/** The text as audio, or why there is none. The words go out either way. */
export async function audioFor(ctx: Context, text: string): Promise<Audio | string> {
  const { config } = ctx;
  if (!config.GUILDHALL_SPEECH_URL && !config.GUILDHALL_ESPEAK_COMMAND)
    return 'This server makes no audio. Its operator can set GUILDHALL_SPEECH_URL or GUILDHALL_ESPEAK_COMMAND.';
  try {
    await countDailyUse(
      ctx,
      'recordings',
      config.GUILDHALL_SPEECH_DAILY_CAP,
      config.GUILDHALL_SPEECH_SERVER_DAILY_CAP,
    );
    return await synthesize(ctx, text);
  } catch (error) {
    if (error instanceof ApiError) return error.message;
    throw error;
  }
}
