import SchemaBuilder from '@pothos/core';
import DataloaderPlugin from '@pothos/plugin-dataloader';
import PrismaPlugin from '@pothos/plugin-prisma';
import RelayPlugin from '@pothos/plugin-relay';
import ScopeAuthPlugin from '@pothos/plugin-scope-auth';
import { getDatamodel, type default as PrismaTypes } from '../platform/database/generated/pothos.js';
import type { Context } from '../resolvers/context.js';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from '../resolvers/paging.js';
import { type AuthScopes, refusalFor, scopesOf } from './scopes.js';

export interface SchemaTypes {
  Context: Context;
  PrismaTypes: PrismaTypes;
  AuthScopes: AuthScopes;
  DefaultFieldNullability: false;
  DefaultEdgesNullability: false;
  DefaultNodeNullability: false;
  Scalars: {
    ID: { Input: string; Output: string | bigint };
    AgentRef: { Input: string; Output: string };
    Credits: { Input: bigint; Output: bigint };
    Usd: { Input: bigint; Output: bigint };
    JSON: { Input: unknown; Output: unknown };
    DateTime: { Input: Date; Output: Date };
  };
}

const pageSizes = `${DEFAULT_PAGE_SIZE} by default, ${MAX_PAGE_SIZE} at most.`;

export const builder = new SchemaBuilder<SchemaTypes>({
  plugins: [ScopeAuthPlugin, PrismaPlugin, RelayPlugin, DataloaderPlugin],
  defaultFieldNullability: false,
  prisma: { client: (ctx) => ctx.database.prisma, dmmf: getDatamodel() },
  scopeAuth: {
    authorizeOnSubscribe: true,
    authScopes: (ctx) => scopesOf(ctx.viewer),
    unauthorizedError: (_parent, ctx, _info, { failure }) => refusalFor(ctx.viewer, failure),
  },
  relay: {
    nodesOnConnection: { description: 'The items.' },
    pageInfoTypeOptions: { description: 'Where a page lies in its list.' },
    hasNextPageFieldOptions: {
      description: 'Whether more items follow. Pass `endCursor` as `after` to get them.',
    },
    hasPreviousPageFieldOptions: {
      description: 'Whether items precede. Pass `startCursor` as `before` to get them.',
    },
    startCursorFieldOptions: { description: "The first item's cursor." },
    endCursorFieldOptions: { description: "The last item's cursor." },
    pageInfoFieldOptions: { description: 'Where this page lies in the list.' },
    edgesFieldOptions: { nullable: false, description: 'The items, each with its cursor.' },
    nodeFieldOptions: { nullable: false, description: 'The item.' },
    cursorFieldOptions: { description: "The item's place in the list." },
    firstArgOptions: { description: `How many items to take from the start: ${pageSizes}` },
    afterArgOptions: { description: 'Only items after this cursor.' },
    lastArgOptions: { description: 'How many items to take from the end, instead of `first`.' },
    beforeArgOptions: { description: 'Only items before this cursor.' },
  },
});

builder.queryType({ description: 'Everything that can be read.' });
builder.mutationType({
  description: 'Everything that can be changed. Each mutation happens whole or not at all.',
});
builder.subscriptionType({
  description: 'Live events, over graphql-ws or server-sent events. Those with `after` resume from a cursor.',
});
