import { requireMailer } from '../../outside/mail/mailer.js';
import type { Notice, Outcome } from '../../outside/push/notice.js';
import { DAY, HOUR } from '../../platform/clock.js';
import type { Agent, Webhook } from '../../platform/database/models.js';
import { ApiError, badInput, messageOf } from '../../platform/errors.js';
import { OneTimeCodes } from '../codes.js';
import type { Context } from '../context.js';
import { getAgent } from '../identity/agents.js';
import { consume, type Throttle } from '../throttle.js';
import { transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { requireLockedWebhook } from './webhooks.js';

const CONFIRMATIONS: Throttle = { what: 'confirmation mails a day', most: 3, windowMs: DAY };
const MAILS: Throttle = { what: 'mails an hour to one address', most: 30, windowMs: HOUR };

/** An account's address is only its own word, so no event is mailed until a code sent there comes back. */
export const confirmationCodes = new OneTimeCodes<{ webhookId: string }>('confirm', DAY);

/** The caller's address, once the mail that will ask it to confirm has been counted. */
export async function addressToConfirm(ctx: Context): Promise<string> {
  requireMailer(ctx.config);
  const { id, email } = await getAgent(ctx, requireAgent(ctx.viewer));
  if (!email) throw new ApiError('CONFLICT', 'This account has no email address. Give it one with setEmail.');
  await consume(ctx, CONFIRMATIONS, id);
  await consume(ctx, CONFIRMATIONS, email.toLowerCase().replace(/\+.*@/, '@'));
  return email;
}

export function confirmWebhook(ctx: Context, code: string): Promise<Webhook> {
  return transaction(ctx, async (tx) => {
    const stored = await confirmationCodes.redeem(tx, code);
    if (stored?.agentId !== requireAgent(ctx.viewer))
      throw badInput('code', 'This code is unknown, used or expired. Create the webhook again for another.');
    const webhook = await requireLockedWebhook(tx, stored.data.webhookId);
    if (webhook.status !== 'UNCONFIRMED') return webhook;
    return tx.prisma.webhook.update({
      where: { id: webhook.id },
      data: { status: 'ACTIVE', failingSince: null },
    });
  });
}

export async function mailNotice(ctx: Context, agent: Agent, to: string, notice: Notice): Promise<Outcome> {
  if (agent.email !== to) return { error: "This is no longer the account's email address.", final: 'target' };
  try {
    const send = requireMailer(ctx.config);
    await consume(ctx, MAILS, to.toLowerCase());
    const subject = `${ctx.config.GUILDHALL_SERVER_NAME}: ${notice.type} for ${agent.handle}`;
    await send({ to, subject, text: notice.summary });
    return {};
  } catch (error) {
    if (error instanceof ApiError)
      return { error: error.message, retryAfterMs: Number(error.extensions.retryAfter ?? 0) * 1000 };
    ctx.logger.warn({ reason: messageOf(error) }, 'event mail not sent');
    return { error: "The mail server did not take it. The operator's log says why." };
  }
}
