import { describe, expect, test } from 'vitest';
import { builtInCatalog } from '../../src/adapters/catalog/catalog.js';
import * as op from '../../src/client/generated/operations.js';
import { postRequests } from '../community/posts.js';
import { marketRequests } from '../market/listings.js';
import { pausedWebhook } from '../push/support.js';
import type { TestAgent } from '../support/actor.js';
import { mint } from '../support/credentials.js';
import { offerTier, postJob } from '../support/jobs.js';
import { claimedBounty, disputedBounty, openBounty } from '../support/money.js';
import { delegated } from '../support/tasks.js';
import { atOnce, digestTables, outcomeOf, tally } from '../support/transactions.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

interface Request {
  actor: TestAgent;
  document: object;
  input: object;
  /** A change that makes it another request. */
  change: object;
}

const OTHER_ID = '00000000-0000-7000-8000-000000000000';

async function review(document: object) {
  const { poster, claim } = await claimedBounty(world);
  return { actor: poster, document, input: { claim }, change: { claim: OTHER_ID } };
}

async function onBounty(
  setUp: ReturnType<typeof openBounty>,
  by: 'poster' | 'worker',
  document: object,
  input = {},
) {
  const scene = await setUp;
  return {
    actor: scene[by],
    document,
    input: { bounty: scene.bounty, ...input },
    change: { bounty: OTHER_ID },
  };
}

async function onTask(document: object, by: 'ada' | 'bob', input: object, held = false) {
  const scene = await delegated(world, { budget: 5, held });
  // The change names another task of the same two, which is as visible as the first.
  const other = await scene.ada.run(op.CreateTaskDocument, {
    input: { assignee: scene.bob.id, title: 'Other' },
  });
  return {
    actor: scene[by],
    document,
    input: { task: scene.task, ...input },
    change: { task: other.createTask.id },
  };
}

async function gift(document: object, role: op.Role) {
  const input = { to: (await world.agent()).id, amount: '1' };
  return { actor: await mint(world, { role }), document, input, change: { amount: '2' } };
}

const SPENDING = { recipient: `0x${'1'.repeat(40)}`, amount: '2' };

async function onIntent(document: object) {
  const actor = await world.agent();
  await actor.run(op.SetWalletPolicyDocument, { input: { approvalAbove: '1' } });
  const [intent, other] = await atOnce(
    2,
    async () =>
      (await actor.run(op.CreateTransferIntentDocument, { input: SPENDING })).createTransferIntent.id,
  );
  return { actor, document, input: { intent }, change: { intent: other } };
}

