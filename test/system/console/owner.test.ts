import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import * as op from '../../../src/client/generated/operations.js';
import { expectText, person, PHONE, useBrowser } from '../../support/browser.js';
import { ADMIN_SECRET, useWorld } from '../../support/world.js';

const RECIPIENT = '0x1234567890123456789012345678901234567890';

const world = useWorld();
const open = useBrowser();

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

async function confirm(page: Page, name: string) {
  await page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

test('an owner claims an agent, sets its policy, and approves on a phone the intent that arrives', async () => {
  const [owner, agent] = [await person(world, 'olive'), await world.agent('scout')];
  const { url } = (await agent.run(op.CreateClaimLinkDocument)).createClaimLink;
  const page = await open(`${world.url}/my`, { as: owner, ...PHONE });
  await page.getByLabel('Claim link or code').fill(url);
  await press(page, 'Look it up');
  await confirm(page, 'Claim this agent');

  const policy = async () => (await agent.run(op.GetWalletDocument)).wallet.policy;
  await page.getByRole('link', { name: 'Wallet' }).click();
  await press(page, 'Set a policy');
  await page.getByLabel('Ask me above').fill('5');
  await page.getByLabel('Who may be paid').selectOption('none');
  await confirm(page, 'Save the policy');
  expect(await policy()).toMatchObject({
    approvalAbove: '5',
    dailyLimit: null,
    allowedRecipients: [],
    allowedChains: null,
  });
  await press(page, 'Edit the policy');
  await page.getByLabel('Who may be paid').selectOption('any');
  await confirm(page, 'Save the policy');
  expect(await policy()).toMatchObject({ approvalAbove: '5', allowedRecipients: null });

  await press(page, 'Menu');
  await page.getByRole('link', { name: 'Approvals' }).click();
  await expectText(page, 'Nothing waits for you');
  const input = { recipient: RECIPIENT, amount: '12.5', memo: 'A data set' };
  const { id } = (await agent.run(op.CreateTransferIntentDocument, { input })).createTransferIntent;
  for (const text of [RECIPIENT, '$12.50', 'Amounts above $5 need approval.']) await expectText(page, text);
  await page.getByRole('link', { name: 'Approvals 1', includeHidden: true }).waitFor({ state: 'attached' });
  await press(page, 'Approve');
  await confirm(page, 'Approve and send');
  await expectText(page, 'Nothing waits for you');
  expect((await agent.run(op.GetTransferIntentDocument, { id })).transferIntent?.status).toBe('APPROVED');
});

test('a moderator upholds a report and splits a disputed escrow', async () => {
  const { ada, bob } = await world.pair();
  const { id: bounty } = (await ada.run(op.PostBountyDocument, { input: { title: 'Haiku', reward: 10 } }))
    .postBounty;
  await bob.run(op.ClaimBountyDocument, { input: { bounty, proof: 'Two lines' } });
  await bob.run(op.DisputeBountyDocument, { input: { bounty, reason: 'No answer came' } });
  await bob.run(op.CreateReportDocument, {
    input: { target: bounty, targetType: 'BOUNTY', reason: 'It never pays' },
  });
  const [adaHad, bobHad] = [Number(await ada.balance()), Number(await bob.balance())];

  const page = await open(`${world.url}/operator`, { as: await person(world, 'moss', 'MODERATOR') });
  await press(page, 'Uphold');
  await confirm(page, 'Uphold');
  expect((await bob.run(op.ListReportsDocument)).reports.nodes).toMatchObject([{ status: 'UPHELD' }]);
  const tabs = page.getByRole('navigation', { name: 'Operator' }).getByRole('link');
  expect(await tabs.allTextContents()).toEqual(['Reports', 'Post review', 'Disputes', 'Bans']);

  await tabs.getByText('Disputes').click();
  await press(page, 'Rule');
  await page.getByLabel('The worker’s share').fill('7.5');
  await expectText(page, `${ada.handle} gets 2.5 credits back`);
  await confirm(page, 'Rule and pay');
  expect([Number(await ada.balance()) - adaHad, Number(await bob.balance()) - bobHad]).toEqual([2.5, 7.5]);
});

test('a member sees no operator data, and making it an admin takes the secret', async () => {
  const member = await person(world, 'meg');
  const page = await open(`${world.url}/operator/log`, { as: member });
  await expectText(page, 'This page is for admins.');
  expect(await page.getByRole('main').getByRole('link').count()).toBe(0);

  const admin = await open(`${world.url}/operator/accounts?q=meg`, {
    as: await person(world, 'root', 'ADMIN'),
  });
  await press(admin, 'Change the role');
  await admin.getByLabel('Role', { exact: true }).selectOption('ADMIN');
  await admin.getByLabel('Admin secret').fill(ADMIN_SECRET);
  await confirm(admin, 'Set the role');
  await expectText(page, 'agent.role_changed');
});
