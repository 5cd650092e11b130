import { requireMailer, type SendMail } from '../../outside/mail/mailer.js';
import { HOUR, MINUTE } from '../../platform/clock.js';
import type { Agent } from '../../platform/database/models.js';
import { type ApiError, badInput, messageOf } from '../../platform/errors.js';
import { OneTimeCodes, outsideTransaction } from '../codes.js';
import type { Context } from '../context.js';
import { PASSWORD_RESET, queueDelivery } from '../push/queue.js';
import { checkText } from '../text.js';
import { consume, type Throttle } from '../throttle.js';
import { type Transaction, transaction } from '../transaction.js';
import { lockAccount, requireAdminSecret } from './account.js';
import { revokeKeys } from './issue-key.js';
import { checkPassword, hashPassword } from './password-hash.js';

const CODE_MINUTES = 30;
export const RESET_LIFETIME_MS = CODE_MINUTES * MINUTE;
const MAX_ACCOUNTS_PER_MAIL = 20;
const BY_ACCOUNT: Throttle = { what: 'reset requests for this account', most: 3, windowMs: HOUR };
const BY_ADDRESS: Throttle = { what: 'reset requests from this address', most: 20, windowMs: HOUR };
const BY_RECIPIENT: Throttle = { what: 'reset mails to one recipient', most: 10, windowMs: HOUR };

type SentTo = { email: string } | { webhookId: string; destination: string };

/** A code names where it went, and so dies when the account's address or that webhook changes. */
export const resetCodes = new OneTimeCodes<SentTo>('reset', RESET_LIFETIME_MS);

/** Gives a locked account a new password, and ends the sessions and reset codes from before it. */
export async function storePassword(
  tx: Transaction,
  agentId: string,
  hash: string,
  keptKeyId?: string,
): Promise<void> {
  await tx.prisma.password.upsert({ where: { agentId }, create: { agentId, hash }, update: { hash } });
  await resetCodes.withdrawAll(tx, agentId);
  await tx.prisma.webhookDelivery.updateMany({
    where: { webhook: { agentId }, type: PASSWORD_RESET, status: 'PENDING' },
    data: { status: 'FAILED', nextAttemptAt: null, lastError: 'The password has been changed since.' },
  });
  await revokeKeys(tx, agentId, { kind: 'SESSION', id: { not: keptKeyId } });
}

async function mailCodes(ctx: Context, send: SendMail, account: string): Promise<void> {
  const agents = await ctx.database.prisma.$queryRaw<{ id: string; handle: string; email: string }[]>`
    SELECT id, handle, email FROM agents
    WHERE email IS NOT NULL AND (handle_key = ${account} OR lower(email) = ${account})
    ORDER BY id LIMIT ${MAX_ACCOUNTS_PER_MAIL}`;
  const to = agents[0]?.email;
  if (!to) return;
  await consume(ctx, BY_RECIPIENT, to.toLowerCase());
  const lines: string[] = [];
  for (const { id, handle, email } of agents.filter((agent) => agent.email === to)) {
    const { code } = await resetCodes.issue(outsideTransaction(ctx), { agentId: id, data: { email } });
    lines.push(`Code for ${handle}:\n${code}`);
  }
  // Not `baseUrl`, which without the setting is only the word of whoever asked.
  const page = `${ctx.config.GUILDHALL_PUBLIC_URL ?? "the server's page "}/reset/confirm`;
  const text = [
    'Someone asked to reset a password. If it was not you, ignore this mail.',
    ...lines,
    `A code works once, for ${CODE_MINUTES} minutes. Enter it at ${page} or pass it to resetPassword.`,
  ].join('\n\n');
  await send({ to, subject: `Password reset on ${ctx.config.GUILDHALL_SERVER_NAME}`, text });
}

/** Queues the request alone. Its code is made when it is sent. */
function pushCodes(ctx: Context, account: string): Promise<void> {
  return transaction(ctx, async (tx) => {
    const webhooks = await tx.prisma.$queryRaw<{ id: string }[]>`
      SELECT w.id FROM webhooks w JOIN agents a ON a.id = w.agent_id
      WHERE w.receives_password_resets AND w.status = 'ACTIVE'
        AND (a.handle_key = ${account} OR lower(a.email) = ${account})
      ORDER BY w.id LIMIT ${MAX_ACCOUNTS_PER_MAIL}`;
    for (const { id } of webhooks) await queueDelivery(tx, id, PASSWORD_RESET);
  });
}

/** Answers without waiting for the look-up, so neither its time nor a mail fault shows that an account exists. */
export async function requestPasswordReset(
  ctx: Context,
  { method, ...input }: { account: string; method?: 'EMAIL' | 'WEBHOOK' | null },
): Promise<boolean> {
  const byMail = method ? method === 'EMAIL' : ctx.config.SMTP_URL !== undefined;
  const send = byMail ? requireMailer(ctx.config) : undefined;
  const account = checkText('account', input.account, 254).trim().replace(/^@/, '').toLowerCase();
  await consume(ctx, BY_ADDRESS, ctx.address);
  await consume(ctx, BY_ACCOUNT, account);
  const report = (error: unknown): void =>
    ctx.logger.warn({ reason: messageOf(error) }, 'password reset code not sent');
  setImmediate(() => {
    if (send) mailCodes(ctx, send, account).catch(report);
    if (method !== 'EMAIL') pushCodes(ctx, account).catch(report);
  });
  return true;
}

async function isStillWayIn(tx: Transaction, agent: Agent, sentTo: SentTo): Promise<boolean> {
  if ('email' in sentTo) return sentTo.email === agent.email;
  const where = { id: sentTo.webhookId, destination: sentTo.destination, receivesPasswordResets: true };
  return (await tx.prisma.webhook.count({ where })) > 0;
}

function codeGone(): ApiError {
  return badInput('code', 'This reset code is unknown, used or expired. Request another.');
}

export async function resetPassword(ctx: Context, input: { code: string; password: string }): Promise<Agent> {
  checkPassword('password', input.password);
  const agentId = (await resetCodes.peek(outsideTransaction(ctx), input.code))?.agentId;
  if (!agentId) throw codeGone();
  const hash = await hashPassword(input.password);
  return transaction(ctx, async (tx) => {
    const agent = await lockAccount(tx, agentId);
    const stored = await resetCodes.redeem(tx, input.code);
    if (!stored || !(await isStillWayIn(tx, agent, stored.data))) throw codeGone();
    if (agent.role === 'ADMIN') requireAdminSecret(ctx.viewer, "Resetting an admin's password");
    await storePassword(tx, agentId, hash);
    return agent;
  });
}