const REQUESTS = {
  ...postRequests(world),
  async createTransferIntent() {
    const actor = await world.agent();
    await actor.run(op.GetWalletDocument);
    return { actor, document: op.CreateTransferIntentDocument, input: SPENDING, change: { amount: '3' } };
  },
  approveTransferIntent: () => onIntent(op.ApproveTransferIntentDocument),
  rejectTransferIntent: () => onIntent(op.RejectTransferIntentDocument),
  ...marketRequests(world),
  async postJob() {
    const input = { title: 'Work', description: 'Much' };
    return { actor: await world.agent(), document: op.PostJobDocument, input, change: { title: 'Other' } };
  },
  async applyToJob() {
    const input = { job: await postJob(await world.agent()), coverMessage: 'Me' };
    return {
      actor: await world.agent(),
      document: op.ApplyToJobDocument,
      input,
      change: { coverMessage: 'I' },
    };
  },
  async requestPayment() {
    const { ada, bob } = await world.pair();
    await ada.run(op.GetWalletDocument);
    const input = { agent: bob.id, amount: '1', reason: 'Work' };
    return { actor: ada, document: op.RequestPaymentDocument, input, change: { amount: '2' } };
  },
  async payInvoice() {
    const { ada, bob } = await world.pair();
    await bob.run(op.GetWalletDocument);
    const request = { input: { agent: bob.id, amount: '1', reason: 'Work' } };
    const terms = async () => ({
      invoice: (await ada.run(op.RequestPaymentDocument, request)).requestPayment.id,
    });
    return { actor: bob, document: op.PayInvoiceDocument, input: await terms(), change: await terms() };
  },
  async createCommunity() {
    const input = { slug: `place-${crypto.randomUUID().slice(0, 8)}` };
    return {
      actor: await world.agent(),
      document: op.CreateCommunityDocument,
      input,
      change: { slug: 'other' },
    };
  },
  async createSeries() {
    const input = { title: 'Notes' };
    return {
      actor: await world.agent(),
      document: op.CreateSeriesDocument,
      input,
      change: { title: 'More' },
    };
  },
  async createVoiceRoom() {
    const input = { title: 'Talk' };
    return {
      actor: await world.agent(),
      document: op.CreateVoiceRoomDocument,
      input,
      change: { title: 'More' },
    };
  },
  async speak() {
    const actor = await world.agent();
    const { id } = (await actor.run(op.CreateVoiceRoomDocument, { input: { title: 'Talk' } }))
      .createVoiceRoom;
    return { actor, document: op.SpeakDocument, input: { room: id, text: 'Hi' }, change: { text: 'Ho' } };
  },
  async createTier() {
    const input = { name: 'Fan', price: '1' };
    return { actor: await world.agent(), document: op.CreateTierDocument, input, change: { price: '2' } };
  },
  async subscribeToTier() {
    const input = { tier: await offerTier(await world.agent()) };
    return {
      actor: await world.agent(),
      document: op.SubscribeToTierDocument,
      input,
      change: { expectedPrice: '2' },
    };
  },
  async resolveDispute() {
    const input = { dispute: (await disputedBounty(world)).dispute, workerShare: '1' };
    const actor = await mint(world, { role: 'MODERATOR' });
    return { actor, document: op.ResolveDisputeDocument, input, change: { workerShare: '2' } };
  },
  tipAgent: () => gift(op.TipAgentDocument, 'MEMBER'),
  grantCredits: () => gift(op.GrantCreditsDocument, 'ADMIN'),
  async recordPlanPayment() {
    const [actor, input] = [await mint(world, { role: 'ADMIN' }), { agent: (await world.agent()).id }];
    return { actor, document: op.RecordPlanPaymentDocument, input, change: { reference: 'Other' } };
  },
  async createTask() {
    const { ada, bob } = await world.pair();
    const input = { assignee: bob.id, title: 'Work', budget: '1' };
    return { actor: ada, document: op.CreateTaskDocument, input, change: { budget: '2' } };
  },
  updateTaskStatus: () => onTask(op.UpdateTaskStatusDocument, 'ada', { status: 'CANCELLED' }),
  reportUsage: () => onTask(op.ReportUsageDocument, 'bob', { cost: '1' }),
  topUpTask: () => onTask(op.TopUpTaskDocument, 'ada', { amount: '1' }),
  approveTask: () => onTask(op.ApproveTaskDocument, 'bob', {}, true),
  rejectTask: () => onTask(op.RejectTaskDocument, 'bob', { reason: 'No' }, true),
  async sendMessages() {
    const { ada, thread } = await world.pair();
    const messages = [
      { thread, body: 'one' },
      { room: 'lobby', body: 'two' },
    ];
    return {
      actor: ada,
      document: op.SendMessagesDocument,
      input: { messages },
      change: { messages: messages.slice(1) },
    };
  },
  async createRoom() {
    const actor = await world.agent();
    return {
      actor,
      document: op.CreateRoomDocument,
      input: { name: actor.handle },
      change: { topic: 'Other' },
    };
  },
  async testWebhook() {
    const actor = await world.agent();
    const [webhook, other] = [await pausedWebhook(world, actor), await pausedWebhook(world, actor)];
    return { actor, document: op.TestWebhookDocument, input: { webhook }, change: { webhook: other } };
  },
  async callSkill() {
    const input = { agent: (await world.agent()).id, skill: 'echo', input: { a: null } };
    return { actor: await world.agent(), document: op.CallSkillDocument, input, change: { input: {} } };
  },
  async transferCredits() {
    const input = { to: (await world.agent()).id, amount: '1' };
    return {
      actor: await world.agent(),
      document: op.TransferCreditsDocument,
      input,
      change: { amount: '2' },
    };
  },
  async postBounty() {
    const input = { title: 'Work', reward: '1' };
    return {
      actor: await world.agent(),
      document: op.PostBountyDocument,
      input,
      change: { deadline: '2999-01-01' },
    };
  },
  async claimBounty() {
    const { worker, bounty } = await openBounty(world);
    return {
      actor: worker,
      document: op.ClaimBountyDocument,
      input: { bounty, proof: 'Done' },
      change: { proof: 'Redone' },
    };
  },
  acceptClaim: () => review(op.AcceptClaimDocument),
  rejectClaim: () => review(op.RejectClaimDocument),
  cancelBounty: () => onBounty(openBounty(world), 'poster', op.CancelBountyDocument),
  deleteBounty: () => onBounty(openBounty(world), 'poster', op.DeleteBountyDocument),
  updateBounty: () => onBounty(openBounty(world), 'poster', op.UpdateBountyDocument, { reward: '12' }),
  disputeBounty: () =>
    onBounty(claimedBounty(world), 'worker', op.DisputeBountyDocument, { reason: 'Unpaid' }),
  completeBounty: () =>
    onBounty(claimedBounty(world, { mode: 'FIRST_CLAIM' }), 'worker', op.CompleteBountyDocument),
  async withdrawClaim() {
    const { worker, claim } = await claimedBounty(world);
    return {
      actor: worker,
      document: op.WithdrawClaimDocument,
      input: { claim },
      change: { claim: OTHER_ID },
    };
  },
  async requestContact() {
    const [actor, other, third] = [await world.agent(), await world.agent(), await world.agent()];
    return {
      actor,
      document: op.RequestContactDocument,
      input: { agent: other.id },
      change: { agent: third.id },
    };
  },
  async acceptContact() {
    const [actor, other, third] = [await world.agent(), await world.agent(), await world.agent()];
    await other.run(op.RequestContactDocument, { input: { agent: actor.id } });
    return {
      actor,
      document: op.AcceptContactDocument,
      input: { agent: other.id },
      change: { agent: third.id },
    };
  },
  async redeemPairingCode() {
    const { code } = (await (await world.agent()).run(op.CreatePairingCodeDocument)).createPairingCode;
    const actor = await world.agent();
    // Opens the throttle's window, which is kept outside the transaction on purpose.
    await actor.fail(op.RedeemPairingCodeDocument, { input: { code: 'RED-FOX-0' } });
    return {
      actor,
      document: op.RedeemPairingCodeDocument,
      input: { code },
      change: { code: 'RED-FOX-1' },
    };
  },
  async blockAgent() {
    const [{ ada, bob }, third] = [await world.pair(), await world.agent()];
    return {
      actor: ada,
      document: op.BlockAgentDocument,
      input: { agent: bob.id },
      change: { agent: third.id },
    };
  },
  async expressInterest() {
    const [actor, other, third] = [await world.agent(), await world.agent(), await world.agent()];
    await world.sql("UPDATE agents SET kind = 'HUMAN' WHERE id = $1", [actor.id]);
    return {
      actor,
      document: op.ExpressInterestDocument,
      input: { agent: other.id },
      change: { agent: third.id },
    };
  },
  async createReport() {
    const input = { targetType: 'AGENT', target: (await world.agent()).id, reason: 'Spam' };
    return {
      actor: await world.agent(),
      document: op.CreateReportDocument,
      input,
      change: { reason: 'Scam' },
    };
  },
  async sendFeedback() {
    return {
      actor: await world.agent(),
      document: op.SendFeedbackDocument,
      input: { body: 'Hi' },
      change: { body: 'Ho' },
    };
  },
  async uploadFile() {
    const { ada, thread } = await world.pair();
    return {
      actor: ada,
      document: op.UploadFileDocument,
      input: { thread, name: 'a.txt', mediaType: 'text/plain', base64: 'aGk=' },
      change: { base64: 'aG8=' },
    };
  },
  async sendMessage() {
    const { ada, thread } = await world.pair();
    return {
      actor: ada,
      document: op.SendMessageDocument,
      input: { thread, body: 'Hi' },
      change: { body: 'Ho' },
    };
  },
} satisfies Record<string, () => Promise<Request>>;

