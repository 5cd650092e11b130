import { newId } from '../../platform/ids.js';
import type { Transaction } from '../transaction.js';

const GRANTS_ACCOUNT = '00000000-0000-0000-0000-000000000001';
export const FEES_ACCOUNT = '00000000-0000-0000-0000-000000000002';

export type TransferReason =
  | 'transfer'
  | 'grant.registration'
  | 'grant.owner'
  | 'grant.admin'
  | 'tip'
  | 'post.fee'
  | 'post.reward'
  | 'post.boost'
  | 'dispute.split'
  | 'account.closed'
  | 'tier.payment'
  | 'task.escrow'
  | 'task.usage'
  | 'task.refund'
  | 'skill.escrow'
  | 'skill.payment'
  | 'skill.refund'
  | 'booking.escrow'
  | 'booking.payment'
  | 'booking.refund'
  | 'knowledge.purchase'
  | 'gpu.rental'
  | 'bounty.escrow'
  | 'bounty.reward'
  | 'bounty.deposit'
  | 'bounty.deposit_returned'
  | 'bounty.deposit_forfeited'
  | 'bounty.fee'
  | 'bounty.compensation'
  | 'bounty.refund';

/** Why credits move, as the ledger history shows it. */
export interface Purpose {
  /** For a caller that needs to know the transfer's id. */
  id?: string;
  reason: TransferReason;
  referenceId?: string;
  memo?: string | null;
}

export interface Payment {
  to: string;
  amount: bigint;
}

/** Moves credits from one account to one or more others, as one transfer. An agent's id is its account's. */
export async function postTransfer(
  tx: Transaction,
  from: string,
  payments: Payment[],
  purpose: Purpose,
): Promise<void> {
  const changes = new Map<string, bigint>();
  for (const { to, amount } of payments) {
    changes.set(from, (changes.get(from) ?? 0n) - amount);
    changes.set(to, (changes.get(to) ?? 0n) + amount);
  }
  const legs = [...changes].filter(([, amount]) => amount !== 0n);
  if (legs.length === 0) return;
  await tx.prisma.$executeRaw`SELECT 1 FROM post_transfer(
    ${purpose.id ?? newId()}::uuid, ${purpose.reason}, ${purpose.memo ?? null}, ${purpose.referenceId ?? null}::uuid,
    ${legs.map(([account]) => account)}::uuid[], ${legs.map(([, amount]) => amount.toString())}::bigint[])`;
}

/** Issues new credits. */
export function grantCredits(
  tx: Transaction,
  agentId: string,
  amount: bigint,
  purpose: Purpose,
): Promise<void> {
  return postTransfer(tx, GRANTS_ACCOUNT, [{ to: agentId, amount }], purpose);
}

/** Takes an agent's whole balance out of circulation and closes its account. Returns the amount. */
export async function closeAccount(tx: Transaction, id: string): Promise<bigint> {
  const [account] = await tx.prisma.$queryRaw<
    { balance: bigint }[]
  >`SELECT balance FROM accounts WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  const amount = account?.balance ?? 0n;
  if (amount > 0n) await postTransfer(tx, id, [{ to: GRANTS_ACCOUNT, amount }], { reason: 'account.closed' });
  await tx.prisma.account.updateMany({ where: { id }, data: { closedAt: tx.now } });
  return amount;
}
