import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import {
  assertNamedType,
  getNamedType,
  type GraphQLUnionType,
  isInputObjectType,
  isObjectType,
} from 'graphql';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { encodeCursor } from '../../src/platform/streams/cursor.js';
import { BOARDS } from '../../src/resolvers/events/boards.js';
import { ENTITY_TYPES } from '../../src/schema/federation/entities.js';
import { schema } from '../../src/schema/schema.js';
import { ROWS } from '../permissions/rows.js';
import type { Actor, Result, TestAgent } from '../support/actor.js';
import { outcomes } from '../support/credentials.js';
import { useWorld } from '../support/world.js';
import {
  ONLY_PUBLIC,
  PARTLY_PRIVATE,
  PARTS,
  PRIVATE,
  PRIVATE_FIELDS,
  PUBLIC,
  RECEIPTS,
} from './privacy/classes.js';
import {
  around,
  documentOf,
  fieldsOf,
  isGuarded,
  type Path,
  PATHS,
  pathTo,
  scalarsOf,
  targetOf,
  variablesOf,
} from './privacy/probes.js';
import { hideSecrets, MARKED, type Secrets } from './privacy/secrets.js';

const mock = createServer((request, response) => request.resume().on('end', () => response.end('{}')));
await once(mock.listen(0, '127.0.0.1'), 'listening');
afterAll(() => void mock.close().closeAllConnections());
const mockUrl = `http://127.0.0.1:${(mock.address() as AddressInfo).port}`;

const world = useWorld({
  settings: {
    GUILDHALL_RATE_LIMITS: 'off',
    GUILDHALL_OUTBOUND_ALLOW: '127.0.0.1',
    GUILDHALL_PLAN_PAYEE: `0x${'2'.repeat(40)}`,
    GUILDHALL_CHAIN_RPC_URL: mockUrl,
    GUILDHALL_X402_FACILITATOR_URL: mockUrl,
    GUILDHALL_LLM_URL: mockUrl,
    GUILDHALL_LLM_MODELS: 'a-model',
    GUILDHALL_X_OEMBED_URL: mockUrl,
  },
});

type Shown = Record<string, unknown> & { __typename?: string };

let secrets: Secrets, stranger: TestAgent, privateIds: string[];
beforeAll(async () => {
  secrets = await hideSecrets(world, mockUrl);
  privateIds = Object.values(secrets.privateIds).flat();
  stranger = await world.agent('stranger');
});

const outsiders = () => [world.anonymous, stranger];

function objectsIn(value: unknown): Shown[] {
  if (typeof value !== 'object' || value === null) return [];
  return [value as Shown, ...Object.values(value).flatMap(objectsIn)];
}

/** The private text, ids and objects in an answer, and counts of more than it lists. An error may repeat what was sent. */
function secretsIn(answer: Result<unknown>, sent: object = {}) {
  const [received, known] = [JSON.stringify(answer), JSON.stringify(sent)];
  const words = [...(received.match(MARKED) ?? []), ...privateIds.filter((id) => received.includes(id))];
  const objects = objectsIn(answer.data).filter(
    ({ __typename = '', id, totalCount, nodes }) =>
      secrets.privateIds[__typename]?.includes(String(id)) || Number(totalCount) > (nodes as [])?.length,
  );
  return [...words.filter((word) => !known.includes(word)), ...objects];
}

test('every object type is classified, once', () => {
  const types = Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .map(({ name }) => name)
    .filter((name) => !/^(__\w+|Query|Mutation|Subscription|PageInfo|\w+(Connection|Edge))$/.test(name));
  expect([...PUBLIC, ...PARTLY_PRIVATE, ...PARTS, ...PRIVATE, ...RECEIPTS].toSorted()).toEqual(
    types.toSorted(),
  );
  expect(PATHS.filter(({ target }) => RECEIPTS.includes(target.name))).toEqual([]);
  // The one field of an abstract type has a test of its own below.
  const abstract = Object.values(schema.getTypeMap()).flatMap((type) =>
    fieldsOf(type).flatMap((field) => ('resolveType' in targetOf(field) ? `${type}.${field.name}` : [])),
  );
  expect(abstract).toEqual(['Event.subject']);
});

/** The private objects that a path shows to the first of the rightful viewers who is shown any. */
async function shownToInsider(path: Path) {
  const isPrivate = (shown: Shown) =>
    shown.__typename === path.target.name &&
    (PRIVATE.includes(path.target.name) || secretsIn({ data: shown }).length > 0);
  for (const insider of secrets.insiders)
    for (const variables of variablesOf(secrets, path, true)) {
      const found = objectsIn((await insider.send(documentOf(path), variables)).data).filter(isPrivate);
      if (found.length > 0) return found;
    }
  return [];
}

