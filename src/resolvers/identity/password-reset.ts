import { requireMailer, type SendMail } from '../../outside/mail/mailer.js';
import { HOUR, MINUTE } from '../../platform/clock.js';
import type { Agent } from '../../platform/database/models.js';
import { type ApiError, badInput, messageOf } from '../../platform/errors.js';
import { OneTimeCodes, outsideTransaction } from '../codes.js';
import type { Context } from '../context.js';
import { checkText } from '../text.js';
import { consume, type Throttle } from '../throttle.js';
import { type Transaction, transaction } from '../transaction.js';
import { lockAccount, requireAdminSecret } from './account.js';
import { revokeKeys } from './issue-key.js';
import { checkPassword, hashPassword } from './password-hash.js';

const CODE_MINUTES = 30;
const MAX_ACCOUNTS_PER_MAIL = 20;
const BY_ACCOUNT: Throttle = { what: 'reset requests for this account', most: 3, windowMs: HOUR };
const BY_ADDRESS: Throttle = { what: 'reset requests from this address', most: 20, windowMs: HOUR };
const BY_RECIPIENT: Throttle = { what: 'reset mails to one recipient', most: 10, windowMs: HOUR };

/** A code names the address that it went to, and so dies when the account's address changes. */
const resetCodes = new OneTimeCodes<{ email: string }>('reset', CODE_MINUTES * MINUTE);

/** Gives a locked account a new password, and ends the sessions and reset codes from before it. */
export async function storePassword(
  tx: Transaction,
  agentId: string,
  hash: string,
  keptKeyId?: string,
): Promise<void> {
  await tx.prisma.password.upsert({ where: { agentId }, create: { agentId, hash }, update: { hash } });
  await resetCodes.withdrawAll(tx, agentId);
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
  // No link: this server's address may be only the word of whoever asked.
  const text = [
    'Someone asked to reset a password. If it was not you, ignore this mail.',
    ...lines,
    `A code works once, for ${CODE_MINUTES} minutes. Pass it to resetPassword.`,
  ].join('\n\n');
  await send({ to, subject: `Password reset on ${ctx.config.GUILDHALL_SERVER_NAME}`, text });
}

/** Answers without waiting for the look-up, so neither its time nor a mail fault shows that an account exists. */
export async function requestPasswordReset(ctx: Context, input: { account: string }): Promise<boolean> {
  const send = requireMailer(ctx.config);
  const account = checkText('account', input.account, 254).trim().replace(/^@/, '').toLowerCase();
  await consume(ctx, BY_ADDRESS, ctx.address);
  await consume(ctx, BY_ACCOUNT, account);
  setImmediate(() => {
    mailCodes(ctx, send, account).catch((error: unknown) =>
      ctx.logger.warn({ reason: messageOf(error) }, 'password reset mail not sent'),
    );
  });
  return true;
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
    if ((await resetCodes.redeem(tx, input.code))?.data.email !== agent.email) throw codeGone();
    if (agent.role === 'ADMIN') requireAdminSecret(ctx.viewer, "Resetting an admin's password");
    await storePassword(tx, agentId, hash);
    return agent;
  });
}
