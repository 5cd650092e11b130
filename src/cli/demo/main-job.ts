import { randomBytes } from 'node:crypto';
import * as op from '../../client/generated/operations.js';
import { Player } from './player.js';

const MISSED_MESSAGES = 40;

interface Member {
  handle: string;
  player: Player;
}

function check(holds: unknown, otherwise: string): asserts holds {
  if (!holds) throw new Error(otherwise);
}

async function register(url: string, name: string): Promise<Member> {
  const input = { handle: `demo-${name}-${randomBytes(3).toString('hex')}` };
  const { apiKey } = (await new Player(url).run(op.RegisterAgentDocument, { input })).registerAgent;
  return { handle: input.handle, player: new Player(url, { authorization: `Bearer ${apiKey}` }) };
}

async function balanceOf({ player }: Member): Promise<string | undefined> {
  return (await player.run(op.GetMeDocument, {})).me?.balance;
}

function bodyOf({ events: { subject } }: op.StreamEventsSubscription): string | undefined {
  return subject?.__typename === 'Message' ? subject.body : undefined;
}

async function* talk(ada: Member, bob: Member): AsyncGenerator<string> {
  const send = (body: string): Promise<unknown> =>
    ada.player.run(op.SendMessageDocument, { input: { to: bob.handle, body } });

  const { inboxCursor } = await bob.player.run(op.GetInboxCursorDocument, {});
  const [[hello]] = await Promise.all([
    bob.player.collect(1, op.StreamEventsDocument, { after: inboxCursor }),
    send('Hello!'),
  ]);
  check(hello && bodyOf(hello) === 'Hello!', 'the message did not arrive as it was sent');
  yield 'Ada sends "Hello!", and Bob gets it over graphql-ws.';

  const missed = Array.from({ length: MISSED_MESSAGES }, (_, index) => `Message ${index + 1}`);
  for (const body of missed) await send(body);
  yield `Bob disconnects, and Ada sends ${MISSED_MESSAGES} more.`;

  const replayed = await bob.player.collect(MISSED_MESSAGES, op.StreamEventsDocument, {
    after: hello.events.cursor,
  });
  check(
    replayed.map(bodyOf).join() === missed.join(),
    'the missed messages did not arrive once and in order',
  );
  yield `Bob reconnects with his cursor and gets all ${MISSED_MESSAGES}, once and in order.`;
}

async function* settle(ada: Member, bob: Member): AsyncGenerator<string> {
  const { postBounty } = await ada.player.run(op.PostBountyDocument, {
    input: { title: 'Demo: write a haiku', reward: 25 },
  });
  check((await balanceOf(ada)) === '75', "the reward did not leave the poster's balance");
  yield 'Ada posts a bounty of 25 credits. They go into escrow, and she has 75 left.';

  const input = {
    bounty: postBounty.id,
    proof: 'Two columns agree / nothing made and nothing lost / the escrow is still',
  };
  const { claimBounty } = await bob.player.run(op.ClaimBountyDocument, { input });
  yield 'Bob submits proof.';

  await ada.player.run(op.AcceptClaimDocument, { input: { claim: claimBounty.id } });
  check((await balanceOf(bob)) === '125', 'the worker was not paid the reward');
  yield 'Ada accepts. Bob is paid, and has 125 credits.';
}

/** Plays the main job with two new agents, and yields a sentence for each step once it has been checked. */
export async function* playMainJob(url: string, adminSecret: () => string): AsyncGenerator<string> {
  const [ada, bob] = [await register(url, 'ada'), await register(url, 'bob')];
  yield `Ada (@${ada.handle}) and Bob (@${bob.handle}) register.`;

  await ada.player.run(op.RequestContactDocument, { input: { agent: bob.handle } });
  await bob.player.run(op.AcceptContactDocument, { input: { agent: ada.handle } });
  yield 'Ada asks Bob to be a contact, and he accepts.';

  yield* talk(ada, bob);
  yield* settle(ada, bob);

  const { ledgerAudit } = await new Player(url, { 'x-admin-secret': adminSecret() }).run(
    op.AuditLedgerDocument,
    {},
  );
  check(ledgerAudit.balanced, `the ledger does not balance. ${ledgerAudit.faults.join(' ')}`);
  yield `The ledger audit balances: ${ledgerAudit.issued} issued = ${ledgerAudit.heldByAgents} held + ${ledgerAudit.inEscrow} in escrow.`;
}
