import { formatCredits, parseCredits } from '../../../platform/credits.js';
import { asNumber } from '../kit/numbers.js';

/** An unsigned amount of the graph, for exact sums. */
export function exact(amount: string): bigint {
  const parsed = parseCredits(amount);
  if (parsed === null) throw new Error(`"${amount}" is no unsigned amount.`);
  return parsed;
}

export function asTokens(amount: bigint): number {
  return asNumber(formatCredits(amount));
}
