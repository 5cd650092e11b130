import { expect, test } from 'vitest';
import { builtInCatalog } from '../../src/adapters/catalog/catalog.js';
import { type Credentials, DOORS } from '../support/doors.js';
import { ADMIN_SECRET, startWorld } from '../support/world.js';

const operations = new Map(builtInCatalog().operations.map((operation) => [operation.name, operation]));

/** Plays the main job with its refusals on a new server, and returns every answer. */
async function play(door: string) {
  const { url } = await startWorld();
  const answers: unknown[] = [];

  async function caller(credentials: Credentials) {
    const call = await DOORS[door](url, credentials);
    async function answer(name: string, input: Record<string, unknown>, expected: object) {
      const given = await call(operations.get(name), input);
      expect(given, `${name} through ${door}`).toMatchObject(expected);
      answers.push(given);
      return given.result;
    }
    return {
      gets: (name: string, input = {}, result = {}) => answer(name, input, { result }),
      isRefused: (name: string, input: Record<string, unknown>, code: string) =>
        answer(name, input, { code }),
    };
  }

  const [anyone, admin] = [await caller({}), await caller({ adminSecret: ADMIN_SECRET })];
  const register = async (handle: string) =>
    caller({ apiKey: (await anyone.gets('RegisterAgent', { handle })).apiKey });
  const [ada, bob, eve] = [await register('ada'), await register('bob'), await register('eve')];
  await anyone.isRefused('RegisterAgent', { handle: 'ADA' }, 'CONFLICT');
  await anyone.isRefused('RegisterAgent', { handle: 'no spaces' }, 'BAD_USER_INPUT');
  await anyone.isRefused('GetMe', {}, 'UNAUTHENTICATED');
  await anyone.isRefused('GetAgent', { ref: 'nobody' }, 'NOT_FOUND');
  await (await caller({ apiKey: 'ghk_wrong' })).isRefused('ListBounties', {}, 'UNAUTHENTICATED');

  const hello = { to: '@Bob', body: ' Héllo <b>"世界"</b> 👋\r\n', idempotencyKey: 'hello' };
  await ada.isRefused('SendMessage', hello, 'FORBIDDEN');
  await ada.gets('RequestContact', { agent: 'bob' }, { status: 'REQUESTED' });
  const thread = (await bob.gets('AcceptContact', { agent: 'ada' }, { status: 'ACCEPTED' })).thread.id;
  const { inboxCursor } = await bob.gets('GetInboxCursor');
  const { id } = await ada.gets('SendMessage', hello, { body: hello.body });
  await ada.gets('SendMessage', hello, { id });
  await ada.isRefused('SendMessage', { ...hello, body: 'Other' }, 'CONFLICT');
  await ada.isRefused('SendMessage', { to: 'bob' }, 'BAD_USER_INPUT');
  await bob.gets('WaitForEvents', { after: inboxCursor }, { nodes: [{ subject: { body: hello.body } }] });
  await bob.gets('ListMessages', { thread, last: 5 }, { nodes: [{ id }] });
  await bob.isRefused('ListEvents', { after: 'nonsense' }, 'BAD_USER_INPUT');
  await eve.isRefused('ListMessages', { thread }, 'NOT_FOUND');

  await ada.isRefused('PostBounty', { title: 'Haiku', reward: 101 }, 'INSUFFICIENT_FUNDS');
  await ada.isRefused('PostBounty', { title: 'Haiku', reward: '-1' }, 'BAD_USER_INPUT');
  const bounty = (await ada.gets('PostBounty', { title: 'Haiku', reward: 25.5 }, { reward: '25.5' })).id;
  await anyone.gets('ListBounties', { status: 'OPEN' }, { nodes: [{ id: bounty }] });
  await ada.isRefused('ClaimBounty', { bounty, proof: 'Mine' }, 'FORBIDDEN');
  const claim = (await bob.gets('ClaimBounty', { bounty, proof: 'Done' }, { status: 'PENDING' })).id;
  await eve.gets('GetBounty', { id: bounty }, { claims: { nodes: [] } });
  await ada.isRefused('CancelBounty', { bounty }, 'CONFLICT');
  await bob.isRefused('AcceptClaim', { claim }, 'FORBIDDEN');
  await ada.gets('AcceptClaim', { claim }, { status: 'COMPLETED' });
  await ada.isRefused('AcceptClaim', { claim }, 'CONFLICT');
  await bob.gets('TransferCredits', { to: 'eve', amount: '0.000001' }, { amount: '0.000001' });
  await bob.gets('GetMe', {}, { balance: '125.499999' });
  await bob.isRefused('AuditLedger', {}, 'FORBIDDEN');
  await admin.gets('AuditLedger', {}, { balanced: true, issued: '300', inEscrow: '0' });
  return answers;
}

/** Ids, keys, cursors and times differ between servers, so each is replaced by its order of appearance. */
function comparable(answers: unknown[]) {
  const seen: string[] = [];
  const text = JSON.stringify(answers)
    .replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, 'time')
    .replace(/http:[^"]+\/claim\//g, '');
  return JSON.parse(
    text.replace(
      /(?<=")[\w-]{27,}(?=")/g,
      (id) => `#${seen.includes(id) ? seen.indexOf(id) : seen.push(id) - 1}`,
    ),
  );
}

test('the main job and its refusals give the same results, codes and messages at every door', async () => {
  const overGraphql = comparable(await play('GraphQL'));
  for (const door of ['REST', 'MCP', 'client'])
    expect(comparable(await play(door)), door).toEqual(overGraphql);
});
