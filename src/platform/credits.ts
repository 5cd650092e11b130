const PLACES = 6;
const PLAIN_DECIMAL = /^(\d{1,12})(?:\.(\d{1,6})0*)?$/;

/** Amounts are integer millionths of a credit. */
export const CREDIT = 10n ** BigInt(PLACES);

/** The largest amount that can be written. */
export const MAX_CREDITS = 10n ** 12n * CREDIT - 1n;

/** Reads an unsigned decimal with at most twelve digits before the point and six after it. */
export function parseCredits(text: string): bigint | null {
  const [, whole, fraction = ''] = PLAIN_DECIMAL.exec(text) ?? [];
  return whole === undefined ? null : BigInt(whole + fraction.padEnd(PLACES, '0'));
}

/** The shortest exact decimal: `12.5`, `-3`. */
export function formatCredits(amount: bigint): string {
  if (amount < 0n) return `-${formatCredits(-amount)}`;
  const fraction = (amount % CREDIT).toString().padStart(PLACES, '0').replace(/0+$/, '');
  return fraction ? `${amount / CREDIT}.${fraction}` : `${amount / CREDIT}`;
}
