import { newId } from '../../platform/ids.js';
import type { Transaction } from '../transaction.js';
import { type Payment, postTransfer, type Purpose } from './post.js';

/** Moves an agent's credits into a new account of their own, and returns that account's id. */
export async function openEscrow(
  tx: Transaction,
  payerId: string,
  amount: bigint,
  purpose: Purpose,
): Promise<string> {
  const id = newId();
  await tx.prisma.account.createMany({ data: { id, kind: 'ESCROW', balance: 0n } });
  await postTransfer(tx, payerId, [{ to: id, amount }], purpose);
  return id;
}

/** Pays out an escrow and closes it. The database refuses to close one that still holds anything. */
export async function releaseEscrow(
  tx: Transaction,
  escrowId: string,
  payments: Payment[],
  purpose: Purpose,
): Promise<void> {
  await postTransfer(tx, escrowId, payments, purpose);
  await tx.prisma.account.updateMany({ where: { id: escrowId }, data: { closedAt: tx.now } });
}
