import { ApiError } from '../../platform/errors.js';
import type { Context } from '../context.js';
import type { Transaction } from '../transaction.js';
import { readFunding } from './funding.js';
import { READY } from './intent-state.js';
import { assertKeeper, lockWallet } from './wallets.js';

/** Whether the agent's wallet holds USDC, or may while the chain does not answer. It makes a network call. */
export async function mayHoldMoney(ctx: Context, id: string): Promise<boolean> {
  const wallet = await ctx.database.prisma.wallet.findUnique({ where: { id } });
  if (!wallet || !ctx.config.GUILDHALL_CHAIN_RPC_URL) return false;
  return (await readFunding(ctx, wallet)).state !== 'EMPTY';
}

/** For an agent that leaves: no money is given up unawares, and no transfer is left half sent. */
export async function assertWalletMayClose(
  tx: Transaction,
  walletId: string,
  { holdsMoney, abandon }: { holdsMoney: boolean; abandon: boolean },
): Promise<void> {
  if (!(await tx.prisma.wallet.count({ where: { id: walletId } }))) return;
  await lockWallet(tx, walletId);
  if (
    await tx.prisma.transferIntent.count({
      where: { walletId, status: { in: READY }, startedAt: { not: null } },
    })
  )
    throw new ApiError(
      'CONFLICT',
      'Your wallet is sending a transfer. Delete your account once that has ended.',
    );
  if (await tx.prisma.invoice.count({ where: { payeeId: walletId, status: 'SETTLING' } }))
    throw new ApiError(
      'CONFLICT',
      'A payment to your wallet is under way. Delete your account once that has ended.',
    );
  if (!holdsMoney) return;
  await assertKeeper(
    tx,
    walletId,
    walletId,
    'give up the money in its wallet, by emptying it or releasing the agent',
  );
  if (!abandon)
    throw new ApiError(
      'CONFLICT',
      'Your wallet may hold USDC. Send it elsewhere first, or give it up with "abandonWallet".',
    );
}
