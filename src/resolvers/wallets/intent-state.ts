import { DAY } from '../../platform/clock.js';
import { formatCredits } from '../../platform/credits.js';
import type { Prisma, TransferIntent, TransferIntentStatus, Wallet } from '../../platform/database/models.js';
import { type EventType, notify } from '../events/notify.js';
import { audit } from '../moderation/audit.js';
import type { Transaction } from '../transaction.js';
import type { Viewer } from '../viewer.js';
import { committedToday, decide } from './decide.js';
import { ownerOf } from './wallets.js';

/** Woken after a commit that made an intent ready. */
export const INTENTS_TOPIC = 'intents';
export const READY: TransferIntentStatus[] = ['ALLOWED', 'APPROVED'];
export const UNFINISHED: TransferIntentStatus[] = [...READY, 'PENDING_APPROVAL'];

const APPROVE_WITHIN_MS = DAY;

/** Who hears that an intent has reached a status. The audit trail has every one. */
const EVENTS: Partial<Record<TransferIntentStatus, EventType>> = {
  PENDING_APPROVAL: 'intent.approval_required',
  APPROVED: 'intent.approved',
  REJECTED: 'intent.rejected',
  EXECUTED: 'intent.executed',
  FAILED: 'intent.failed',
};

export function reloadIntent(tx: Transaction, id: string): Promise<TransferIntent> {
  return tx.prisma.transferIntent.findUniqueOrThrow({ where: { id } });
}

export function expiryOf(tx: Transaction, status: TransferIntentStatus): Date | null {
  return status === 'PENDING_APPROVAL' ? new Date(+tx.now + APPROVE_WITHIN_MS) : null;
}

/** Records and announces the status that an intent has just reached. */
export async function reportStatus(tx: Transaction, viewer: Viewer, intent: TransferIntent): Promise<void> {
  const { id, walletId, status, recipient, amount, reason, transactionHash } = intent;
  await audit(tx, viewer, {
    action: `wallet.intent_${status.toLowerCase()}`,
    targetId: walletId,
    details: { intent: id, recipient, amount: formatCredits(amount), reason, transactionHash },
  });
  const event = EVENTS[status];
  if (event) notify(tx, [walletId, await ownerOf(tx, walletId)], event, intent);
  if (READY.includes(status)) tx.wakeups.push(INTENTS_TOPIC);
}

/** The caller holds the wallet's lock. */
export async function moveIntent(
  tx: Transaction,
  viewer: Viewer,
  { id }: TransferIntent,
  status: TransferIntentStatus,
  changes: Prisma.TransferIntentUncheckedUpdateInput = {},
): Promise<TransferIntent> {
  const endedAt = UNFINISHED.includes(status) ? null : tx.now;
  const data = { reason: null, ...changes, status, expiresAt: expiryOf(tx, status), endedAt };
  const moved = await tx.prisma.transferIntent.update({ where: { id }, data });
  await reportStatus(tx, viewer, moved);
  return moved;
}

export function endIntent(
  tx: Transaction,
  viewer: Viewer,
  intent: TransferIntent,
  status: 'EXECUTED' | 'FAILED',
  outcome: { reason?: string | null; transactionHash?: string | null } = {},
): Promise<TransferIntent> {
  return moveIntent(tx, viewer, intent, status, outcome);
}

async function isLockedOut(tx: Transaction, id: string): Promise<boolean> {
  return (await tx.prisma.agent.count({ where: { id, bannedAt: null, suspendedAt: null } })) === 0;
}

/**
 * The last check before money moves, under the wallet's lock. It counts what has really started in 24 hours, so
 * intents that waited cannot leave together past the daily limit. Once it returns true, nobody can stop the intent.
 */
export async function clearToStart(
  tx: Transaction,
  viewer: Viewer,
  wallet: Wallet,
  { id }: TransferIntent,
): Promise<boolean> {
  const intent = await reloadIntent(tx, id);
  if (!READY.includes(intent.status)) return false;
  if (intent.startedAt) return true;
  const started = await committedToday(tx.prisma, wallet.id, tx.now, { startedAt: { not: null } });
  const { status, reason } = (await isLockedOut(tx, wallet.id))
    ? ({ status: 'REJECTED', reason: 'The agent is suspended or banned.' } as const)
    : await decide(tx, wallet, intent, started);
  if (status === 'REJECTED' || (status === 'PENDING_APPROVAL' && intent.status !== 'APPROVED')) {
    await moveIntent(tx, viewer, intent, status, { reason });
    return false;
  }
  await tx.prisma.transferIntent.update({ where: { id }, data: { startedAt: tx.now, countedAt: tx.now } });
  return true;
}

/** Rejects every intent of a locked wallet that has not started. */
export async function rejectWaiting(
  tx: Transaction,
  viewer: Viewer,
  walletId: string,
  reason: string,
): Promise<void> {
  const where = { walletId, status: { in: UNFINISHED }, startedAt: null };
  for (const intent of await tx.prisma.transferIntent.findMany({ where, orderBy: { id: 'asc' } }))
    await moveIntent(tx, viewer, intent, 'REJECTED', { reason });
}
