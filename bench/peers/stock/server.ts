import { createServer } from 'node:http';
import { GraphQLError } from 'graphql';
import { useServer } from 'graphql-ws/use/ws';
import { createYoga } from 'graphql-yoga';
import { WebSocketServer } from 'ws';
import { announce, keyHashOf } from '../common.js';
import { builder, type Context, prisma } from './builder.js';
import './bounties.js';
import './chat.js';
import './ledger.js';

async function contextFor(authorization: unknown): Promise<Context> {
  const key = await prisma.apiKey.findUnique({ where: { hash: keyHashOf(authorization) } });
  if (!key || key.revokedAt) throw new GraphQLError('Unknown key');
  return { agentId: key.agentId };
}

const schema = builder.toSchema();
const server = createServer(
  createYoga({ schema, context: ({ request }) => contextFor(request.headers.get('authorization')) }),
);
useServer(
  { schema, context: ({ connectionParams }) => contextFor(connectionParams?.authorization) },
  new WebSocketServer({ server, path: '/graphql' }),
);
await announce(server);
