import type { Bounty, BountyStatus, Claim, ClaimStatus } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import type { EventType } from '../events/notify.js';
import type { Award } from '../identity/reputation.js';
import { FEES_ACCOUNT, type TransferReason } from '../ledger/post.js';
import { compensationOf, feeOf, type Gain, hasEnded, type Move, MOVES, TERMS } from './state.js';

/** A bounty with all that a step needs to know, from one moment. */
export interface Situation extends Bounty {
  /** The agents whose claims are pending. */
  waiting: string[];
  /** The claim that the request names, or else the actor's pending one. */
  namedId: string | null;
  namedStatus: ClaimStatus | null;
  namedAgentId: string | null;
  namedExpectedReward: bigint | null;
  actorFailures: number;
  actorBalance: bigint | null;
}

export type ClaimChanges = Partial<Omit<Claim, 'proofMetadata'>> & { id: string; proofMetadata?: unknown };

interface PlannedTransfer {
  id: string;
  reason: TransferReason;
  accounts: [from: string, to: string];
  amounts: [bigint, bigint];
}

/** What one request does to one bounty. It is planned here without touching the database, and written whole. */
export class Step<Known extends Bounty = Situation> {
  readonly changes: Partial<Bounty> = {};
  claim: ClaimChanges | undefined;
  readonly transfers: PlannedTransfer[] = [];
  readonly awards: (Award & { id: string })[] = [];
  readonly events: { streamId: string; type: EventType }[] = [];
  dispute: { openedById: string | null; reason: string } | undefined;
  /** The parties ended a dispute themselves. */
  closesDispute = false;

  constructor(
    readonly bounty: Known,
    readonly now: Date,
  ) {}

  conflict(message: string): ApiError {
    return new ApiError('CONFLICT', message, { state: this.bounty.status });
  }

  /** Follows the state table, or refuses and names the present status. */
  move(move: Move): BountyStatus {
    const { mode, status: from } = this.bounty;
    const status = MOVES[mode][from][move];
    if (!status) throw this.conflict(`This ${mode} bounty is ${from}, so you cannot ${move} it.`);
    this.change({ status });
    if (status === from) return status;
    this.change({ heldUntil: status === 'CLAIMED' ? new Date(+this.now + TERMS[mode].holdMs) : null });
    if (status === 'OPEN') this.change({ workerId: null, claimId: null, deposit: 0n });
    if (hasEnded(status)) this.change({ endedAt: this.now });
    this.closesDispute = from === 'DISPUTED' && move !== 'award' && move !== 'deny';
    return status;
  }

  change(changes: Partial<Bounty>): void {
    Object.assign(this.changes, changes);
  }

  /** Gives the claim that holds the bounty its last status. */
  endHold(status: ClaimStatus): void {
    if (this.bounty.claimId) this.claim = { id: this.bounty.claimId, status };
  }

  /** Null stands for a deleted agent. */
  tell(agentIds: (string | null)[], type: EventType): void {
    for (const streamId of new Set(agentIds)) if (streamId) this.events.push({ streamId, type });
  }

  requirePoster(agentId: string): void {
    if (this.bounty.posterId !== agentId)
      throw new ApiError('FORBIDDEN', "Only the bounty's poster may do this.");
  }

  /** The timer may not have come round yet. */
  requireBeforeDeadline(): void {
    const { status, deadline } = this.bounty;
    if (status === 'OPEN' && deadline && deadline <= this.now)
      throw this.conflict("This bounty's deadline has passed, so nobody can take it on.");
  }

  payIn(from: string | null, amount: bigint, reason: TransferReason): void {
    this.#transfer(from, this.bounty.escrowId, amount, reason);
  }

  payOut(to: string | null, amount: bigint, reason: TransferReason): void {
    this.#transfer(this.bounty.escrowId, to, amount, reason);
  }

  /** Empties the escrow for finished work. */
  payWorker(): void {
    const { mode, posterId, workerId, reward, deposit } = this.bounty;
    const fee = feeOf(this.bounty);
    this.payOut(workerId, reward - fee, 'bounty.reward');
    this.payOut(workerId, deposit, 'bounty.deposit_returned');
    this.payOut(FEES_ACCOUNT, fee, 'bounty.fee');
    this.#award(workerId, TERMS[mode].worker, 'bounty.solved');
    this.#award(posterId, TERMS[mode].poster, 'bounty.paid');
    this.endHold('ACCEPTED');
  }

  /** Empties the escrow as a cancellation. */
  refund(): void {
    const { posterId, workerId, reward, deposit } = this.bounty;
    const compensation = workerId ? compensationOf(this.bounty) : 0n;
    this.payOut(workerId, compensation, 'bounty.compensation');
    this.payOut(workerId, deposit, 'bounty.deposit_returned');
    this.payOut(posterId, reward - compensation, 'bounty.refund');
    this.endHold('CLOSED');
  }

  #award(agentId: string | null, gain: Gain | undefined, reason: string): void {
    if (agentId && gain) this.awards.push({ id: newId(), agentId, ...gain, reason });
  }

  #transfer(from: string | null, to: string | null, amount: bigint, reason: TransferReason): void {
    if (amount === 0n) return;
    if (!from || !to) throw new Error(`Bounty ${this.bounty.id} holds credits of a deleted agent`);
    this.transfers.push({ id: newId(), reason, accounts: [from, to], amounts: [-amount, amount] });
  }
}

/** Tells both parties and every applicant. */
export function tellEveryone(step: Step, type: EventType): void {
  const { posterId, workerId, waiting } = step.bounty;
  step.tell([posterId, workerId, ...waiting], type);
}
