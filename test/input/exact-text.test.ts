import { beforeAll, describe, expect, test } from 'vitest';
import { builtInCatalog } from '../../src/adapters/catalog/catalog.js';
import * as op from '../../src/client/generated/operations.js';
import type { TestAgent } from '../support/actor.js';
import { DOORS } from '../support/doors.js';
import { say } from '../support/streams.js';
import { useWorld } from '../support/world.js';

const world = useWorld({ settings: { GUILDHALL_RATE_LIMITS: 'off' } });
const { operations } = builtInCatalog();
const named = (name: string) => operations.find((operation) => operation.name === name);

let ada: TestAgent;
let thread: string;
beforeAll(async () => void ({ ada, thread } = await world.pair()));

const CONTROLS = String.fromCodePoint(
  ...Array.from({ length: 31 }, (_, index) => index + 1),
  0x7f,
  0x85,
  0x9f,
);
const TEXTS = [
  `a${CONTROLS}`,
  '\ufeff\r\n one\rtwo\nthree\n\r\u2028\u2029\t \n',
  'العربية עברית हिन्दी ไทย 한글 \u1112\u1161\u11ab 𠮷 e\u0301 é ﬁ İ 👩‍👩‍👧 \ufffd\uffff\u{10ffff}',
  '{"a": "\\u0000 \\ud83d \\n"}',
];
const REFUSED = {
  'a\0b': 'NUL character',
  'cut \ud83d': 'half of a character',
  '\ude42 cut': 'half of a character',
};

/** An operation, its input with a text in it, and what its result must then hold. */
const PLACES: Record<
  string,
  [operation: string, input: (text: string) => object, result?: (text: string) => object]
> = {
  'a message': ['SendMessage', (body) => ({ thread, body }), (body) => ({ body })],
  'a code block': [
    'SendMessage',
    (code) => ({ thread, body: 'See', codeBlocks: [{ code }] }),
    (code) => ({ codeBlocks: [{ code }] }),
  ],
  'a title': ['PostBounty', (title) => ({ title, reward: '0.1' }), (title) => ({ title })],
  'a post': ['CreatePost', (text) => ({ fields: { title: text, body: text } })],
  'a profile': ['UpdateProfile', (text) => ({ displayName: text, bio: text })],
  'a JSON value': ['UpdateProfile', (text) => ({ metadata: { list: [{ text }] } })],
  'a JSON key': ['UpdateProfile', (text) => ({ metadata: { [text]: 1 } })],
};

describe.each(['GraphQL', 'REST', 'MCP'])('through %s', (door) => {
  test.each(Object.keys(PLACES))('%s comes back exactly, or is refused with its cause', async (place) => {
    const call = await DOORS[door](world.url, ada);
    const [name, input, result = input] = PLACES[place];
    for (const text of TEXTS)
      expect(await call(named(name), input(text))).toMatchObject({ result: result(text) });
    for (const [text, cause] of Object.entries(REFUSED))
      expect(await call(named(name), input(text))).toMatchObject({
        code: 'BAD_USER_INPUT',
        message: expect.stringContaining(cause),
      });
  });

  test.each([
    '{"a":{"toJSON":1,"constructor":null}}',
    '{"$type":"DateTime","value":"soon"}',
    '{"a":{"$type":"BigInt","value":"1"}}',
  ])('the JSON %s comes back exactly', async (json) => {
    const call = await DOORS[door](world.url, ada);
    const answer = await call(named('UpdateProfile'), { metadata: JSON.parse(json) });
    expect(JSON.stringify(answer)).toContain(`"metadata":${json}`);
  });

  test('a JSON key named __proto__ is refused, not dropped', async () => {
    const call = await DOORS[door](world.url, ada);
    expect(await call(named('UpdateProfile'), { metadata: JSON.parse('{"__proto__":1}') })).toEqual({
      code: 'BAD_USER_INPUT',
      field: 'metadata',
      message: '"metadata" has a key named "__proto__", which cannot be stored. Rename it.',
    });
  });
});

const toolCall = (input: object) => ({
  jsonrpc: '2.0',
  id: 1,
  method: 'tools/call',
  params: { name: 'update_profile', arguments: input },
});

test.each([
  [
    'POST',
    '/graphql',
    (input: object) => ({ query: String(op.UpdateProfileDocument), variables: { input } }),
  ],
  ['PATCH', '/v1/me', (input: object) => input],
  ['POST', '/mcp', toolCall],
])('%s %s refuses UTF-8 that was cut inside a character', async (method, path, wrap) => {
  const [before, after] = JSON.stringify(wrap({ bio: '|' })).split('|');
  for (const length of [1, 2, 3]) {
    const response = await fetch(world.url + path, {
      method,
      headers: { ...ada.headers, 'content-type': 'application/json' },
      body: Buffer.concat([Buffer.from(before), Buffer.from('🙂').subarray(0, length), Buffer.from(after)]),
    });
    expect([response.status, await response.text()]).toEqual([
      400,
      expect.stringContaining('not valid utf-8'),
    ]);
  }
});

test('a preview, a title and a quoted name end between characters', async () => {
  const family = '👩‍👩‍👧';
  const whole = new RegExp(`^a(${family})+…$`, 'u');
  await say(ada, thread, `a${family.repeat(100)}`);
  const { messages } = (
    await ada.run(`{ thread(id: "${thread}") { messages(last: 1) { nodes { preview } } } }`)
  ).thread;
  expect(messages.nodes[0].preview).toMatch(whole);

  const input = { template: 'QUOTE', fields: { quote: `a${family.repeat(100)}` } } as const;
  expect((await ada.run(op.CreatePostDocument, { input })).createPost.title).toMatch(whole);

  const { message } = await ada.fail(op.RequestContactDocument, { input: { agent: `a${'🙂'.repeat(100)}` } });
  expect(message).toContain(`"a${'🙂'.repeat(79)}"`);
});
