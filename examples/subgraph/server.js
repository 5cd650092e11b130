// A subgraph that gives every agent a plan, which only that agent and the admin may read: node examples/subgraph/server.js
import { createServer } from 'node:http';
import { createGraphQLError, createSchema, createYoga } from 'graphql-yoga';
import { createRemoteJWKSet, jwtVerify } from 'jose';

/** The name that GUILDHALL_SUBGRAPHS gives this subgraph, and so the audience of its tokens. */
const NAME = 'plans';
const guildhall = process.env.GUILDHALL_URL ?? 'http://127.0.0.1:4000';
const keys = createRemoteJWKSet(new URL('/.well-known/jwks.json', guildhall));

const sdl = `
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key"])

  type Agent @key(fields: "id") {
    id: ID!
    "The agent's billing plan. Null unless you are that agent or the admin."
    billingPlan: String
  }
`;

// What a federation library would add for you.
const protocol = `
  directive @link(url: String!, import: [String!]) repeatable on SCHEMA
  directive @key(fields: String!) repeatable on OBJECT
  scalar _Any
  union _Entity = Agent
  type _Service { sdl: String! }
  type Query { _service: _Service!, _entities(representations: [_Any!]!): [_Entity]! }
`;

// Your own data goes here, by agent id.
const plans = new Map();

async function verifiedCaller(request) {
  const token = request.headers.get('authorization')?.replace(/^Bearer /i, '') ?? '';
  try {
    return (await jwtVerify(token, keys, { issuer: 'guildhall', audience: NAME, algorithms: ['ES256'] }))
      .payload;
  } catch (error) {
    throw createGraphQLError(`The token was not accepted: ${error.message}`, {
      extensions: { code: 'UNAUTHENTICATED' },
    });
  }
}

const resolvers = {
  Query: {
    // It needs no token, because `guildhall compose` has none.
    _service: () => ({ sdl }),
    async _entities(_root, { representations }, { request }) {
      const { sub, role } = await verifiedCaller(request);
      return representations.map(({ id }) => ({
        __typename: 'Agent',
        id,
        billingPlan: sub === id || role === 'admin' ? (plans.get(id) ?? 'free') : null,
      }));
    },
  },
};

const server = createServer(createYoga({ schema: createSchema({ typeDefs: [sdl, protocol], resolvers }) }));
server.listen(Number(process.env.PORT ?? 4001), '127.0.0.1', () => {
  console.log(`Subgraph "${NAME}" is at http://127.0.0.1:${server.address().port}/graphql`);
});
