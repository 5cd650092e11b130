import * as op from '../../../src/client/generated/operations.js';
import { DAY, HOUR } from '../../../src/platform/clock.js';
import { CREDIT, formatCredits } from '../../../src/platform/credits.js';
import {
  type Attempt,
  type Deal,
  hold,
  type Member,
  type Model,
  mostly,
  type Move,
  probeOf,
  recent,
  release,
  type Step,
  tooPoor,
} from './model.js';

interface Claim {
  id: string;
  worker: Member;
  state: 'pending' | 'holding' | 'failed' | 'over';
}

export interface Bounty extends Deal {
  mode: op.BountyMode;
  poster: Member;
  reward: bigint;
  claims: Claim[];
  heldUntil: number;
}

const MODES = ['PROOF', 'APPLICATION', 'FIRST_CLAIM'] as const;

const holderOf = ({ claims }: Bounty) => claims.find(({ state }) => state === 'holding');
const depositOf = ({ reward }: Bounty) => ((reward + 5n * CREDIT - 1n) / (5n * CREDIT)) * CREDIT;
const feeOf = ({ reward }: Bounty) => ((3n * reward + 50n * CREDIT) / (100n * CREDIT)) * CREDIT;
const unless = (bounty: Bounty, ...statuses: string[]): [boolean, string] => [
  !statuses.includes(bounty.status),
  'CONFLICT',
];

function end(bounty: Bounty, status: string) {
  release(bounty, bounty.poster);
  bounty.status = status;
  for (const claim of bounty.claims) claim.state = 'over';
}

function takeHold(model: Model, bounty: Bounty, claim: Claim) {
  claim.state = 'holding';
  bounty.status = 'CLAIMED';
  bounty.heldUntil = model.now + (bounty.mode === 'FIRST_CLAIM' ? 8 * HOUR : 7 * DAY);
}

function payWorker(model: Model, bounty: Bounty) {
  const fee = bounty.mode === 'APPLICATION' ? feeOf(bounty) : 0n;
  model.fees += fee;
  bounty.held -= fee;
  release(bounty, holderOf(bounty).worker);
  end(bounty, 'COMPLETED');
}

function runTimers(bounty: Bounty, deadline: number, now: number) {
  if (bounty.status === 'CLAIMED' && bounty.heldUntil <= now) {
    if (bounty.mode === 'FIRST_CLAIM') holderOf(bounty).state = 'failed';
    bounty.status = bounty.mode === 'FIRST_CLAIM' ? 'OPEN' : 'DISPUTED';
  }
  if (bounty.status === 'OPEN' && deadline <= now) end(bounty, 'EXPIRED');
}

const onBounty =
  (step: (bounty: Bounty, move: Move) => Attempt | undefined): Step =>
  (move) => {
    const bounty = recent<Bounty>(move, 'bounty');
    return bounty && step(bounty, move);
  };

const onClaim = (step: (claim: Claim, bounty: Bounty, move: Move) => Attempt) =>
  onBounty((bounty, move) => {
    const claim = holderOf(bounty) ?? bounty.claims.at(-1);
    return claim && step(claim, bounty, move);
  });

