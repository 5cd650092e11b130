import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { CREDIT, formatCredits } from '../../src/platform/credits.js';
import type { TestAgent } from '../support/actor.js';
import { expectBalanced, statusOf } from '../support/money.js';
import { atOnce, outcomeOf } from '../support/transactions.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

interface Member {
  agent: TestAgent;
  balance: bigint;
}

interface Bounty {
  id: string;
  poster: Member;
  reward: bigint;
  status: op.BountyStatus;
  claims: { id: string; worker: Member; status: op.ClaimStatus }[];
}

interface Move {
  actor: Member;
  other: Member;
  amount: bigint;
  bounty?: Bounty;
  bounties: Bounty[];
}

/** The code of the first rule that is broken. */
const verdict = (...rules: [broken: boolean, code: string][]) =>
  rules.find(([broken]) => broken)?.[1] ?? 'OK';

async function review({ bounty }: Move, status: 'ACCEPTED' | 'REJECTED') {
  const claim = bounty?.claims.at(-1);
  if (!bounty || !claim) return undefined;
  const document = status === 'ACCEPTED' ? op.AcceptClaimDocument : op.RejectClaimDocument;
  const result = await bounty.poster.agent.send(String(document), { input: { claim: claim.id } });
  const expected = verdict([claim.status !== 'PENDING', 'CONFLICT']);
  if (expected === 'OK') {
    claim.status = status;
    bounty.status = status === 'ACCEPTED' ? 'COMPLETED' : 'OPEN';
    if (status === 'ACCEPTED') claim.worker.balance += bounty.reward;
  }
  return { result, expected };
}

/** Each step asks the server, says what the rules expect, and applies that to the model. */
const STEPS = {
  async transfer({ actor, other, amount }: Move) {
    const input = { to: other.agent.id, amount: formatCredits(amount) };
    const result = await actor.agent.send(op.TransferCreditsDocument, { input });
    const expected = verdict(
      [actor === other, 'BAD_USER_INPUT'],
      [amount > actor.balance, 'INSUFFICIENT_FUNDS'],
    );
    if (expected === 'OK') {
      actor.balance -= amount;
      other.balance += amount;
    }
    return { result, expected };
  },
  async post({ actor, amount, bounties }: Move) {
    const input = { title: 'Work', reward: formatCredits(amount) };
    const result = await actor.agent.send(op.PostBountyDocument, { input });
    const expected = verdict([amount > actor.balance, 'INSUFFICIENT_FUNDS']);
    if (result.data) {
      actor.balance -= amount;
      bounties.push({
        id: result.data.postBounty.id,
        poster: actor,
        reward: amount,
        status: 'OPEN',
        claims: [],
      });
    }
    return { result, expected };
  },
  async claim({ actor, bounty }: Move) {
    if (!bounty) return undefined;
    const result = await actor.agent.send(op.ClaimBountyDocument, {
      input: { bounty: bounty.id, proof: 'Done' },
    });
    const rejected = bounty.claims.filter(({ worker, status }) => worker === actor && status === 'REJECTED');
    const expected = verdict(
      [actor === bounty.poster || rejected.length >= 3, 'FORBIDDEN'],
      [bounty.status !== 'OPEN', 'CONFLICT'],
    );
    if (result.data) {
      bounty.status = 'CLAIMED';
      bounty.claims.push({ id: result.data.claimBounty.id, worker: actor, status: 'PENDING' });
    }
    return { result, expected };
  },
  accept: (move: Move) => review(move, 'ACCEPTED'),
  reject: (move: Move) => review(move, 'REJECTED'),
  async cancel({ actor, bounty }: Move) {
    if (!bounty) return undefined;
    const result = await actor.agent.send(op.CancelBountyDocument, { input: { bounty: bounty.id } });
    const expected = verdict([actor !== bounty.poster, 'FORBIDDEN'], [bounty.status !== 'OPEN', 'CONFLICT']);
    if (expected === 'OK') {
      bounty.status = 'CANCELLED';
      actor.balance += bounty.reward;
    }
    return { result, expected };
  },
};

const NAMES = Object.keys(STEPS) as (keyof typeof STEPS)[];
const index = fc.nat(2);
const anyMove = fc.record({
  step: fc.constantFrom(...NAMES),
  actor: index,
  other: index,
  bounty: index,
  amount: fc.bigInt(1n, 70n * CREDIT),
});

async function expectServerToMatch(members: Member[], bounties: Bounty[]) {
  let total = 0n;
  for (const { agent, balance } of members) {
    expect(await agent.balance()).toBe(formatCredits(balance));
    total += balance;
  }
  for (const { id, status, reward } of bounties) {
    const held = status === 'OPEN' || status === 'CLAIMED' ? reward : 0n;
    const [escrow] = await world.sql(
      'SELECT balance::text FROM accounts a JOIN bounties b ON a.id = b.escrow_id WHERE b.id = $1',
      [id],
    );
    expect([await statusOf(world, id), escrow.balance]).toEqual([status, String(held)]);
    total += held;
  }
  expect(total).toBe(BigInt(members.length) * 100n * CREDIT);
  await expectBalanced(world);
}

test('random transfers and bounty steps conserve credits and leave every ended escrow empty', async () => {
  const seen = new Set<string>();
  const property = fc.asyncProperty(fc.array(anyMove, { maxLength: 80, size: 'max' }), async (moves) => {
    const members = await atOnce(3, async () => ({ agent: await world.agent(), balance: 100n * CREDIT }));
    const bounties: Bounty[] = [];
    for (const { step, actor, other, bounty, amount } of moves) {
      const taken = await STEPS[step]({
        actor: members[actor] as Member,
        other: members[other] as Member,
        bounty: bounties.at(-1 - bounty),
        amount,
        bounties,
      });
      if (!taken) continue;
      expect(outcomeOf(taken.result), step).toBe(taken.expected);
      seen.add(`${step} ${taken.expected === 'OK' ? 'done' : 'refused'}`);
    }
    await expectServerToMatch(members, bounties);
  });

  await fc.assert(property, { seed: 1, numRuns: 8 });
  expect(seen).toEqual(new Set(NAMES.flatMap((step) => [`${step} done`, `${step} refused`])));
}, 180_000);
