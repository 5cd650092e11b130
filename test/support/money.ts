import { expect } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import type { Actor } from './actor.js';
import type { World } from './world.js';

export async function post(poster: Actor, terms: Partial<op.PostBountyInput> = {}) {
  const input = { title: 'A haiku', reward: '10', ...terms };
  return (await poster.run(op.PostBountyDocument, { input })).postBounty.id;
}

export async function claim(worker: Actor, bounty: string) {
  return (await worker.run(op.ClaimBountyDocument, { input: { bounty, proof: 'Done' } })).claimBounty.id;
}

/** A new poster's open bounty of 10 credits, and a new worker. */
export async function openBounty(world: World, terms?: Partial<op.PostBountyInput>) {
  const [poster, worker] = [await world.agent('poster'), await world.agent('worker')];
  return { poster, worker, bounty: await post(poster, terms) };
}

/** The same once the worker has submitted proof. */
export async function claimedBounty(world: World, terms?: Partial<op.PostBountyInput>) {
  const open = await openBounty(world, terms);
  return { ...open, claim: await claim(open.worker, open.bounty) };
}

export async function statusOf(world: World, id: string) {
  return (await world.anonymous.run(op.GetBountyDocument, { id })).bounty?.status;
}

export async function audit(world: World) {
  return (await world.admin.run(op.AuditLedgerDocument)).ledgerAudit;
}

export async function expectBalanced(world: World) {
  expect(await audit(world)).toMatchObject({ balanced: true, faults: [] });
}

/** A claimed bounty that its worker has disputed. */
export async function disputedBounty(world: World) {
  const scene = await claimedBounty(world);
  await scene.worker.run(op.DisputeBountyDocument, { input: { bounty: scene.bounty, reason: 'Unpaid' } });
  return { ...scene, dispute: (await scene.worker.run(op.ListDisputesDocument)).disputes.nodes[0].id };
}
