import type { ChainName } from '../../platform/chains.js';
import { formatCredits, parseCredits } from '../../platform/credits.js';
import type { Prisma, TransferIntent, Wallet } from '../../platform/database/models.js';

/** Null sets no bound. Amounts are millionths of a dollar. */
export interface Policy {
  allowedRecipients: string[] | null;
  allowedTokens: string[] | null;
  allowedChains: ChainName[] | null;
  perTransferLimit: bigint | null;
  dailyLimit: bigint | null;
  approvalAbove: bigint | null;
  approvalForNewRecipient: boolean;
}

const LISTS = ['allowedRecipients', 'allowedTokens', 'allowedChains'] as const;
const AMOUNTS = ['perTransferLimit', 'dailyLimit', 'approvalAbove'] as const;

export const UNBOUNDED: Policy = {
  allowedRecipients: null,
  allowedTokens: null,
  allowedChains: null,
  perTransferLimit: null,
  dailyLimit: null,
  approvalAbove: null,
  approvalForNewRecipient: false,
};

export function policyOf({ policy }: Pick<Wallet, 'policy'>): Policy | null {
  if (!policy) return null;
  const stored = policy as Record<string, unknown>;
  const amounts = AMOUNTS.map((name) => [
    name,
    stored[name] === null ? null : parseCredits(String(stored[name])),
  ]);
  return { ...stored, ...Object.fromEntries(amounts) } as Policy;
}

export function asStored(policy: Policy): Prisma.InputJsonObject {
  const amounts = AMOUNTS.map((name) => [name, policy[name] === null ? null : formatCredits(policy[name])]);
  return { ...policy, ...Object.fromEntries(amounts) } as Prisma.InputJsonObject;
}

function permits(list: string[] | null, value: string): boolean {
  return list === null || list.includes(value);
}

function exceeds(amount: bigint, limit: bigint | null): limit is bigint {
  return limit !== null && amount > limit;
}

/** Whether `next` lets through anything that `present` does not. With no policy, nothing gets through. */
export function loosens(present: Policy | null, next: Policy): boolean {
  if (!present) return true;
  return (
    LISTS.some((name) => present[name] && !next[name]?.every((value) => permits(present[name], value))) ||
    AMOUNTS.some((name) => present[name] !== null && (next[name] === null || next[name] > present[name])) ||
    (present.approvalForNewRecipient && !next.approvalForNewRecipient)
  );
}

export type Payment = Pick<TransferIntent, 'recipient' | 'amount' | 'token' | 'chain'>;

function dollars(amount: bigint): string {
  return `$${formatCredits(amount)}`;
}

/** The rule that a payment breaks, if any. `committed` is what already counts against the daily limit. */
export function breachOf(policy: Policy, payment: Payment, committed: bigint): string | null {
  const { recipient, amount, token, chain } = payment;
  const { perTransferLimit, dailyLimit } = policy;
  if (!permits(policy.allowedRecipients, recipient)) return `${recipient} is not an allowed recipient.`;
  if (!permits(policy.allowedTokens, token)) return `${token} is not an allowed token.`;
  if (!permits(policy.allowedChains, chain)) return `${chain} is not an allowed chain.`;
  if (exceeds(amount, perTransferLimit))
    return `${dollars(amount)} is above the limit of ${dollars(perTransferLimit)} for one transfer.`;
  if (exceeds(committed + amount, dailyLimit))
    return `${dollars(amount)} would pass the daily limit of ${dollars(dailyLimit)}, of which ${dollars(committed)} is used.`;
  return null;
}

/** Why a payment needs approval, if it does. */
export function cautionOf(policy: Policy, { recipient, amount }: Payment, isKnown: boolean): string | null {
  if (exceeds(amount, policy.approvalAbove))
    return `Amounts above ${dollars(policy.approvalAbove)} need approval.`;
  return policy.approvalForNewRecipient && !isKnown
    ? `${recipient} is a new recipient, which needs approval.`
    : null;
}
