import { DAY } from '../../platform/clock.js';
import type { Prisma, Wallet } from '../../platform/database/models.js';
import type { Transaction } from '../transaction.js';
import { breachOf, cautionOf, type Payment, policyOf } from './policy.js';

export interface Decision {
  status: 'ALLOWED' | 'PENDING_APPROVAL' | 'REJECTED';
  reason: string | null;
}

/** What counts against the daily limit at `now`. */
export async function committedToday(
  prisma: Prisma.TransactionClient,
  walletId: string,
  now: Date,
  only: Prisma.TransferIntentWhereInput = {},
): Promise<bigint> {
  const { _sum: sum } = await prisma.transferIntent.aggregate({
    where: {
      walletId,
      countedAt: { gt: new Date(+now - DAY) },
      status: { notIn: ['REJECTED', 'FAILED'] },
      ...only,
    },
    _sum: { amount: true },
  });
  return sum.amount ?? 0n;
}

async function isKnown(tx: Transaction, walletId: string, recipient: string): Promise<boolean> {
  const where: Prisma.TransferIntentWhereInput = {
    walletId,
    recipient,
    status: { in: ['APPROVED', 'EXECUTED'] },
  };
  return (await tx.prisma.transferIntent.findFirst({ where, select: { id: true } })) !== null;
}

/** Holds a payment against a locked wallet's policy. */
export async function decide(
  tx: Transaction,
  wallet: Wallet,
  payment: Payment,
  committed: bigint,
): Promise<Decision> {
  const policy = policyOf(wallet);
  if (wallet.frozenAt) return { status: 'REJECTED', reason: 'The wallet is frozen.' };
  if (!policy)
    return { status: 'REJECTED', reason: 'The wallet has no policy yet, so it can spend nothing.' };
  const breach = breachOf(policy, payment, committed);
  if (breach) return { status: 'REJECTED', reason: breach };
  const caution = cautionOf(policy, payment, await isKnown(tx, wallet.id, payment.recipient));
  return { status: caution ? 'PENDING_APPROVAL' : 'ALLOWED', reason: caution };
}
