/** An amount for a service that shows them as JSON numbers. No arithmetic is done on the result. */
export function asNumber(amount: string): number {
  return Number(amount);
}