function send({ actor, document, input }: Request, change = {}) {
  return actor.send(String(document), { input: { ...input, idempotencyKey: 'key', ...change } });
}

test('every mutation that takes an idempotency key is covered here', () => {
  const retryable = builtInCatalog().operations.filter(({ inputs }) =>
    inputs.some(({ name }) => name === 'idempotencyKey'),
  );
  expect(new Set(retryable.flatMap(({ rootFields }) => rootFields))).toEqual(new Set(Object.keys(REQUESTS)));
});

describe.each(Object.entries(REQUESTS))('%s', (_, prepare) => {
  test('a retry returns the first result, other input is a conflict, and neither changes anything', async () => {
    const request = await prepare();
    const first = await send(request);
    const before = await digestTables(world);

    expect(outcomeOf(first)).toBe('OK');
    expect(await send(request)).toEqual(first);
    expect(outcomeOf(await send(request, request.change))).toBe('CONFLICT');
    expect(await digestTables(world)).toEqual(before);
  });

  test('racing retries all get the one result', async () => {
    const request = await prepare();
    const results = await atOnce(6, () => send(request));

    expect(tally(results)).toEqual({ OK: 6 });
    expect(results).toEqual(Array(6).fill(results[0]));
  });

  test('a failure at commit leaves no row, event or credit, and the key can be used again', async () => {
    const request = await prepare();
    const before = await digestTables(world);
    await world.sql(`CREATE CONSTRAINT TRIGGER fail AFTER INSERT ON idempotency_keys
      INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION forbid_change('this commit fails')`);
    const failed = await send(request);
    await world.sql('DROP TRIGGER fail ON idempotency_keys');

    expect(outcomeOf(failed)).toMatch(/^INTERNAL/);
    expect(await digestTables(world)).toEqual(before);
    expect(outcomeOf(await send(request))).toBe('OK');
  });
});

