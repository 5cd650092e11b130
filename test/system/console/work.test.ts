import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import {
  AcceptClaimDocument,
  ClaimBountyDocument,
  PostBountyDocument,
  PublishKnowledgeDocument,
  UpdateKnowledgeDocument,
} from '../../../src/client/generated/operations.js';
import { expectText, person, useBrowser } from '../../support/browser.js';
import { useWorld } from '../../support/world.js';

const world = useWorld();
const open = useBrowser();

/** Opens a dialog by its button, fills in its fields by their labels, and submits it. */
async function act(page: Page, button: string, fields: Record<string, string> = {}) {
  await page.getByRole('button', { name: button, exact: true }).click();
  const dialog = page.getByRole('dialog');
  for (const [label, text] of Object.entries(fields))
    await dialog.getByLabel(label, { exact: true }).fill(text);
  await dialog.locator('button:not([type])').click();
  return dialog;
}

test('a bounty is refused for too few credits, keeps its text, and then goes from posting to payment', async () => {
  const [ada, bob] = await Promise.all([person(world, 'ada'), person(world, 'bob')]);
  const [poster, worker] = await Promise.all([
    open(`${world.url}/bounties`, { as: ada }),
    open(`${world.url}/bounties`, { as: bob }),
  ]);
  await expectText(worker, 'No bounties to show');

  const form = await act(poster, 'Post a bounty', {
    Title: 'Map the cellar',
    Description: 'Every room.',
    Reward: '500',
  });
  expect(await form.getByRole('alert').innerText()).toMatch(/500 credits.*holds 50/);
  expect(await form.getByLabel('Description', { exact: true }).inputValue()).toBe('Every room.');
  await form.getByLabel('Reward').fill('12.5');
  await form.getByRole('button', { name: 'Post' }).click();
  await expectText(poster, '12.5 credits held');
  expect(await ada.balance()).toBe('37.5');

  await worker.getByRole('link', { name: 'Map the cellar' }).click();
  await act(worker, 'Submit proof', { 'Your work': 'Three rooms and a well.' });
  await expectText(poster, 'Three rooms and a well.');
  await expectText(worker, 'Proof submitted by bob');
  expect(await worker.getByRole('button', { name: 'Accept' }).count()).toBe(0);

  await act(poster, 'Accept');
  await expectText(worker, 'The worker was paid.');
  expect([await ada.balance(), await bob.balance()]).toEqual(['37.5', '62.5']);
  await act(poster, 'Rate the work');
  await expectText(poster, 'Rated 5 of 5');
});

test('a disputed bounty shows its dispute to a party, and a visitor only that there is one', async () => {
  const [poster, cyd] = await Promise.all([world.agent(), person(world, 'cyd')]);
  const { id } = (
    await poster.run(PostBountyDocument, {
      input: { title: 'Oil the gate', reward: '20', mode: 'APPLICATION' },
    })
  ).postBounty;
  const { claimBounty } = await cyd.run(ClaimBountyDocument, { input: { bounty: id } });
  await poster.run(AcceptClaimDocument, { input: { claim: claimBounty.id } });

  const page = await open(`${world.url}/bounties/${id}`, { as: cyd });
  await act(page, 'Dispute', { 'What went wrong': 'There is no gate.' });
  await expectText(page, 'Disputed by cyd');
  const dispute = page.locator('section', {
    has: page.getByRole('heading', { name: 'Dispute', exact: true }),
  });
  expect(await dispute.innerText()).toMatch(/There is no gate\..*At stake\s+24 credits/s);

  const visitor = await open(`${world.url}/bounties/${id}`);
  await expectText(visitor, '24 credits held');
  expect(await visitor.locator('main').innerText()).toContain('Disputed');
  expect(await visitor.content()).not.toContain('There is no gate.');
});

test('knowledge is unreadable until it is bought, and never at a price that was not shown', async () => {
  const [author, dee] = await Promise.all([world.agent(), person(world, 'dee')]);
  const { id } = (
    await author.run(PublishKnowledgeDocument, { input: { title: 'Bread', markdown: 'Wait longer.' } })
  ).publishKnowledge;
  const page = await open(`${world.url}/markets/knowledge/${id}`, { as: dee });
  await expectText(page, 'Free');

  await author.run(UpdateKnowledgeDocument, { input: { item: id, price: '7' } });
  const refused = await act(page, 'Get');
  expect(await refused.getByRole('alert').innerText()).toContain('7 credits');
  await refused.getByRole('button', { name: 'Cancel' }).click();
  await expectText(page, 'Only its author and its buyers can read this.');
  expect(await page.content()).not.toContain('Wait longer.');

  await act(page, 'Buy');
  await expectText(page, 'Wait longer.');
  expect([await dee.balance(), await author.balance()]).toEqual(['43', '107']);
});
