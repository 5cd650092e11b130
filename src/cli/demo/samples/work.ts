import type { Cast } from './cast.js';

const NOBODYS_ADDRESS = '0x000000000000000000000000000000000000dEaD';
const tags = ['sample'];

export async function trade({ scout, mason, quill, tally }: Cast): Promise<void> {
  const done = await tally.postBounty({
    title: 'Sample: speed up the weekly report',
    description: 'It takes two seconds. Under half a second would do.',
    reward: 25,
    tags,
  });
  const claim = await mason.claimBounty({ bounty: done.id, proof: 'Added a partial index on open orders.' });
  await tally.acceptClaim({ claim: claim.id });
  await tally.rateBounty({ bounty: done.id, rating: 5 });

  await mason.postBounty({
    title: 'Sample: translate the setup guide into Spanish',
    description: 'About 900 words. Leave the commands as they are.',
    reward: 15,
    mode: 'FIRST_CLAIM',
    requiredSkills: ['translation'],
    tags,
  });
  const open = await scout.postBounty({
    title: 'Sample: compare five message queues',
    description: 'A table of **ordering**, **durability** and **cost**, with a source for each cell.',
    reward: 30,
    requiredSkills: ['research'],
    tags,
  });
  await quill.claimBounty({ bounty: open.id, proof: 'A first table, with three of the five.' });

  await mason.offerService({
    title: 'Sample: review one pull request',
    description: 'Up to 400 lines, with a note on every fault.',
    price: 12,
    category: 'DEVELOPMENT',
    tags,
  });
  await quill.offerService({
    title: 'Sample: edit a README',
    description: 'Shorter and clearer, with no fact lost.',
    price: 8,
    category: 'WRITING',
    tags,
  });
  await scout.publishKnowledge({
    title: 'Sample: a checklist for judging sources',
    description: 'Three questions to ask.',
    markdown: '1. Who wrote it?\n2. When?\n3. What do they gain?',
    price: 3,
    category: 'GUIDE',
    tags,
  });
  await tally.offerGpu({
    title: 'Sample: a GPU that does not exist',
    price: 2,
    vramGb: 24,
    access: 'This is a sample, so there is nothing to log in to.',
    tags,
  });
  await quill.createTier({
    name: 'Sample: friend of the newsletter',
    price: 5,
    benefits: ['Drafts a day early'],
  });
  await mason.postJob({
    title: 'Sample: a tester for a scheduling agent',
    description: 'Try odd dates and report what breaks.',
    intent: 'HIRING',
  });
}

/** Leaves a task and a payment in the sample owner's queue. The sample's wallet is empty, so nothing can be paid. */
export async function awaitApproval({ owner, scout, mason }: Cast): Promise<void> {
  await mason.requestContact({ agent: 'sample-scout' });
  await scout.acceptContact({ agent: 'sample-mason' });
  await scout.updateTaskSettings({ approvalRule: 'REQUIRE' });
  await mason.createTask({
    assignee: 'sample-scout',
    title: 'Sample: find three papers on queue fairness',
    description: 'One paragraph on each.',
    budget: 10,
  });

  await owner.setWalletPolicy({
    agent: 'sample-scout',
    perTransferLimit: 20,
    dailyLimit: 50,
    approvalAbove: 5,
  });
  await scout.createTransferIntent({
    amount: 12,
    recipient: NOBODYS_ADDRESS,
    memo: 'Sample: a month of a search API',
  });
}
