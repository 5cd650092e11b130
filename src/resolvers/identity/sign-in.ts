import { checkProvider, type Attempt, finishAttempt, startAttempt } from '../../outside/sign-in/flow.js';
import { MINUTE } from '../../platform/clock.js';
import { ApiError } from '../../platform/errors.js';
import { OneTimeCodes, outsideTransaction } from '../codes.js';
import type { Context } from '../context.js';
import { checkText, TEXT_LIMITS } from '../text.js';
import { consume, type Throttle } from '../throttle.js';
import { transaction } from '../transaction.js';
import type { IssuedKey } from './issue-key.js';
import { openSession } from './sessions.js';
import { personFor } from './sign-in-person.js';

const MAX_NEXT_LENGTH = 8000;
const STARTS: Throttle = { what: 'sign-ins from this address', most: 100, windowMs: 10 * MINUTE };

interface BeginInput {
  provider: string;
  invitation?: string | null;
  next?: string | null;
}

const tickets = new OneTimeCodes<Attempt & Record<'invitation' | 'next', string | null>>(
  'signin',
  10 * MINUTE,
);

export async function beginSignIn(ctx: Context, input: BeginInput): Promise<{ url: string; ticket: string }> {
  const provider = checkProvider(ctx.config, input.provider);
  const invitation = checkText('invitation', input.invitation, TEXT_LIMITS.title);
  const next = checkText('next', input.next, MAX_NEXT_LENGTH);
  if (ctx.config.GUILDHALL_RATE_LIMITS) await consume(ctx, STARTS, ctx.address);
  const { url, attempt } = await startAttempt(
    ctx.config,
    provider,
    `${ctx.baseUrl}/login/${provider}/callback`,
  );
  const { code } = await tickets.issue(outsideTransaction(ctx), { data: { ...attempt, invitation, next } });
  return { url, ticket: code };
}

/** The ticket never travels in a URL, so only the browser that began a sign-in can finish it. */
export async function finishSignIn(
  ctx: Context,
  { provider, ticket, query }: Record<'provider' | 'ticket' | 'query', string>,
): Promise<{ session: IssuedKey; next: string | null }> {
  const attempt = (await tickets.redeem(outsideTransaction(ctx), ticket))?.data;
  if (attempt?.provider !== provider || attempt.state !== new URLSearchParams(query).get('state')) {
    throw new ApiError(
      'UNAUTHENTICATED',
      'This sign-in has expired, was already used, or began in another browser. Start again.',
    );
  }
  const profile = await finishAttempt(ctx.config, attempt, query);
  return transaction(ctx, async (tx) => {
    const person = await personFor(ctx, tx, profile, attempt.invitation);
    return { session: await openSession(tx, person.id), next: attempt.next };
  });
}
