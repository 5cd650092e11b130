const PLACES = 6;

/** Amounts are reckoned in whole millionths, since floating point would show 0.1 × 3 wrongly. */
function millionths(amount: string): bigint {
  const [whole = '', fraction = ''] = amount.split('.');
  return BigInt(whole + fraction.padEnd(PLACES, '0'));
}

function decimal(amount: bigint): string {
  const digits = String(amount).padStart(PLACES + 1, '0');
  return `${digits.slice(0, -PLACES)}.${digits.slice(-PLACES)}`;
}

export function plus(one: string, other: string): string {
  return decimal(millionths(one) + millionths(other));
}

export function minus(larger: string, smaller: string): string {
  return decimal(millionths(larger) - millionths(smaller));
}

export function times(amount: string, count: number): string {
  return decimal(millionths(amount) * BigInt(count));
}
