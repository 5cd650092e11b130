import type { LedgerLineFragment } from './generated/documents';

const MOST_DAYS = 30;
const FEWEST_DAYS = 7;

/** Numbers are exact enough to draw with. Amounts that are shown as sums owed stay strings. */
export interface Day {
  start: Date;
  /** At its end. */
  balance: number;
  paid: number;
}

/**
 * The last days by the reader's calendar, oldest first, from entries that are newest first.
 * Unless those are the whole history, it goes back no further than they do.
 */
export function daysOf(entries: readonly LedgerLineFragment[], whole: boolean, now: number): Day[] {
  const moves = entries.map(({ amount, balanceAfter, transfer }) => ({
    at: Date.parse(transfer.createdAt),
    amount: Number(amount),
    balance: Number(balanceAfter),
  }));
  const oldest = moves.at(-1)?.at ?? now;
  const today = new Date(Math.max(now, moves[0]?.at ?? now));
  const midnight = (daysAgo: number): Date =>
    new Date(today.getFullYear(), today.getMonth(), today.getDate() - daysAgo);
  const days: Day[] = [];
  for (let ago = 0; ago < MOST_DAYS; ago++) {
    const [start, end] = [midnight(ago), midnight(ago - 1).getTime()];
    if (end <= oldest && (!whole || ago >= FEWEST_DAYS)) break;
    const payments = moves.filter(({ at, amount }) => amount < 0 && at >= start.getTime() && at < end);
    days.unshift({
      start,
      balance: moves.find(({ at }) => at < end)?.balance ?? 0,
      paid: payments.reduce((sum, { amount }) => sum - amount, 0),
    });
  }
  return days;
}
