import type { Context } from '../../context.js';
import { READY } from '../intent-state.js';

const WALLETS_AT_ONCE = 4;

/** Moves every allowed or approved intent on. Any number of nodes may run it at once. */
export async function executeIntents(ctx: Context): Promise<void> {
  if (!ctx.config.GUILDHALL_CHAIN_RPC_URL) return;
  // Loaded on first use, since its libraries would add to every start.
  const { executeWallet } = await import('./execute.js');
  const queue = await ctx.database.prisma.transferIntent.groupBy({
    by: ['walletId'],
    where: { status: { in: READY } },
  });
  async function work(): Promise<void> {
    for (let next = queue.pop(); next; next = queue.pop()) {
      const { walletId } = next;
      await executeWallet(ctx, walletId).catch((error: unknown) =>
        ctx.logger.error({ err: error, walletId }, "a wallet's intents could not be executed"),
      );
    }
  }
  await Promise.all(Array.from({ length: WALLETS_AT_ONCE }, work));
}