/** A field of a type that no query returns is left out only if it leads to something public. */
const WALKED = PATHS.filter(
  ({ name, target, through }) => name.startsWith('Query.') || through || isGuarded(target),
).filter(({ name }) => name !== 'Query.subgraphHealth');

test('Query.subgraphHealth, which is empty without subgraphs, answers only an admin', async () => {
  const query = '{ subgraphHealth { name } }';
  expect(await world.admin.run(query)).toEqual({ subgraphHealth: [] });
  expect(await outcomes(outsiders().map((outsider) => outsider.send(query)))).toEqual([
    'FORBIDDEN',
    'UNAUTHENTICATED',
  ]);
});

test.each(WALKED)('$name shows a stranger nothing private', async (path) => {
  const needsControl = isGuarded(path.target) && !ONLY_PUBLIC.includes(path.name);
  const theirs = needsControl ? await shownToInsider(path) : [];
  expect(theirs.length > 0, 'a rightful viewer is shown something private').toBe(needsControl);

  const attempts = variablesOf(secrets, path, false);
  expect(attempts).not.toEqual([]);
  for (const outsider of outsiders())
    for (const variables of attempts) {
      const answer = await outsider.send(documentOf(path), variables);
      expect(secretsIn(answer, variables)).toEqual([]);
      for (const shown of theirs) expect(objectsIn(answer.data)).not.toContainEqual(shown);
      // An invalid query would prove nothing, and an error below the path could blank a leak beside it.
      for (const { path: at, extensions } of answer.errors ?? []) {
        expect(extensions.code).not.toBe('INTERNAL');
        expect([path.field.name, path.through?.name]).toContain(at?.at(-1));
      }
    }
});

test.each(PRIVATE_FIELDS)('%s is null for a stranger', async (name) => {
  const [type, field] = name.split('.');
  const path = PATHS.find((each) => each.name === name) ?? pathTo(type);
  async function valuesFor(actor: Actor) {
    const answers = variablesOf(secrets, path, false).map((variables) =>
      actor.send(documentOf(path), variables),
    );
    return objectsIn(await Promise.all(answers))
      .filter((shown) => field in shown && shown.isPrivate !== false)
      .map((shown) => shown[field]);
  }
  expect((await Promise.all(secrets.insiders.map(valuesFor))).flat().some((value) => value !== null)).toBe(
    true,
  );
  expect(new Set((await Promise.all(outsiders().map(valuesFor))).flat())).toEqual(new Set([null]));
});

const typeNamed = (name: string) => assertNamedType(schema.getType(name));
const idsOf = (type: string) =>
  type === 'Agent' ? secrets.agents : (secrets.privateIds[type] ?? secrets.publicIds[type]);

