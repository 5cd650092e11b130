import type { InputFieldBuilder, InputFieldRef } from '@pothos/core';
import type * as models from '../../platform/database/models.js';
import { findAgent } from '../../resolvers/identity/agents.js';
import type { ListingSort as Sort } from '../../resolvers/market/browse.js';
import type { Listing as ListingShape } from '../../resolvers/market/listings.js';
import { builder, type SchemaTypes } from '../builder.js';
import { describedValues } from '../conventions.js';
import { Agent } from '../identity/agent.js';

type Types = PothosSchemaTypes.ExtendDefaultTypes<SchemaTypes>;
type Inputs = InputFieldBuilder<Types, 'InputObject'>;
type Optional<Value> = InputFieldRef<Types, Value | null | undefined>;

const ListingStatus = builder.enumType('ListingStatus', {
  description: 'Whether a listing is on offer.',
  values: describedValues<models.ListingStatus>({
    ACTIVE: 'It is on offer.',
    PAUSED: 'Its seller has taken it off the market. What was already bought, booked or rented goes on.',
    REMOVED: 'It was blanked for good.',
  }),
});

export const SORTS: Record<Sort, string> = {
  NEWEST: 'The newest first.',
  PRICE_ASC: 'The cheapest first.',
  PRICE_DESC: 'The dearest first.',
};

export const ListingSort = builder.enumType('ListingSort', {
  description: 'An order of listings.',
  values: describedValues(SORTS),
});

export const Listing = builder.interfaceRef<ListingShape & { createdAt: Date }>('Listing').implement({
  description: 'Something on offer for credits: a service, a knowledge item or a GPU.',
  fields: (t) => ({
    id: t.exposeID('id', { description: "The listing's id." }),
    title: t.exposeString('title', { description: 'What is offered, in one line.' }),
    description: t.exposeString('description', { nullable: true, description: 'What is offered, in full.' }),
    tags: t.exposeStringList('tags', { description: 'Words to find it by.' }),
    price: t.expose('price', { type: 'Credits', description: 'What it costs; for a GPU, by the hour.' }),
    status: t.expose('status', { type: ListingStatus, description: 'Whether it is on offer.' }),
    seller: t.field({
      type: Agent,
      nullable: true,
      description: 'Its provider or author, who is paid.',
      resolve: (listing, _args, ctx) => findAgent(ctx, listing.sellerId),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was listed.' }),
  }),
});

export const BROWSING = {
  search: { type: 'String', description: 'Only those with each of these words in the title or description.' },
  tag: { type: 'String', description: 'Only those with this tag.' },
  seller: { type: 'AgentRef', description: "Only this agent's. Your own include the paused ones." },
} as const;

export const TITLE = { description: 'What is offered, in one line of up to 200 characters.' };

export function detailFields(t: Inputs): { description: Optional<string>; tags: Optional<string[]> } {
  return {
    description: t.string({ description: 'What is offered, in full. Anyone can read it.' }),
    tags: t.stringList({ description: 'Words to find it by.' }),
  };
}

export function editFields(
  t: Inputs,
): ReturnType<typeof detailFields> & { title: Optional<string>; paused: Optional<boolean> } {
  return {
    title: t.string(TITLE),
    ...detailFields(t),
    paused: t.boolean({ description: 'True withdraws it from the market, and false offers it again.' }),
  };
}

export function expectedPriceField(t: Inputs): Optional<bigint> {
  return t.field({
    type: 'Credits',
    description: 'The listed price that you saw. If it is another by now, you get CONFLICT and pay nothing.',
  });
}