export const BOUNTY_STEPS: Record<string, Step> = {
  postBounty({ model, actor, amount, choice }) {
    const mode = MODES[choice % 3];
    const deadline = model.now + 20 * DAY;
    const input = {
      title: 'Work',
      reward: formatCredits(amount),
      mode,
      deadline: new Date(deadline).toISOString(),
    };
    return {
      request: actor.agent.send(op.PostBountyDocument, { input }),
      rules: [tooPoor(actor, amount)],
      apply({ id }) {
        const bounty: Bounty = {
          kind: 'bounty',
          id,
          status: 'OPEN',
          held: 0n,
          mode,
          poster: actor,
          reward: amount,
          claims: [],
          heldUntil: 0,
          probe: probeOf(actor, 'bounty', id),
          tick: (now) => runTimers(bounty, deadline, now),
        };
        hold(actor, bounty, amount);
        model.deals.push(bounty);
      },
    };
  },
  updateBounty: onBounty((bounty, { amount }) => ({
    request: bounty.poster.agent.send(op.UpdateBountyDocument, {
      input: { bounty: bounty.id, reward: formatCredits(amount) },
    }),
    rules: [unless(bounty, 'OPEN'), tooPoor(bounty.poster, amount - bounty.reward)],
    apply() {
      hold(bounty.poster, bounty, amount - bounty.reward);
      bounty.reward = amount;
    },
  })),
  claimBounty: onBounty((bounty, { model, actor }) => {
    const own = bounty.claims.filter(({ worker }) => worker === actor);
    const input = { bounty: bounty.id, proof: bounty.mode === 'PROOF' ? 'Done' : undefined };
    return {
      request: actor.agent.send(op.ClaimBountyDocument, { input }),
      rules: [
        [actor === bounty.poster || own.filter(({ state }) => state === 'failed').length >= 3, 'FORBIDDEN'],
        unless(bounty, 'OPEN'),
        tooPoor(actor, bounty.mode === 'APPLICATION' ? depositOf(bounty) : 0n),
      ],
      apply({ id }) {
        if (own.some((claim) => claim.id === id)) return;
        const claim: Claim = { id, worker: actor, state: 'pending' };
        bounty.claims.push(claim);
        if (bounty.mode !== 'APPLICATION') takeHold(model, bounty, claim);
      },
    };
  }),
  acceptClaim: onClaim((claim, bounty, { model }) => ({
    request: bounty.poster.agent.send(op.AcceptClaimDocument, { input: { claim: claim.id } }),
    rules:
      bounty.mode === 'APPLICATION'
        ? [[claim.state !== 'pending', 'CONFLICT'], tooPoor(claim.worker, depositOf(bounty))]
        : [[bounty.mode !== 'PROOF' || claim.state !== 'holding', 'CONFLICT']],
    apply() {
      if (bounty.mode === 'PROOF') return payWorker(model, bounty);
      hold(claim.worker, bounty, depositOf(bounty));
      takeHold(model, bounty, claim);
    },
  })),
  rejectClaim: onClaim((claim, bounty) => {
    const isProof = bounty.mode === 'PROOF' && claim.state === 'holding' && bounty.status === 'CLAIMED';
    return {
      request: bounty.poster.agent.send(op.RejectClaimDocument, { input: { claim: claim.id } }),
      rules: [[!isProof && claim.state !== 'pending', 'CONFLICT']],
      apply() {
        claim.state = 'failed';
        bounty.status = 'OPEN';
      },
    };
  }),
  withdrawClaim: onClaim((claim, bounty) => ({
    request: claim.worker.agent.send(op.WithdrawClaimDocument, { input: { claim: claim.id } }),
    rules: [[claim.state !== 'pending' && claim.state !== 'holding', 'CONFLICT']],
    apply() {
      // A worker that walks away loses its deposit.
      release(bounty, bounty.poster, bounty.held - bounty.reward);
      claim.state = bounty.mode === 'APPLICATION' ? 'over' : 'failed';
      if (bounty.status === 'DISPUTED') end(bounty, 'CANCELLED');
      else bounty.status = 'OPEN';
    },
  })),
  completeBounty: onBounty((bounty, { model }) => {
    const byWorker = bounty.mode === 'FIRST_CLAIM' && bounty.status === 'CLAIMED';
    const actor = byWorker ? holderOf(bounty).worker : bounty.poster;
    return {
      request: actor.agent.send(op.CompleteBountyDocument, { input: { bounty: bounty.id, result: 'Done' } }),
      rules: [[bounty.mode === 'PROOF', 'CONFLICT'], unless(bounty, 'CLAIMED', 'DISPUTED')],
      apply: () => payWorker(model, bounty),
    };
  }),
  cancelBounty: onBounty((bounty, move) => {
    const actor = mostly(bounty.poster, move);
    return {
      request: actor.agent.send(op.CancelBountyDocument, { input: { bounty: bounty.id } }),
      rules: [
        [actor !== bounty.poster, 'FORBIDDEN'],
        unless(bounty, 'OPEN', bounty.mode === 'APPLICATION' ? 'CLAIMED' : ''),
      ],
      apply() {
        const worker = holderOf(bounty)?.worker;
        if (worker) release(bounty, worker, bounty.reward / 2n + depositOf(bounty));
        end(bounty, 'CANCELLED');
      },
    };
  }),
  disputeBounty: onBounty((bounty, { actor }) => ({
    request: actor.agent.send(op.DisputeBountyDocument, { input: { bounty: bounty.id, reason: 'Late' } }),
    rules: [
      [actor !== bounty.poster && actor !== holderOf(bounty)?.worker, 'FORBIDDEN'],
      unless(bounty, 'CLAIMED'),
    ],
    apply: () => void (bounty.status = 'DISPUTED'),
  })),
};

export function splitBounty(bounty: Bounty, workerShare: bigint) {
  release(bounty, holderOf(bounty).worker, workerShare);
  end(bounty, 'COMPLETED');
}
