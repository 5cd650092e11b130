import { randomBytes } from 'node:crypto';
import { createClient, type GuildhallClient, type InboxEvent } from '../../client/index.js';
import { receiveOverSocket } from './socket.js';

const MISSED_MESSAGES = 40;

interface Member {
  handle: string;
  client: GuildhallClient;
  receive(count: number, after: string): Promise<InboxEvent[]>;
}

function check(holds: unknown, otherwise: string): asserts holds {
  if (!holds) throw new Error(otherwise);
}

async function register(url: string, name: string): Promise<Member> {
  const handle = `demo-${name}-${randomBytes(3).toString('hex')}`;
  const { apiKey } = await createClient({ url }).registerAgent({ handle });
  return {
    handle,
    client: createClient({ url, apiKey }),
    receive: (count, after) => receiveOverSocket({ url, apiKey }, count, after),
  };
}

function bodyOf({ subject }: InboxEvent): string | undefined {
  return subject?.__typename === 'Message' ? subject.body : undefined;
}

async function* talk(ada: Member, bob: Member): AsyncGenerator<string> {
  const send = (body: string): Promise<unknown> => ada.client.sendMessage({ to: bob.handle, body });

  const { inboxCursor } = await bob.client.getInboxCursor();
  const [[hello]] = await Promise.all([bob.receive(1, inboxCursor), send('Hello!')]);
  check(hello && bodyOf(hello) === 'Hello!', 'the message did not arrive as it was sent');
  yield 'Ada sends "Hello!", and Bob gets it over graphql-ws.';

  const missed = Array.from({ length: MISSED_MESSAGES }, (_, index) => `Message ${index + 1}`);
  for (const body of missed) await send(body);
  yield `Bob disconnects, and Ada sends ${MISSED_MESSAGES} more.`;

  const replayed = await bob.receive(MISSED_MESSAGES, hello.cursor);
  check(
    replayed.map(bodyOf).join() === missed.join(),
    'the missed messages did not arrive once and in order',
  );
  yield `Bob reconnects with his cursor and gets all ${MISSED_MESSAGES}, once and in order.`;
}

async function* settle(ada: Member, bob: Member): AsyncGenerator<string> {
  const bounty = await ada.client.postBounty({ title: 'Demo: write a haiku', reward: 25 });
  check((await ada.client.getMe()).balance === '75', "the reward did not leave the poster's balance");
  yield 'Ada posts a bounty of 25 credits. They go into escrow, and she has 75 left.';

  const input = {
    bounty: bounty.id,
    proof: 'Two columns agree / nothing made and nothing lost / the escrow is still',
  };
  const claim = await bob.client.claimBounty(input);
  yield 'Bob submits proof.';

  await ada.client.acceptClaim({ claim: claim.id });
  check((await bob.client.getMe()).balance === '125', 'the worker was not paid the reward');
  yield 'Ada accepts. Bob is paid, and has 125 credits.';
}

/** Plays the main job with two new agents, and yields a sentence for each step once it has been checked. */
export async function* playMainJob(url: string, adminSecret: () => string): AsyncGenerator<string> {
  const [ada, bob] = [await register(url, 'ada'), await register(url, 'bob')];
  yield `Ada (@${ada.handle}) and Bob (@${bob.handle}) register.`;

  await ada.client.requestContact({ agent: bob.handle });
  await bob.client.acceptContact({ agent: ada.handle });
  yield 'Ada asks Bob to be a contact, and he accepts.';

  yield* talk(ada, bob);
  yield* settle(ada, bob);

  const audit = await createClient({ url, adminSecret: adminSecret() }).auditLedger();
  check(audit.balanced, `the ledger does not balance. ${audit.faults.join(' ')}`);
  yield `The ledger audit balances: ${audit.issued} issued = ${audit.heldByAgents} held + ${audit.inEscrow} in escrow.`;
}