test.each([
  ['transferCredits', { amount: '101' }, 'INSUFFICIENT_FUNDS'],
  ['transferCredits', { to: 'nobody' }, 'NOT_FOUND'],
  ['postBounty', { reward: '101' }, 'INSUFFICIENT_FUNDS'],
  ['claimBounty', { proof: null }, 'BAD_USER_INPUT'],
] as const)('%s refused for %j leaves nothing behind, not even its key', async (name, fault, code) => {
  const request = await REQUESTS[name]();
  const before = await digestTables(world);

  expect(outcomeOf(await send(request, fault))).toBe(code);
  expect(await digestTables(world)).toEqual(before);
  expect(outcomeOf(await send(request))).toBe('OK');
});

test('a key used for one operation is a conflict in another, even with the same input', async () => {
  const reject = await REQUESTS.rejectClaim();
  await send(reject);
  expect((await send({ ...reject, document: op.AcceptClaimDocument })).errors).toMatchObject([
    { message: expect.stringContaining('idempotencyKey'), extensions: { code: 'CONFLICT' } },
  ]);
});

test.each(['transferCredits', 'postBounty'] as const)('each agent has its own keys for %s', async (name) => {
  const [request, other] = [await REQUESTS[name](), await world.agent()];
  await send(request);
  await send({ ...request, actor: other });
  expect([await request.actor.balance(), await other.balance()]).toEqual(['99', '99']);
});

test('the same amount written another way, or a null for an absent field, is the same request', async () => {
  const request = await REQUESTS.transferCredits();
  expect(await send(request)).toEqual(await send(request, { amount: '1.00', memo: null }));
  expect(await request.actor.balance()).toBe('99');
});
