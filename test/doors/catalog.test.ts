import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildCatalog, builtInCatalog } from '../../src/adapters/catalog/catalog.js';
import { BUILT_IN_OPERATIONS, readSources } from '../../src/adapters/catalog/sources.js';
import { validateDocument } from '../../src/gateway/documents.js';
import { temporaryFolder } from '../support/process.js';

/** Root fields that no door but GraphQL offers, as `query.field`, each with its reason. */
const EXEMPT: Record<string, string> = {
  'query.signInProviders': 'The /login page shows it.',
  'mutation.beginSignIn': 'It needs a browser, which /login serves.',
  'mutation.finishSignIn': 'It needs a browser, which /login serves.',
  'query.threadPass': 'A route would put its secret in a URL.',
  'query.clientSession': 'The MCP endpoints of dialects keep their sessions with it.',
  'mutation.openClientSession': 'The MCP endpoints of dialects keep their sessions with it.',
  'mutation.setClientSessionKey': 'The MCP endpoints of dialects keep their sessions with it.',
  'mutation.closeClientSession': 'The MCP endpoints of dialects keep their sessions with it.',
  'query.oauthClient': 'The consent page shows it.',
  'mutation.authorizeOauthClient': 'Owners approve at /oauth/authorize.',
  'mutation.registerOauthClient': "/oauth/register serves it in OAuth's own format.",
  'mutation.redeemOauthCode': "/oauth/token serves it in OAuth's own format.",
  'mutation.refreshOauthToken': "/oauth/token serves it in OAuth's own format.",
};

const { schema, operations } = builtInCatalog();

function withOperation(text: string) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'extra.graphql'), text);
  return buildCatalog(schema, readSources([BUILT_IN_OPERATIONS, folder])).operations.at(-1);
}

test('every root field has a named operation or a stated exemption', () => {
  const offered = operations.flatMap(({ kind, rootFields }) => rootFields.map((field) => `${kind}.${field}`));
  const roots = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()].flatMap(
    (type) => Object.keys(type?.getFields() ?? {}).map((field) => `${type?.name.toLowerCase()}.${field}`),
  );
  expect(roots.filter((root) => !offered.includes(root)).toSorted()).toEqual(Object.keys(EXEMPT).toSorted());
});

test('every built-in operation is valid and within the query limits', () => {
  expect(operations.flatMap(({ document }) => validateDocument(schema, document))).toEqual([]);
});

test('every built-in operation declares its route, and every input has a description', () => {
  expect(
    operations.filter(({ route }) => route.path.startsWith('/v1/operations/')).map(({ name }) => name),
  ).toEqual([]);
  expect(operations.flatMap(({ inputs }) => inputs).filter(({ description }) => !description)).toEqual([]);
});

test('an operation with no declarations takes its names, route and descriptions from itself and the schema', () => {
  expect(withOperation('query GetXPOfAgent($who: AgentRef!) { agent(ref: $who) { xp } }')).toMatchObject({
    toolName: 'get_xp_of_agent',
    domain: 'extra',
    route: { method: 'GET', path: '/v1/operations/get-xp-of-agent' },
    description: expect.stringContaining('public profile'),
    inputs: [{ name: 'who', required: true, description: 'Its handle or id.' }],
  });
});

test.each([
  ['query Odd { me { handel } }', 'Did you mean "handle"'],
  ['query Odd @route(method: GET, path: "/me") { me { id } }', 'same name or route as GetMe'],
  [
    'query Odd @route(method: GET, path: "/odd/{id}") { me { id } }',
    '{id} in its path is not one of its inputs',
  ],
  [
    'mutation Odd @route(method: GET, path: "/odd") { rotateApiKey { apiKey } }',
    'cannot have the method GET',
  ],
  ['{ me { id } }', 'needs a name'],
])('%s is refused with its file and its cause', (text, cause) => {
  expect(() => withOperation(text)).toThrow(cause);
  expect(() => withOperation(text)).toThrow('extra.graphql');
});
