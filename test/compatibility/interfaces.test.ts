import { expect, test } from 'vitest';
import { findBreaks, schemaBreaks } from '../../scripts/compatibility/baselines.js';
import { currentSurfaces } from '../../scripts/compatibility/surfaces.js';
import { breaksOf, termsOf } from '../../scripts/compatibility/terms.js';

const surfaces = await currentSurfaces();

test('nothing that the last release offered is broken', () => {
  expect(findBreaks(surfaces)).toEqual([]);
});

test('a loss on any surface is found against the committed baselines', () => {
  const { rest, mcp, dialects, client, commands, settings, migrations } = structuredClone(surfaces);
  const [firstMigration] = Object.keys(migrations);
  delete rest['POST /v1/messages (sendMessage)'].gives.body;
  mcp.send_message.needs.push('to');
  delete dialects['aim: GET /api/rooms'];
  delete client['type ClientOptions'].takes.retries;
  delete client['GuildhallClient.events'];
  delete commands['guildhall events'].takes['-f'];
  settings.PORT.gives.default = '4001';
  settings.GUILDHALL_REGISTRATION.takes.value = 'open|closed';
  migrations[firstMigration].gives.checksum = 'edited';

  expect(findBreaks({ rest, mcp, dialects, client, commands, settings, migrations })).toEqual([
    'rest: POST /v1/messages (sendMessage) no longer gives body',
    'mcp: send_message now needs to',
    'dialects: aim: GET /api/rooms is gone',
    'client: GuildhallClient.events is gone',
    'client: type ClientOptions no longer takes retries',
    'commands: guildhall events no longer takes -f',
    'settings: GUILDHALL_REGISTRATION no longer takes invite as value',
    'settings: PORT may now give 4001 as default',
    `migrations: ${firstMigration} may now give edited as checksum`,
  ]);
});

const object = (properties, required = []) => ({ type: 'object', properties, required });
const text = { type: 'string' };
const textOrNull = { type: ['string', 'null'] };
const NOTHING = object({});

test.each([
  ['a new optional input', [NOTHING], [object({ a: text })], []],
  ['what a new optional object needs', [NOTHING], [object({ a: object({ b: text }, ['b']) })], []],
  ['a new result', [NOTHING], [NOTHING, object({ a: text })], []],
  [
    'a result that is never null now',
    [NOTHING, object({ a: textOrNull })],
    [NOTHING, object({ a: text })],
    [],
  ],
  ['a new required input', [NOTHING], [object({ a: text }, ['a'])], ['x now needs a']],
  [
    'a new required member of a list',
    [object({ a: { type: 'array', items: NOTHING } })],
    [object({ a: { type: 'array', items: object({ b: text }, ['b']) } })],
    ['x now needs a[].b'],
  ],
  ['a narrower input', [object({ a: {} })], [object({ a: text })], ['x no longer takes any as a']],
  [
    'a result that may be null now',
    [NOTHING, object({ a: text })],
    [NOTHING, object({ a: textOrNull })],
    ['x may now give null as a'],
  ],
])('%s', (_change, [inputThen, resultThen = NOTHING], [inputNow, resultNow = NOTHING], breaks) => {
  expect(breaksOf({ x: termsOf(inputThen, resultThen) }, { x: termsOf(inputNow, resultNow) })).toEqual(
    breaks,
  );
});

test('a field may be added to the schema, but not removed', () => {
  const [small, large] = ['type Query { a: Int }', 'type Query { a: Int, b: Int }'];
  expect(schemaBreaks(small, large)).toEqual([]);
  expect(schemaBreaks(large, small)).toEqual(['Query.b was removed.']);
});
