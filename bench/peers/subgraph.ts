import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { buildSchema, type DocumentNode, execute, type ExecutionResult, parse } from 'graphql';
import { badgeOf, type SubgraphCounts } from '../support/subgraph.js';
import { announce } from './common.js';

const SDL = `
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key"])
  type Agent @key(fields: "id") { id: ID!, badge: String }`;

const schema = buildSchema(`
  scalar _Any
  union _Entity = Agent
  type _Service { sdl: String! }
  type Agent { id: ID!, badge: String }
  type Query { _service: _Service!, _entities(representations: [_Any!]!): [_Entity]! }`);

const rootValue = {
  _service: { sdl: SDL },
  _entities: ({ representations }: { representations: { id: string }[] }): object[] =>
    representations.map((agent) => ({ ...agent, badge: badgeOf(agent.id) })),
};

interface Operation {
  query: string;
  variables?: Record<string, unknown>;
}

const counts: SubgraphCounts = { polls: 0, requests: 0 };
const documents = new Map<string, DocumentNode>();

async function answer({ query, variables }: Operation): Promise<ExecutionResult> {
  counts[/\b_service\b/.test(query) ? 'polls' : 'requests']++;
  const document = documents.get(query) ?? parse(query);
  documents.set(query, document);
  return execute({ schema, document, rootValue, variableValues: variables });
}

await announce(
  createServer(async (request, response) => {
    const result = request.url === '/counts' ? counts : await answer((await json(request)) as Operation);
    response.setHeader('content-type', 'application/json').end(JSON.stringify(result));
  }),
);
