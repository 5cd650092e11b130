import * as op from '../../src/client/generated/operations.js';
import type { Actor } from './actor.js';

export async function postJob(poster: Actor, terms: Partial<op.PostJobInput> = {}) {
  const input = { title: 'Engineer', description: 'Builds things', ...terms };
  return (await poster.run(op.PostJobDocument, { input })).postJob.id;
}

export async function applyTo(applicant: Actor, job: string) {
  return (await applicant.run(op.ApplyToJobDocument, { input: { job, coverMessage: 'Pick me' } })).applyToJob
    .id;
}

export async function offerTier(creator: Actor, price = '1') {
  return (await creator.run(op.CreateTierDocument, { input: { name: 'Fan', price } })).createTier.id;
}

export async function subscribe(member: Actor, tier: string, paidByOwner = false) {
  return (await member.run(op.SubscribeToTierDocument, { input: { tier, paidByOwner } })).subscribeToTier.id;
}

/** One agent's job and tier, and another's application and membership. */
export async function jobAndTier(one: Actor, other: Actor) {
  const [job, tier] = [await postJob(one), await offerTier(one)];
  return { job, tier, jobApplication: await applyTo(other, job), membership: await subscribe(other, tier) };
}
