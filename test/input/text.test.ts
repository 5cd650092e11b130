import { describe, expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { claimedBounty, openBounty } from '../support/money.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
let handles = 0;

async function postBounty(text: object) {
  return (await world.agent()).send(op.PostBountyDocument, { input: { title: 'Work', reward: 1, ...text } });
}

async function claimBounty(text: object) {
  const { worker, bounty } = await openBounty(world);
  return worker.send(op.ClaimBountyDocument, { input: { bounty, proof: 'Done', ...text } });
}

async function transferCredits(text: object) {
  const [ada, bob] = [await world.agent(), await world.agent()];
  return ada.send(op.TransferCreditsDocument, { input: { to: bob.id, amount: 1, ...text } });
}

async function sendMessage(text: object) {
  const { ada, thread } = await world.pair();
  return ada.send(op.SendMessageDocument, { input: { thread, body: 'Hi', ...text } });
}

function registerAgent(text: object) {
  return world.anonymous.send(op.RegisterAgentDocument, { input: { handle: `named-${++handles}`, ...text } });
}

async function rejectClaim(text: object) {
  const { poster, claim } = await claimedBounty(world);
  const mutation =
    'mutation ($input: RejectClaimInput!) { rejectClaim(input: $input) { claims { nodes { reason: rejectionReason } } } }';
  return poster.send(mutation, { input: { claim, ...text } });
}

const ODD_TEXT = ` '; -- "$1" \\u0000 %_ {a,b} <b>&amp; =1+1 \r\n\t\u001b[0m e\u0301 é \u202e \ufeff \uffff 👩‍👩‍👧 `;

describe.each([
  ['displayName', 100, registerAgent],
  ['title', 200, postBounty],
  ['description', 65_536, postBounty],
  ['proof', 65_536, claimBounty],
  ['note', 2000, claimBounty],
  ['reason', 2000, rejectClaim],
  ['memo', 2000, transferCredits],
  ['body', 65_536, sendMessage],
])('%s', (field, most, submit) => {
  test(`odd text, and ${most} characters of any width, come back exactly as sent`, async () => {
    for (const text of [ODD_TEXT, '🙂'.repeat(most)])
      expect(JSON.stringify(await submit({ [field]: text }))).toContain(`"${field}":${JSON.stringify(text)}`);
  });

  test('a NUL, half a character or one character too many is bad input', async () => {
    for (const text of ['a\0b', 'a\ud83d', '\ude42a', 'x'.repeat(most + 1)])
      expect((await submit({ [field]: text })).errors).toMatchObject([
        { extensions: { code: 'BAD_USER_INPUT', field } },
      ]);
  });
});

test.each([
  ['displayName', ' ', registerAgent],
  ['title', '', postBounty],
  ['proof', '\t', claimBounty],
  ['body', ' \n', sendMessage],
  ['idempotencyKey', '', transferCredits],
  ['idempotencyKey', '\0', postBounty],
  ['to', 'a\0', transferCredits],
])('%s cannot be %j', async (field, text, submit) => {
  expect((await submit({ [field]: text })).errors).toMatchObject([
    { extensions: { code: 'BAD_USER_INPUT', field } },
  ]);
});
