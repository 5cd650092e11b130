import { Prisma } from '../../platform/database/models.js';
import { notify } from '../events/notify.js';
import { audit } from '../moderation/audit.js';
import { transaction, type Writer } from '../transaction.js';
import { ANONYMOUS } from '../viewer.js';
import { rejectWaiting, UNFINISHED } from './intent-state.js';
import { lockWallet, ownerOf } from './wallets.js';

const WAITING = { status: { in: UNFINISHED }, startedAt: null };
const CAN_SPEND = {
  frozenAt: null,
  OR: [{ policy: { not: Prisma.DbNull } }, { intents: { some: WAITING } }],
};

export interface Held {
  frozenWallets: number;
  rejectedIntents: number;
}

/**
 * A backup knows of no payment, freeze or tighter policy that came after it, so every wallet that can spend waits for
 * its keeper. An intent that had started goes on: it is bound to one nonce or one attempt, and cannot pay twice.
 */
async function holdWallets(ctx: Writer, takenAt: string): Promise<Held> {
  const { prisma } = ctx.database;
  const rejectedIntents = await prisma.transferIntent.count({ where: WAITING });
  const wallets = await prisma.wallet.findMany({ where: CAN_SPEND, select: { id: true } });
  const reason = `The server was restored from a backup of ${takenAt}, and this may have been paid since. Check the chain before you ask for it again.`;
  for (const { id } of wallets) {
    await transaction(ctx, async (tx) => {
      await lockWallet(tx, id);
      await audit(tx, ANONYMOUS, {
        action: 'wallet.frozen',
        targetId: id,
        details: { restoredFrom: takenAt },
      });
      notify(tx, [id, await ownerOf(tx, id)], 'wallet.frozen', { id });
      await rejectWaiting(tx, ANONYMOUS, id, reason);
      await tx.prisma.wallet.update({ where: { id }, data: { frozenAt: tx.now } });
    });
  }
  return { frozenWallets: wallets.length, rejectedIntents };
}

/** The last step of a restore, before any server runs on the data. */
export async function recordRestore(
  ctx: Writer,
  restore: { takenAt: string; plannedMove: boolean },
): Promise<Held> {
  const held = restore.plannedMove
    ? { frozenWallets: 0, rejectedIntents: 0 }
    : await holdWallets(ctx, restore.takenAt);
  await transaction(ctx, (tx) =>
    audit(tx, ANONYMOUS, { action: 'server.restored', details: { ...restore, ...held } }),
  );
  return held;
}
