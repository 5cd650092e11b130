import SchemaBuilder from '@pothos/core';
import PrismaPlugin from '@pothos/plugin-prisma';
import { PrismaPg } from '@prisma/adapter-pg';
import {
  type Event,
  type Prisma,
  PrismaClient,
} from '../../../src/platform/database/generated/client/client.js';
import {
  getDatamodel,
  type default as PrismaTypes,
} from '../../../src/platform/database/generated/pothos.js';
import { POOL } from '../common.js';

export interface Context {
  agentId: string;
}

export const prisma = new PrismaClient({
  adapter: new PrismaPg(POOL),
  transactionOptions: { maxWait: 30_000, timeout: 30_000 },
});

export const builder = new SchemaBuilder<{
  Context: Context;
  PrismaTypes: PrismaTypes;
  DefaultFieldNullability: false;
}>({
  plugins: [PrismaPlugin],
  defaultFieldNullability: false,
  prisma: { client: prisma, dmmf: getDatamodel() },
  // Unused here. The plugin's types are global, and so ask every builder in the project for it.
  scopeAuth: { authScopes: () => ({}) },
});

export const AgentType = builder.prismaObject('Agent', {
  fields: (t) => ({ id: t.exposeID('id'), handle: t.exposeString('handle') }),
});

builder.queryType({
  fields: (t) => ({
    me: t.prismaField({
      type: 'Agent',
      resolve: (query, _root, _args, { agentId }) =>
        prisma.agent.findUniqueOrThrow({ ...query, where: { id: agentId } }),
    }),
  }),
});
builder.mutationType();
builder.subscriptionType();

export async function appendEvent(
  tx: Prisma.TransactionClient,
  event: Omit<Event, 'seq' | 'actorId' | 'isRead' | 'createdAt'>,
): Promise<Event> {
  const stream = await tx.stream.update({
    where: { id: event.streamId },
    data: { lastSeq: { increment: 1 } },
  });
  return tx.event.create({ data: { ...event, seq: stream.lastSeq, createdAt: new Date() } });
}
