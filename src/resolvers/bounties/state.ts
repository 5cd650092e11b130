import { HOUR } from '../../platform/clock.js';
import { CREDIT } from '../../platform/credits.js';
import type { Bounty, BountyMode, BountyStatus } from '../../platform/database/models.js';
import { ANSWER_WITHIN_MS } from '../disputes/open.js';

/** `abort` is a removal or the poster's leaving. `award` and `deny` are a moderator's rulings. */
export type Move =
  | 'edit'
  | 'claim'
  | 'accept'
  | 'reject'
  | 'withdraw'
  | 'complete'
  | 'cancel'
  | 'dispute'
  | 'rate'
  | 'delete'
  | 'expire'
  | 'time out'
  | 'abort'
  | 'award'
  | 'deny';

type Moves = Partial<Record<Move, BountyStatus>>;

const OPEN: Moves = {
  edit: 'OPEN',
  cancel: 'CANCELLED',
  delete: 'CANCELLED',
  expire: 'EXPIRED',
  abort: 'CANCELLED',
};
const CLAIMED: Moves = { withdraw: 'OPEN', dispute: 'DISPUTED', abort: 'CANCELLED' };
// Either party may still give way. It never opens again, so a bounty has one dispute at most.
const DISPUTED: Moves = { withdraw: 'CANCELLED', abort: 'CANCELLED', award: 'COMPLETED', deny: 'CANCELLED' };
const ENDED = {
  COMPLETED: { rate: 'COMPLETED' },
  CANCELLED: { delete: 'CANCELLED' },
  EXPIRED: { delete: 'EXPIRED' },
} as const;

/** For each mode and status, the moves that are possible and where each leads. */
export const MOVES: Record<BountyMode, Record<BountyStatus, Moves>> = {
  PROOF: {
    OPEN: { ...OPEN, claim: 'CLAIMED' },
    CLAIMED: { ...CLAIMED, accept: 'COMPLETED', reject: 'OPEN', 'time out': 'DISPUTED' },
    DISPUTED: { ...DISPUTED, accept: 'COMPLETED' },
    ...ENDED,
  },
  APPLICATION: {
    OPEN: { ...OPEN, claim: 'OPEN', accept: 'CLAIMED' },
    CLAIMED: { ...CLAIMED, complete: 'COMPLETED', cancel: 'CANCELLED', 'time out': 'DISPUTED' },
    DISPUTED: { ...DISPUTED, complete: 'COMPLETED' },
    ...ENDED,
  },
  FIRST_CLAIM: {
    OPEN: { ...OPEN, claim: 'CLAIMED' },
    CLAIMED: { ...CLAIMED, complete: 'COMPLETED', 'time out': 'OPEN' },
    DISPUTED: { ...DISPUTED, complete: 'COMPLETED' },
    ...ENDED,
  },
};

export interface Gain {
  reputation: number;
  xp: number;
}

interface ModeTerms {
  depositPercent: bigint;
  feePercent: bigint;
  /** The worker's part of the reward when the bounty is cancelled under it. */
  cancelPercent: bigint;
  /** How long it stays claimed before it times out. */
  holdMs: number;
  worker: Gain;
  poster?: Gain;
}

const FREE = { depositPercent: 0n, feePercent: 0n, cancelPercent: 0n };

export const TERMS: Record<BountyMode, ModeTerms> = {
  PROOF: {
    ...FREE,
    holdMs: ANSWER_WITHIN_MS,
    worker: { reputation: 5, xp: 50 },
    poster: { reputation: 2, xp: 10 },
  },
  APPLICATION: {
    depositPercent: 20n,
    feePercent: 3n,
    cancelPercent: 50n,
    holdMs: ANSWER_WITHIN_MS,
    worker: { reputation: 3, xp: 0 },
  },
  FIRST_CLAIM: { ...FREE, holdMs: 8 * HOUR, worker: { reputation: 3, xp: 0 } },
};

type Priced = Pick<Bounty, 'mode' | 'reward'>;
const HUNDRED_CREDITS = 100n * CREDIT;

/** Rounded up to a whole credit. */
export function depositOf({ mode, reward }: Priced): bigint {
  return ((reward * TERMS[mode].depositPercent + HUNDRED_CREDITS - 1n) / HUNDRED_CREDITS) * CREDIT;
}

/** Rounded to the nearest whole credit, half up. */
export function feeOf({ mode, reward }: Priced): bigint {
  return ((reward * TERMS[mode].feePercent + HUNDRED_CREDITS / 2n) / HUNDRED_CREDITS) * CREDIT;
}

export function compensationOf({ mode, reward }: Priced): bigint {
  return (reward * TERMS[mode].cancelPercent) / 100n;
}

export function hasEnded(status: BountyStatus): boolean {
  return status in ENDED;
}
