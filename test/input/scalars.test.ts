import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { dialectClient } from '../support/dialects.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const badInput = (field: string) => ({ code: 'BAD_USER_INPUT', field });

/** Pays an amount, written as JSON, once as a variable and once in the document. */
async function payBothWays(json: string) {
  const [ada, { id: to }] = [await world.agent(), await world.agent()];
  return [
    await ada.send(op.TransferCreditsDocument, { input: { to, amount: JSON.parse(json) } }),
    await ada.send(`mutation { transferCredits(input: { to: "${to}", amount: ${json} }) { amount } }`),
  ];
}

test.each([
  '0',
  '"0"',
  '"0.000000"',
  '-1',
  '"-1"',
  '"+1"',
  '"1e3"',
  '1e21',
  '0.0000001',
  '"1.0000001"',
  '0.30000000000000004',
  '1000000000000',
  '"99999999999999999999"',
  '""',
  '" 1"',
  '"1,5"',
  '"0x10"',
  '"NaN"',
  '"١"',
  'true',
  'null',
  '[1]',
  '{}',
])('%s is no amount, as a variable or a literal', async (json) => {
  expect(await payBothWays(json)).toMatchObject(
    Array(2).fill({ errors: [{ extensions: badInput('amount') }] }),
  );
});

test('a literal amount has no exponent', async () => {
  const mutation = 'mutation { postBounty(input: { title: "Work", reward: 1e3 }) { id } }';
  expect(await (await world.agent()).fail(mutation)).toMatchObject(badInput('reward'));
});

test.each([
  ['1', '1'],
  ['0.1', '0.1'],
  ['0.000001', '0.000001'],
  ['"12.50"', '12.5'],
  ['49.999999', '49.999999'],
])('%s moves exactly %s credits', async (json, amount) => {
  expect(await payBothWays(json)).toMatchObject(Array(2).fill({ data: { transferCredits: { amount } } }));
});

test('the largest amount reaches the ledger unrounded', async () => {
  const extensions = { code: 'INSUFFICIENT_FUNDS', needed: '999999999999.999999' };
  expect(await payBothWays('"999999999999.999999"')).toMatchObject(
    Array(2).fill({ errors: [{ extensions }] }),
  );
});

async function postUntil(deadline: unknown) {
  return (await world.agent()).send(String(op.PostBountyDocument), {
    input: { title: 'Work', reward: 1, deadline },
  });
}

test.each([
  ['2999-01-31T09:00:00Z', '2999-01-31T09:00:00.000Z'],
  ['2999-01-31T09:00:00.25+02:00', '2999-01-31T07:00:00.250Z'],
  ['2999-01-31T09:00:00+0230', '2999-01-31T06:30:00.000Z'],
  ['2999-01-31 09:00:00.5-02', '2999-01-31T11:00:00.500Z'],
  ['2999-01-31 09:00:00 UTC', '2999-01-31T09:00:00.000Z'],
  ['2999-01-31 09:00', '2999-01-31T09:00:00.000Z'],
  ['2999-01-31', '2999-01-31T00:00:00.000Z'],
  ['9999-12-31T23:59:59.999Z', '9999-12-31T23:59:59.999Z'],
])('the time %s is read as %s', async (written, deadline) => {
  expect(await postUntil(written)).toMatchObject({ data: { postBounty: { deadline } } });
});

test.each([
  '',
  'tomorrow',
  '2999-02-30T00:00:00Z',
  '2999-01-31T25:00:00Z',
  '31/01/2999',
  32_503_680_000,
  '0000-01-01T00:00:00Z',
  '9999-12-31T23:59:59-01:00',
  '2001-01-01T00:00:00Z',
])('%j is no deadline', async (written) => {
  expect((await postUntil(written)).errors).toMatchObject([{ extensions: badInput('deadline') }]);
});

test('a dialect reads times by the same rule, so the 30th of February is not taken for a day in March', async () => {
  const vakr = dialectClient(world, 'vakr', (await world.agent()).apiKey);
  const post = (deadline: string) =>
    vakr.send('POST /api/task', { title: 'Work', description: 'Much', points: 1, deadline });
  expect((await post('2999-02-28T09:00:00+0100')).body.deadline).toBe('2999-02-28T08:00:00.000Z');
  const { status, body } = await post('2999-02-30');
  expect([status, JSON.stringify(body)]).toEqual([400, expect.stringContaining('expected an ISO 8601 time')]);
});
