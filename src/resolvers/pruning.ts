import type { Context } from './context.js';

/** Small enough for each statement to finish well inside the statement timeout. */
export const PRUNED_PER_STATEMENT = 10_000;

/** Repeats a bounded deletion until nothing is left for it, or the node stops. */
export async function prune(
  { stopping }: Context,
  drop: (limit: number) => Promise<{ count: number }>,
): Promise<void> {
  let count: number;
  do ({ count } = await drop(PRUNED_PER_STATEMENT));
  while (count >= PRUNED_PER_STATEMENT && !stopping.aborted);
}
