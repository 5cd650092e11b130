import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { parse } from 'graphql';
import { createYoga } from 'graphql-yoga';
import { onTestFinished } from 'vitest';

const typeDefs = parse(`
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@requires", "@external"])
  type Agent @key(fields: "id") { id: ID!, handle: String! @external, greeting: String @requires(fields: "handle") }
  type Message @key(fields: "id") { id: ID! }
  type Query { flagged(id: ID!): Message }`);
const resolvers = {
  Agent: { greeting: ({ handle }) => `Dear ${handle}` },
  Query: { flagged: (_root, { id }) => ({ id }) },
};

/** Serves a subgraph that expects no token, for callers other than Guildhall's gateway. Returns its URL. */
export async function serveOpenSubgraph() {
  const server = createServer(
    createYoga({ schema: buildSubgraphSchema({ typeDefs, resolvers }), logging: false }),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`;
}
