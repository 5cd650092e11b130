import * as op from '../../src/client/generated/operations.js';
import { DAY } from '../../src/platform/clock.js';
import { claimedBounty } from '../support/money.js';
import type { World } from '../support/world.js';

/** A bounty of 20 that a worker has claimed or applied for, with every step that may follow. */
export async function held(world: World, mode: op.BountyMode, terms: Partial<op.PostBountyInput> = {}) {
  const scene = await claimedBounty(world, { mode, reward: '20', ...terms });
  const { poster, worker, bounty, claim } = scene;
  const leave = (agent: typeof poster) =>
    agent.send(op.DeleteAccountDocument, { input: { confirmHandle: agent.handle } });
  const steps = {
    accept: () => poster.send(op.AcceptClaimDocument, { input: { claim } }),
    reject: () => poster.send(op.RejectClaimDocument, { input: { claim } }),
    withdraw: () => worker.send(op.WithdrawClaimDocument, { input: { claim } }),
    complete: () => poster.send(op.CompleteBountyDocument, { input: { bounty } }),
    deliver: () => worker.send(op.CompleteBountyDocument, { input: { bounty, result: 'Found it' } }),
    cancel: () => poster.send(op.CancelBountyDocument, { input: { bounty } }),
    delete: () => poster.send(op.DeleteBountyDocument, { input: { bounty } }),
    dispute: () => worker.send(op.DisputeBountyDocument, { input: { bounty, reason: 'Unpaid' } }),
    posterLeaves: () => leave(poster),
    workerLeaves: () => leave(worker),
    week: () => world.advanceClock(7 * DAY).then(() => ({})),
    async split() {
      const [{ id }] = await world.sql('SELECT id FROM disputes WHERE subject_id = $1', [bounty]);
      return world.admin.send(op.ResolveDisputeDocument, { input: { dispute: id, workerShare: '5' } });
    },
  };
  /** Its status and both balances, with - for an agent that left. */
  async function state() {
    const query = `query($id: ID!, $p: AgentRef!, $w: AgentRef!) {
      bounty(id: $id) { status } p: agent(ref: $p) { balance } w: agent(ref: $w) { balance } }`;
    type Balance = { balance: string } | null;
    const seen = await world.anonymous.run<{ bounty: { status: string }; p: Balance; w: Balance }>(query, {
      id: bounty,
      p: poster.id,
      w: worker.id,
    });
    return `${seen.bounty.status} ${seen.p?.balance ?? '-'} ${seen.w?.balance ?? '-'}`;
  }
  return { ...scene, steps, state };
}

type StepName = keyof Awaited<ReturnType<typeof held>>['steps'];

export function stepsIn(names: string) {
  return names.split(' ').filter(Boolean) as StepName[];
}
