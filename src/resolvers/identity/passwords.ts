import { z } from 'zod';
import { MINUTE } from '../../platform/clock.js';
import type { Agent } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { consume, refund, type Throttle } from '../throttle.js';
import { type Transaction, transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { assertMayAddWayIn, lockAccount, lockOwnAccount } from './account.js';
import { findAgent, splitRef } from './agents.js';
import type { IssuedKey } from './issue-key.js';
import { checkPassword, hashPassword, passwordMatches } from './password-hash.js';
import { isProofOf } from './password-proofs.js';
import { storePassword } from './password-reset.js';
import { openSession } from './sessions.js';

const BY_HANDLE: Throttle = { what: 'wrong passwords for this handle', most: 10, windowMs: 15 * MINUTE };
const BY_ADDRESS: Throttle = { what: 'wrong passwords from this address', most: 100, windowMs: 15 * MINUTE };
const emailAddress = z.email({ pattern: z.regexes.html5Email }).max(254);

export function checkEmail(email: string | null | undefined): string | null {
  if (email === null || email === undefined) return null;
  if (emailAddress.safeParse(email).success) return email;
  throw badInput('email', '"email" must be one address, such as ada@example.com.');
}

export async function storedHash(
  { prisma }: Pick<Transaction, 'prisma'>,
  agentId: string,
): Promise<string | undefined> {
  return (await prisma.password.findUnique({ where: { agentId } }))?.hash;
}

/** An attempt counts before it is judged, so that parallel guesses meet the limit too. A right one is given back. */
async function attempt(ctx: Context, subject: string, password: string, hash?: string): Promise<boolean> {
  await consume(ctx, BY_ADDRESS, ctx.address);
  await consume(ctx, BY_HANDLE, subject);
  if (!(await passwordMatches(password, hash))) return false;
  await Promise.all([refund(ctx, BY_ADDRESS, ctx.address), refund(ctx, BY_HANDLE, subject)]);
  return true;
}

function wrongLogin(): ApiError {
  return new ApiError(
    'UNAUTHENTICATED',
    'The handle or the password is wrong. Try again, or reset the password.',
  );
}

export async function logIn(ctx: Context, input: { handle: string; password: string }): Promise<IssuedKey> {
  const agent = await findAgent(ctx, input.handle);
  const hash = agent ? await storedHash(ctx.database, agent.id) : undefined;
  const isRight = await attempt(ctx, agent?.id ?? splitRef(input.handle).join(''), input.password, hash);
  if (!agent || !isRight) throw wrongLogin();
  return transaction(ctx, async (tx) => {
    await lockAccount(tx, agent.id);
    if ((await storedHash(tx, agent.id)) !== hash) throw wrongLogin();
    return openSession(tx, agent.id);
  });
}

/** Returns the hash that the caller proved to know, or nothing for an account without a password. */
export async function proveCurrentPassword(
  ctx: Context,
  given: string | null | undefined,
): Promise<string | undefined> {
  const agentId = requireAgent(ctx.viewer);
  const hash = await storedHash(ctx.database, agentId);
  if (!hash) return undefined;
  if (!given) throw badInput('currentPassword', 'This account has a password. Pass it as "currentPassword".');
  if (!(await isProofOf(ctx, given, hash)) && !(await attempt(ctx, agentId, given, hash)))
    throw badInput('currentPassword', '"currentPassword" is wrong.');
  return hash;
}

export async function assertUnchanged(
  tx: Transaction,
  agentId: string,
  proven: string | undefined,
): Promise<void> {
  if ((await storedHash(tx, agentId)) !== proven)
    throw new ApiError('CONFLICT', 'The password has just changed. Try again with the new one.');
}

export async function setPassword(
  ctx: Context,
  input: { password: string; currentPassword?: string | null },
): Promise<Agent> {
  checkPassword('password', input.password);
  const proven = await proveCurrentPassword(ctx, input.currentPassword);
  const hash = await hashPassword(input.password);
  return transaction(ctx, async (tx) => {
    const account = await lockOwnAccount(ctx, tx);
    await assertUnchanged(tx, account.agent.id, proven);
    if (!proven) assertMayAddWayIn(ctx.viewer, account, 'Setting a first password');
    await storePassword(tx, account.agent.id, hash, account.key.id);
    return account.agent;
  });
}

/** Whoever reads the address can reset the password, so changing it takes the password too. */
export async function setEmail(
  ctx: Context,
  input: { email?: string | null; currentPassword?: string | null },
): Promise<Agent> {
  if (input.email === undefined) throw badInput('email', 'Pass an address as "email", or null to clear it.');
  const email = checkEmail(input.email);
  const proven = await proveCurrentPassword(ctx, input.currentPassword);
  return transaction(ctx, async (tx) => {
    const account = await lockOwnAccount(ctx, tx);
    await assertUnchanged(tx, account.agent.id, proven);
    if (email) assertMayAddWayIn(ctx.viewer, account, 'Setting an email address');
    return tx.prisma.agent.update({ where: { id: account.agent.id }, data: { email } });
  });
}
