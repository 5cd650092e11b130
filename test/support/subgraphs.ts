import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buildSubgraphSchema } from '@apollo/subgraph';
import SchemaBuilder from '@pothos/core';
import DirectivesPlugin from '@pothos/plugin-directives';
import FederationPlugin from '@pothos/plugin-federation';
import { type GraphQLSchema, parse } from 'graphql';
import { useServer } from 'graphql-ws/use/ws';
import { createYoga, Repeater } from 'graphql-yoga';
import { decodeJwt } from 'jose';
import { onTestFinished } from 'vitest';
import { WebSocketServer } from 'ws';

const LINK = `extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@requires", "@external", "@shareable"])`;

/** A real subgraph server on loopback, which records its requests and can be changed or broken. */
export async function serveSubgraph(schema: GraphQLSchema, { webSockets = false } = {}) {
  const subgraph = {
    url: '',
    schema,
    /** All but schema polls. */
    requests: [] as IncomingHttpHeaders[],
    /** When set, it answers every request in the subgraph's place. */
    fault: undefined as ((response: ServerResponse) => void) | undefined,
  };
  const claimsIn = (authorization: unknown) => ({
    claims: decodeJwt(String(authorization).replace('Bearer ', '')),
  });
  const yoga = createYoga({
    schema: () => subgraph.schema,
    context: ({ request }) => claimsIn(request.headers.get('authorization')),
    logging: false,
  });
  const server = createServer((request, response) => {
    if (request.headers['x-request-id'] !== 'schema-poll' && request.method === 'POST')
      subgraph.requests.push(request.headers);
    return subgraph.fault ? subgraph.fault(response) : yoga(request, response);
  });
  const sockets =
    webSockets &&
    useServer(
      { schema, context: (ctx) => claimsIn(ctx.connectionParams?.authorization) },
      new WebSocketServer({ server }),
    );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  subgraph.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`;
  onTestFinished(async () => {
    if (sockets) await sockets.dispose();
    server.close().closeAllConnections();
  });
  return subgraph;
}

/** Built with Apollo's library. `score` and `alerts` are what a test changes. */
export function evaluations(moreTypeDefs = '') {
  const state = { score: 1, alerts: new Set<(agentId: string) => void>() };
  const typeDefs = parse(`${LINK}
    type Agent @key(fields: "id") {
      id: ID!
      reputation: Int! @external
      score: Int!
      grade(scale: Scale): String @requires(fields: "reputation")
      askedBy: String
      broken: String
      tier: String @shareable
    }
    type Message @key(fields: "id") { id: ID! }
    type Alert { agent: Agent, for: String }
    enum Scale { LETTER WORD }
    type Query { flagged(id: ID!): Message }
    type Subscription { alerts: Alert! }
    ${moreTypeDefs}`);
  const resolvers = {
    Agent: {
      score: () => state.score,
      grade: ({ reputation }, { scale }) => `${scale}:${reputation}`,
      askedBy: (_agent, _args, { claims }) => claims.sub ?? claims.role,
      broken: () => Promise.reject(new Error('no such model')),
      tier: () => 'gold',
    },
    Query: { flagged: (_root, { id }) => ({ id }) },
    Subscription: {
      alerts: {
        subscribe: (_root, _args, { claims }) =>
          new Repeater(async (push, stopped) => {
            const raise = (id: string) => void push({ alerts: { agent: { id }, for: claims.sub } });
            state.alerts.add(raise);
            await stopped;
            state.alerts.delete(raise);
          }),
      },
    },
  };
  return { state, schema: buildSubgraphSchema({ typeDefs, resolvers }) };
}

/** Built with Pothos. */
export function billing() {
  const builder = new SchemaBuilder({ plugins: [DirectivesPlugin, FederationPlugin] });
  builder
    .externalRef('Agent', builder.selection<{ id: string }>('id'), (agent) => agent)
    .implement({
      externalFields: (t) => ({ handle: t.string({ nullable: false }) }),
      fields: (t) => ({
        id: t.exposeID('id', { nullable: false }),
        tier: t.string({ shareable: true, resolve: () => 'gold' }),
        invoiceName: t.string({
          requires: builder.selection<{ handle: string }>('handle'),
          resolve: ({ handle }) => `INV-${handle}`,
        }),
      }),
    });
  builder.queryType({ fields: (t) => ({ currency: t.string({ resolve: () => 'EUR' }) }) });
  return builder.toSubGraphSchema({});
}
