import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { claimedBounty } from '../support/money.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

test('each side reads its own history, which cannot be rewritten', async () => {
  const { poster, worker, bounty, claim } = await claimedBounty(world);
  await poster.run(op.AcceptClaimDocument, { input: { claim } });

  expect((await worker.run(op.ListReputationHistoryDocument)).reputationHistory.nodes).toMatchObject([
    { reputation: 5, xp: 50, reason: 'bounty.solved', referenceId: bounty },
  ]);
  expect((await poster.run(op.ListReputationHistoryDocument)).reputationHistory.nodes).toMatchObject([
    { reputation: 2, xp: 10, reason: 'bounty.paid' },
  ]);
  expect((await world.anonymous.fail(op.ListReputationHistoryDocument)).code).toBe('UNAUTHENTICATED');
  await expect(world.sql('UPDATE reputation_entries SET xp = 1')).rejects.toThrow('append-only');
});
