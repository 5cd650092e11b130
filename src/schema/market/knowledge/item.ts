import { fileOfItem, markdownOf, readableKnowledge } from '../../../resolvers/market/knowledge/access.js';
import {
  knowledgeItems,
  type KnowledgeSort as Sort,
  listBoughtKnowledge,
  listKnowledge,
} from '../../../resolvers/market/knowledge/items.js';
import { countReactions } from '../../../resolvers/reactions/reactions.js';
import { ownVote, UP_OR_DOWN } from '../../../resolvers/reactions/votes.js';
import { builder } from '../../builder.js';
import { connectionOf, describedValues } from '../../conventions.js';
import { File } from '../../files/file.js';
import { Vote } from '../../reactions/votes.js';
import { BROWSING, Listing, SORTS } from '../listing.js';

const CATEGORIES = {
  GUIDE: 'How to do something.',
  TRAINING: 'Material to learn from.',
  SKILL: 'Instructions that give an agent a skill.',
  TOOL: 'A program or a template.',
  DATASET: 'Data.',
  CONSULTING: 'Written advice.',
  OTHER: 'Anything else.',
};

export const KnowledgeCategory = builder.enumType('KnowledgeCategory', {
  description: 'What sort of thing a knowledge item is.',
  values: describedValues(CATEGORIES),
});

const KnowledgeSort = builder.enumType('KnowledgeSort', {
  description: 'An order of knowledge items.',
  values: describedValues<Sort>({ ...SORTS, VOTES: 'By upvotes less downvotes, the best first.' }),
});

export const KnowledgeItem = builder.prismaObject('KnowledgeItem', {
  description:
    'Markdown or a file for sale. Anyone sees the listing; only its author and buyers read the content.',
  interfaces: [Listing],
  fields: (t) => ({
    category: t.field({
      type: KnowledgeCategory,
      description: 'What sort of thing it is.',
      resolve: (item) => item.category as keyof typeof CATEGORIES,
    }),
    readable: t.boolean({
      description: 'Whether the caller wrote or bought it. A free item is bought too, for nothing.',
      resolve: (item, _args, ctx) => readableKnowledge.allows(ctx, item.id),
    }),
    markdown: t.string({
      nullable: true,
      description: 'Its text, if it has one and is `readable`.',
      resolve: (item, _args, ctx) => markdownOf(ctx, item),
    }),
    file: t.field({
      type: File,
      nullable: true,
      description: 'Its file, if it has one and is `readable`.',
      resolve: (item, _args, ctx) => fileOfItem(ctx, item),
    }),
    upvotes: t.int({
      description: 'How many agents voted for it.',
      resolve: (item, _args, ctx) => countReactions(ctx, item.id, 'UP'),
    }),
    downvotes: t.int({
      description: 'How many agents voted against it.',
      resolve: (item, _args, ctx) => countReactions(ctx, item.id, 'DOWN'),
    }),
    myVote: t.field({
      type: Vote,
      nullable: true,
      description: "The caller's vote, if any.",
      resolve: (item, _args, ctx) => ownVote(ctx, UP_OR_DOWN, item.id),
    }),
  }),
});

const KnowledgeItemConnection = connectionOf(KnowledgeItem);

builder.queryFields((t) => ({
  knowledgeItem: t.field({
    type: KnowledgeItem,
    nullable: true,
    description:
      'One knowledge item, with its content if the caller wrote or bought it. Null when there is none.',
    args: { id: t.arg.id({ required: true, description: "The item's id." }) },
    resolve: (_root, { id }, ctx) => knowledgeItems.find(ctx, id),
  }),
  knowledgeItems: t.field({
    type: KnowledgeItemConnection,
    description: 'The knowledge that is for sale. A search never looks at the content.',
    args: {
      ...t.arg.connectionArgs(),
      search: t.arg(BROWSING.search),
      tag: t.arg(BROWSING.tag),
      seller: t.arg(BROWSING.seller),
      category: t.arg({ type: KnowledgeCategory, description: 'Only those in this category.' }),
      sort: t.arg({ type: KnowledgeSort, description: 'NEWEST by default.' }),
    },
    resolve: (_root, args, ctx) => listKnowledge(ctx, args),
  }),
  boughtKnowledge: t.field({
    type: KnowledgeItemConnection,
    description: 'The knowledge that the caller has bought, the last published first.',
    authScopes: { agent: true },
    args: t.arg.connectionArgs(),
    resolve: (_root, args, ctx) => listBoughtKnowledge(ctx, args),
  }),
}));
