import { once } from 'node:events';
import { createServer } from 'node:http';
import { buildSchema, execute, parse } from 'graphql';
import { expect, onTestFinished, test } from 'vitest';
import { buildCatalog } from '../../src/adapters/catalog/catalog.js';
import { mcpRoutes } from '../../src/adapters/mcp/routes.js';
import { listen, urlOf } from '../../src/gateway/http/listener.js';
import { parseConfig } from '../../src/platform/config/load.js';
import { Actor } from '../support/actor.js';
import { connect } from './support.js';

const schema = buildSchema(`
  scalar JSON
  type Poem { id: ID!, title: String, lines: [String!]!, extra: JSON }
  type Query { poem: Poem }
`);
const rootValue = { poem: { id: '1', title: null, lines: ['a'], extra: { 'a key of my own': 1 } } };

function catalogOf(source?: string) {
  const nodes = source ? parse(source).definitions : [];
  const operations = nodes.map((node) => ({ node, file: 'poems.graphql', domain: 'poems' }));
  return buildCatalog(schema, { operations, fragments: [] });
}

test('an operation added at run time is a tool at once, with its text marked', async () => {
  let catalog = catalogOf();
  const [route] = mcpRoutes({
    gateway: { execute: ({ document }) => execute({ schema, document, rootValue }) },
    catalog: () => catalog,
    config: parseConfig({}),
    stopping: new AbortController().signal,
  });
  const server = createServer((request, response) => route.handle(request, response, urlOf(request)));
  onTestFinished(() => once(server.close(), 'close'));
  const actor = new Actor(await listen(server, '127.0.0.1', 0));
  expect((await (await connect(actor)).listTools()).tools).toHaveLength(2);

  catalog = catalogOf('query GetPoem @everyday { poem { id title cursor: lines extra } }');
  const client = await connect(actor);
  expect((await client.listTools()).tools[0].name).toBe('get_poem');
  expect(await client.callTool({ name: 'get_poem' })).toMatchObject({
    _meta: { 'guildhall/agentText': ['cursor[]', 'extra'] },
  });
});
