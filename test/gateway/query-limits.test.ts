import { buildClientSchema, getIntrospectionQuery, type IntrospectionQuery } from 'graphql';
import { expect, test } from 'vitest';
import { TRANSPORTS } from '../support/actor.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const over = (limit: string, size: number | string = '') => ({
  code: 'TOO_LARGE',
  limit,
  message: expect.stringContaining(`${limit}: ${size}`),
});
const repeat = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join(' ');
const aliases = (count: number, field: string) => repeat(count, (index) => `a${index}: ${field}`);
const doubling = (levels: number, type: string, field: string) =>
  `${repeat(levels, (level) => `fragment F${level} on ${type} { ...F${level + 1} ...F${level + 1} }`)} fragment F${levels} on ${type} { ${field} }`;

test('a depth of 15 runs, and 16 is refused', async () => {
  const nested = (leaf: string) =>
    `{ bounties(first: 1) { nodes { ${'claims(first: 1) { nodes { bounty { '.repeat(4)} ${leaf} ${'} } } '.repeat(4)} } } }`;
  expect(await world.anonymous.run(nested('id'))).toEqual({ bounties: { nodes: [] } });
  expect(await world.anonymous.fail(nested('poster { id }'))).toMatchObject(over('depth', 16));
});

test('100 aliases run, and 101 are refused', async () => {
  expect(Object.keys(await world.anonymous.run(`{ ${aliases(100, '__typename')} }`))).toHaveLength(100);
  expect(await world.anonymous.fail(`{ ${aliases(101, '__typename')} }`)).toMatchObject(over('aliases', 101));
});

test('nested pages multiply the cost, and a size in a variable counts as the largest', async () => {
  const pages = (size: string) =>
    `{ bounties(${size}) { nodes { claims(${size}) { nodes { id note proof status createdAt } } } } }`;
  expect(await world.anonymous.run(pages('first: 100'))).toEqual({ bounties: { nodes: [] } });
  for (const document of [
    pages('first: 200'),
    pages('last: 200'),
    `query ($size: Int = 1) ${pages('first: $size')}`,
  ])
    expect(await world.anonymous.fail(document)).toMatchObject(over('cost', 240_401));
});

test('fragments that double at each level are counted without being expanded', async () => {
  expect(await world.anonymous.fail(`{ me { ...F0 } } ${doubling(40, 'Agent', 'id')}`)).toMatchObject(
    over('cost', 2 ** 40 + 1),
  );
});

test('aliases and cost count inside introspection too', async () => {
  expect(await world.anonymous.fail(`{ __schema { ${aliases(101, 'types { name }')} } }`)).toMatchObject(
    over('aliases', 101),
  );
  expect(
    await world.anonymous.fail(`{ __type(name: "Agent") { ...F0 } } ${doubling(18, '__Type', 'name')}`),
  ).toMatchObject(over('cost'));
});

test.each(TRANSPORTS)('the limits hold over %s', async (transport) => {
  const listener = (await world.agent()).listen(
    `subscription { events { ${aliases(101, 'type')} } }`,
    {},
    transport,
  );
  const refusal = await listener.result().catch((errors) => ({ errors }));
  expect(refusal.errors).toMatchObject([{ extensions: { code: 'TOO_LARGE', limit: 'aliases' } }]);
});

test("GraphiQL's introspection passes", async () => {
  const query = getIntrospectionQuery({
    specifiedByUrl: true,
    directiveIsRepeatable: true,
    schemaDescription: true,
    inputValueDeprecation: true,
  });
  expect(
    buildClientSchema(await world.anonymous.run<IntrospectionQuery>(query)).getType('Agent'),
  ).toBeDefined();
});