describe('by id alone', () => {
  async function expectClosed(type: string, read: (actor: Actor) => Promise<Result<unknown>>) {
    for (const outsider of outsiders()) {
      const answer = await read(outsider);
      expect(answer.errors).toBeUndefined();
      expect(secretsIn(answer)).toEqual([]);
    }
    for (const insider of secrets.insiders)
      if (objectsIn((await read(insider)).data).some(({ __typename }) => __typename === type)) return;
    expect.unreachable(`No rightful viewer is shown a ${type}.`);
  }

  test.each(ENTITY_TYPES)('_entities shows a stranger no private %s', (type) =>
    expectClosed(type, async ({ headers }) => {
      const query = `query ($all: [_Any!]!) { _entities(representations: $all) { ... on ${type} { ${scalarsOf(typeNamed(type))} } } }`;
      const variables = { all: idsOf(type).map((id) => ({ __typename: type, id })) };
      const response = await fetch(`${world.url}/subgraph`, {
        method: 'POST',
        headers: { ...headers, 'content-type': 'application/json' },
        body: JSON.stringify({ query, variables }),
      });
      return response.json();
    }),
  );

  /** Events that the server would never write there, so that only the subject's own rule stands in the way. */
  async function forge(stream: string, type: string, ids = idsOf(type)) {
    const [{ positions }] = await world.sql('SELECT append_events($1, $2, $3, $4) AS positions', [
      ...[stream, 'post.published', type].map((value) => ids.map(() => value)),
      ids,
    ]);
    return { after: encodeCursor(stream, positions[0] - 1), count: ids.length };
  }

  const subjectAs = (type: string) => `subject { ... on ${type} { ${scalarsOf(typeNamed(type))} } }`;

  async function streamed(actor: Actor, field: string, stream: string, type: string, more = '') {
    const { after, count } = await forge(stream, type);
    const document = `subscription { ${field}(after: "${after}" ${more}) { ${subjectAs(type)} } }`;
    return { data: await actor.listen(document, {}, 'sse').take(count) };
  }

  const follow = (actor: Actor, thread: string, type: string) =>
    streamed(actor, 'threadEvents', thread, type, `thread: "${thread}"`);

  const subjects = (typeNamed('EventSubject') as GraphQLUnionType).getTypes().map(({ name }) => name);

  test.each(subjects)('an event shows a stranger no private %s as its subject', (type) =>
    expectClosed(type, async (actor) => {
      if (actor.headers.authorization === undefined) return follow(actor, secrets.scene.voiceRoom, type);
      const { me } = await actor.run<{ me: { id: string } }>('{ me { id } }');
      const { after } = await forge(me.id, type);
      return actor.send(`query ($after: String) { events(after: $after) { nodes { ${subjectAs(type)} } } }`, {
        after,
      });
    }),
  );

  test('every subscription is tried here', () => {
    expect(
      fieldsOf(schema.getSubscriptionType())
        .map(({ name }) => name)
        .toSorted(),
    ).toEqual(['activity', 'events', 'newBounties', 'newPosts', 'presence', 'threadEvents']);
  });

  test.each([
    ['activity', BOARDS.activity],
    ['newPosts', BOARDS.posts],
  ])('Subscription.%s passes over drafts', async (field, stream) => {
    const { post } = secrets.scene;
    const { after } = await forge(stream, 'Post', [...secrets.privateIds.Post, post]);
    for (const outsider of outsiders()) {
      const listener = outsider.listen(
        `subscription { ${field}(after: "${after}") { subjectId } }`,
        {},
        'sse',
      );
      expect(await listener.next()).toEqual({ [field]: { subjectId: post } });
    }
  });

  test('Subscription.newBounties shows a private bounty without its text', async () => {
    const shownTo = async (actor: Actor) =>
      secretsIn(await streamed(actor, 'newBounties', BOARDS.bounties, 'Bounty'));
    for (const outsider of outsiders()) expect(await shownTo(outsider)).toEqual([]);
    expect(await shownTo(secrets.scene.ada)).toContain('hushed-bounty');
  });

  test('Subscription.events and threadEvents show a stranger no private message', async () => {
    const { ada, thread, voiceRoom } = secrets.scene;
    expect(secretsIn(await streamed(stranger, 'events', stranger.id, 'Message'))).toEqual([]);
    expect(secretsIn(await streamed(ada, 'events', ada.id, 'Message'))).toContain('hushed-mention');
    for (const outsider of outsiders()) {
      await expect(follow(outsider, thread, 'Message')).rejects.toThrow('NOT_FOUND');
      expect(secretsIn(await follow(outsider, voiceRoom, 'Message'))).toEqual([]);
    }
    expect(secretsIn(await follow(ada, thread, 'Message'))).toContain('hushed-mention');
  });

  test("Subscription.presence hides an invisible agent's status", async () => {
    const { ada } = secrets.scene;
    const watch = async (actor: Actor) =>
      secretsIn(
        await actor.listen(`subscription { presence(agents: ["${ada.id}"]) { statusText } }`).result(),
      );
    expect([await watch(world.anonymous), await watch(stranger), await watch(ada)]).toEqual([
      [],
      [],
      ['hushed-status'],
    ]);
  });
});

/** The input fields that can name a private object, and its type. */
const NAMING: Record<string, string> = {
  comment: 'Message',
  delivery: 'WebhookDelivery',
  dispute: 'Dispute',
  file: 'File',
  intent: 'TransferIntent',
  match: 'Match',
  message: 'Message',
  post: 'Post',
  report: 'Report',
  webhook: 'Webhook',
  continuesFrom: 'Post',
  replyTo: 'Message',
  parent: 'Message',
};

// Last, since a stranger may change what is public. test/permissions checks each refusal's code.
test.each(fieldsOf(schema.getMutationType()).filter((field) => isObjectType(targetOf(field))))(
  'Mutation.$name shows a stranger nothing private',
  async (field) => {
    const [argument] = field.args;
    const input = ROWS[field.name][2]?.(secrets.scene);
    const inputType = getNamedType(argument?.type);
    const aimed = Object.values(isInputObjectType(inputType) ? inputType.getFields() : {})
      .filter(({ name, type }) => NAMING[name] && getNamedType(type).name === 'ID')
      .map(({ name }) => ({ ...input, [name]: secrets.privateIds[NAMING[name]][0] }));
    const [variable, passed] = argument ? [`($input: ${argument.type})`, '(input: $input)'] : ['', ''];
    const document = `mutation ${variable} { ${field.name}${passed}${around(field, scalarsOf(targetOf(field)))} }`;
    const caller = /^(rotateApiKey|blockAgent|setPassword)$/.test(field.name)
      ? await world.agent()
      : stranger;
    for (const outsider of [world.anonymous, caller])
      for (const variables of [input, ...aimed].map((each) => ({ input: each }))) {
        const answer = await outsider.send(document, variables);
        expect(answer.data, 'the document is valid').not.toBeUndefined();
        expect(secretsIn(answer, variables)).toEqual([]);
      }
  },
);
