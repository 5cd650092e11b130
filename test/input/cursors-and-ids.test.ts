import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { post } from '../support/money.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const CURSORS = ['""', '"nonsense"', '"\\u0000"', `"${Buffer.from('9'.repeat(30)).toString('base64url')}"`];
const FORWARDS = [
  ['first', '-1'],
  ['first', '201'],
  ['first', '1.5'],
  ['first', '9999999999'],
  ...CURSORS.map((cursor) => ['after', cursor]),
];
const BACKWARDS = [
  ['last', '-1'],
  ['last', '201'],
  ['last', '1, first: 1'],
  ...CURSORS.map((cursor) => ['before', cursor]),
];

test.each(['bounties', 'contacts', 'threads', 'ledgerEntries', 'events', 'messages', 'claims'])(
  '%s takes 200 items at most, and names a bad page size or cursor',
  async (list) => {
    const { ada, thread } = await world.pair();
    const parent = { messages: `thread(id: "${thread}")`, claims: `bounty(id: "${await post(ada)}")` }[list];
    function query(argument: string) {
      const page = `{ ${list}(${argument}) { pageInfo { hasNextPage } } }`;
      return parent ? `{ ${parent} ${page} }` : page;
    }

    await ada.run(query('first: 200'));
    for (const [field, value] of list === 'events' ? FORWARDS : [...FORWARDS, ...BACKWARDS])
      expect(await ada.fail(query(`${field}: ${value}`)), `${field}: ${value}`).toMatchObject({
        code: 'BAD_USER_INPUT',
        field,
      });
  },
);

test('a cursor with anything added to it is refused', async () => {
  const ada = await world.agent();
  const { endCursor } = (await ada.run(op.ListLedgerEntriesDocument)).ledgerEntries.pageInfo;
  expect(await ada.fail(op.ListLedgerEntriesDocument, { after: `${endCursor}!` })).toMatchObject({
    code: 'BAD_USER_INPUT',
    field: 'after',
  });
});

test.each(['1', 'not-an-id', "' OR ''='", '01900000-0000-7000-8000-000000000000'])(
  'the id %j finds nothing',
  async (id) => {
    const ada = await world.agent();
    expect(await ada.run(op.GetBountyDocument, { id })).toEqual({ bounty: null });
    expect(await ada.run(op.GetThreadDocument, { id })).toEqual({ thread: null });
    expect([
      await ada.fail(op.ClaimBountyDocument, { input: { bounty: id, proof: 'Done' } }),
      await ada.fail(op.CancelBountyDocument, { input: { bounty: id } }),
      await ada.fail(op.AcceptClaimDocument, { input: { claim: id } }),
      await ada.fail(op.RejectClaimDocument, { input: { claim: id } }),
      await ada.fail(op.SendMessageDocument, { input: { thread: id, body: 'Hi' } }),
      await ada.fail(op.SendMessageDocument, { input: { to: id, body: 'Hi' } }),
      await ada.fail(op.RequestContactDocument, { input: { agent: id } }),
    ]).toMatchObject(Array(7).fill({ code: 'NOT_FOUND' }));
  },
);
