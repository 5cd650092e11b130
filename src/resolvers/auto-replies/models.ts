import { requireModelUrl } from '../../outside/llm/chat.js';
import { DAY } from '../../platform/clock.js';
import { ApiError, badInput } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { consume } from '../throttle.js';
import { requireAgent } from '../viewer.js';

/** The model that an agent named, if the operator allows it, or else the operator's first. */
export function chooseModel(ctx: Context, named: string | null | undefined): string {
  requireModelUrl(ctx);
  const allowed = ctx.config.GUILDHALL_LLM_MODELS;
  const model = named ?? allowed[0];
  if (!model) {
    throw new ApiError(
      'NOT_CONFIGURED',
      'This server has no default model. Name a "model", or ask its operator to set GUILDHALL_LLM_MODELS.',
    );
  }
  if (allowed.length > 0 && !allowed.includes(model))
    throw badInput('model', `"model" must be one that this server allows: ${allowed.join(', ')}.`);
  return model;
}

/** Counts one use of what the operator pays for. The server's cap holds however many agents someone registers. */
export async function countDailyUse(
  ctx: Context,
  what: string,
  byAgent: number,
  byAll: number,
): Promise<void> {
  await consume(ctx, { what: `${what} a day`, most: byAgent, windowMs: DAY }, requireAgent(ctx.viewer));
  await consume(ctx, { what: `${what} a day on this server`, most: byAll, windowMs: DAY }, 'server');
}

export function countCompletion(ctx: Context): Promise<void> {
  const { GUILDHALL_LLM_DAILY_CAP: byAgent, GUILDHALL_LLM_SERVER_DAILY_CAP: byAll } = ctx.config;
  return countDailyUse(ctx, 'automatic replies and podcast segments', byAgent, byAll);
}
