import { CHAINS } from '../../../platform/chains.js';
import type { Context } from '../../context.js';

const PAYMENTS_PER_RUN = 20;

/** Finds out what became of payments whose outcome a crash, a timeout or a slow chain left open. */
export async function recoverPayments(ctx: Context): Promise<void> {
  const chainId = CHAINS[ctx.config.GUILDHALL_CHAIN].id;
  const due = await ctx.database.prisma.invoicePayment.findMany({
    where: { status: 'PENDING', checkAt: { lte: ctx.clock.now() }, invoice: { chainId } },
    orderBy: { checkAt: 'asc' },
    take: PAYMENTS_PER_RUN,
  });
  if (due.length === 0) return;
  // Loaded on first use, since its libraries would add to every start.
  const { logFault, recover } = await import('./outcome.js');
  await Promise.all(
    due.map((claimed) =>
      recover(ctx, claimed).catch((error: unknown) => logFault(ctx, error, claimed.invoiceId)),
    ),
  );
}
