import { MINUTE } from '../../platform/clock.js';
import { badInput } from '../../platform/errors.js';
import { lockEngagements, settleEngagements } from '../bounties/cancel.js';
import { withdrawMatchApprovals } from '../contacts/matches.js';
import type { Context } from '../context.js';
import { recheckRights } from '../events/notify.js';
import { closeAccount } from '../ledger/post.js';
import { lockListingsOf } from '../market/leave-listings.js';
import { cancelBookingsOf, lockOpenBookingsOf } from '../market/services/steps.js';
import { closeApplicationsOf } from '../market/job-board/applications.js';
import { retireTiersOf } from '../market/tiers/tiers.js';
import { lockPendingCallsOf, refundPendingCallsOf } from '../skills/settle.js';
import { cancelTasks, lockOpenTasksOf } from '../tasks/cancel.js';
import { consume, refund, type Throttle } from '../throttle.js';
import { transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { endVoiceRoomsOf } from '../voice/lifecycle.js';
import { assertWalletMayClose, mayHoldMoney } from '../wallets/leave.js';
import { cancelInvoices } from '../wallets/payments/invoice-state.js';
import { eraseAccountData, readAccountData } from './account-data.js';
import { splitRef } from './agents.js';
import { keyRevoked } from './authenticate.js';
import { withRoomForExport } from './export-room.js';
import { reserveHandle } from './handles.js';

const EXPORTS: Throttle = { what: 'exports in ten minutes', most: 1, windowMs: 10 * MINUTE };
const EXPORT_FORMAT = 1;

export interface DeletedAccount {
  id: string;
  handle: string;
  forfeited: bigint;
}

/** All that the server holds about the caller, from one moment, without its secrets. */
export async function exportAccount(ctx: Context): Promise<Record<string, unknown>> {
  const agentId = requireAgent(ctx.viewer);
  await consume(ctx, EXPORTS, agentId);
  try {
    const snapshot = { isolationLevel: 'RepeatableRead', maxWait: 10_000, timeout: 2 * MINUTE } as const;
    const data = await withRoomForExport(ctx, agentId, () =>
      ctx.database.prisma.$transaction((prisma) => readAccountData(prisma, agentId), snapshot),
    );
    return { format: EXPORT_FORMAT, exportedAt: ctx.clock.now().toISOString(), ...data };
  } catch (error) {
    await refund(ctx, EXPORTS, agentId);
    throw error;
  }
}

/** Settles the caller's escrows as cancellations, gives up its balance and erases it. */
export async function deleteAccount(
  ctx: Context,
  input: { confirmHandle: string; abandonWallet?: boolean | null },
): Promise<DeletedAccount> {
  const id = requireAgent(ctx.viewer);
  const wallet = { holdsMoney: await mayHoldMoney(ctx, id), abandon: input.abandonWallet ?? false };
  return transaction(ctx, async (tx) => {
    // Its bounties and tasks first, as every other step does. Once its row is locked, nothing new can refer to it.
    await lockEngagements(tx, id);
    await lockOpenTasksOf(tx, id);
    await lockListingsOf(tx, id);
    await lockOpenBookingsOf(tx, id);
    await lockPendingCallsOf(tx, id);
    await assertWalletMayClose(tx, id, wallet);
    await tx.prisma.$executeRaw`SELECT FROM agents WHERE id = ${id}::uuid FOR UPDATE`;
    const agent = await tx.prisma.agent.findUnique({ where: { id } });
    if (!agent) throw keyRevoked();
    if (splitRef(input.confirmHandle)[1] !== agent.handleKey) {
      throw badInput(
        'confirmHandle',
        'To delete this account for good, give its own handle as "confirmHandle".',
      );
    }

    await withdrawMatchApprovals(tx.prisma, { ownerId: id });
    await settleEngagements(tx, id);
    await cancelTasks(tx, await lockOpenTasksOf(tx, id), id);
    await cancelBookingsOf(tx, id);
    await refundPendingCallsOf(tx, id);
    await closeApplicationsOf(tx, id);
    await retireTiersOf(tx, id);
    await cancelInvoices(tx, { OR: [{ payerId: id }, { payeeId: id }] });
    const forfeited = await closeAccount(tx, id);
    await endVoiceRoomsOf(tx, id);
    await reserveHandle(tx, agent.handleKey, null);
    await eraseAccountData(tx.prisma, id);
    recheckRights(tx, id);
    return { id, handle: agent.handle, forfeited };
  });
}
