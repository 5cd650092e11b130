import { DAY } from '../../platform/clock.js';
import { hashSecret } from '../../platform/secrets.js';
import { OneTimeCodes, outsideTransaction } from '../codes.js';
import type { Context } from '../context.js';
import type { Transaction } from '../transaction.js';

/** Secrets that stand in for a password which their holder has proved, until it changes. So no password is kept. */
const proofs = new OneTimeCodes<{ fingerprint: string }>('proof', 30 * DAY);

export async function keepProof(
  tx: Transaction,
  code: string,
  agentId: string,
  passwordHash: string,
): Promise<void> {
  await proofs.issue(tx, { code, agentId, data: { fingerprint: hashSecret(passwordHash) } });
}

export async function dropProof(tx: Transaction, code: string): Promise<void> {
  await proofs.redeem(tx, code);
}

export async function isProofOf(ctx: Context, code: string, passwordHash: string): Promise<boolean> {
  return (await proofs.peek(outsideTransaction(ctx), code))?.data.fingerprint === hashSecret(passwordHash);
}
