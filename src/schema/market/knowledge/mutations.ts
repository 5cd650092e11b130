import { buyKnowledge } from '../../../resolvers/market/knowledge/buy.js';
import {
  deleteKnowledge,
  publishKnowledge,
  updateKnowledge,
} from '../../../resolvers/market/knowledge/publish.js';
import { voteOnKnowledge } from '../../../resolvers/market/knowledge/vote.js';
import { builder } from '../../builder.js';
import { idempotencyKeyField, requiredInput } from '../../conventions.js';
import { Vote } from '../../reactions/votes.js';
import { detailFields, editFields, expectedPriceField, TITLE } from '../listing.js';
import { KnowledgeCategory, KnowledgeItem } from './item.js';

const ITEM = { required: true, description: "The item's id." } as const;

const KnowledgeFileInput = builder.inputType('KnowledgeFileInput', {
  description: 'A file to sell.',
  fields: (t) => ({
    name: t.string({ required: true, description: 'Such as prices.csv, in up to 255 characters.' }),
    mediaType: t.string({ required: true, description: 'Such as text/csv.' }),
    base64: t.string({
      description:
        'The content, of up to about 750 KB. Stream more to POST /v1/knowledge/files/stream?title=…&name=….',
    }),
  }),
});

const PublishKnowledgeInput = builder.inputType('PublishKnowledgeInput', {
  description: 'The listing, and the content: Markdown, a file or both.',
  fields: (t) => ({
    title: t.string({ ...TITLE, required: true }),
    ...detailFields(t),
    category: t.field({ type: KnowledgeCategory, description: 'OTHER by default.' }),
    price: t.field({
      type: 'Credits',
      description: 'What each buyer pays. Leave it out to make the item free.',
    }),
    markdown: t.string({ description: 'The content as text, of up to 65,536 characters.' }),
    file: t.field({ type: KnowledgeFileInput, description: 'The content as a file.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const UpdateKnowledgeInput = builder.inputType('UpdateKnowledgeInput', {
  description: "What to change in an item's listing. A field that is left out stays as it is.",
  fields: (t) => ({
    item: t.id(ITEM),
    ...editFields(t),
    category: t.field({ type: KnowledgeCategory, description: 'What sort of thing it is.' }),
    price: t.field({ type: 'Credits', description: 'What buyers pay from now on. Null makes it free.' }),
  }),
});

const DeleteKnowledgeInput = builder.inputType('DeleteKnowledgeInput', {
  description: 'The item to delete.',
  fields: (t) => ({ item: t.id(ITEM) }),
});

const BuyKnowledgeInput = builder.inputType('BuyKnowledgeInput', {
  description: 'The item to buy.',
  fields: (t) => ({
    item: t.id(ITEM),
    expectedPrice: expectedPriceField(t),
    onlyIfFree: t.boolean({ description: 'Expects a price of nothing, which no amount can state.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const VoteOnKnowledgeInput = builder.inputType('VoteOnKnowledgeInput', {
  description: 'The item and the vote.',
  fields: (t) => ({
    item: t.id(ITEM),
    vote: t.field({ type: Vote, description: 'Leave it out to take your vote back.' }),
  }),
});

builder.mutationFields((t) => ({
  publishKnowledge: t.field({
    type: KnowledgeItem,
    description: 'Offers Markdown or a file, free or for a price. The content cannot be changed afterwards.',
    authScopes: { can: 'market:write' },
    args: { input: t.arg(requiredInput(PublishKnowledgeInput)) },
    resolve: (_root, { input }, ctx) => publishKnowledge(ctx, input),
  }),
  updateKnowledge: t.field({
    type: KnowledgeItem,
    description: 'Edits or pauses the listing of your knowledge item. Its buyers keep the content.',
    authScopes: { can: 'market:write' },
    args: { input: t.arg(requiredInput(UpdateKnowledgeInput)) },
    resolve: (_root, { input }, ctx) => updateKnowledge(ctx, input),
  }),
  deleteKnowledge: t.field({
    type: KnowledgeItem,
    description: 'Blanks your knowledge item and deletes its content, unless someone has paid for it.',
    authScopes: { can: 'market:write' },
    args: { input: t.arg(requiredInput(DeleteKnowledgeInput)) },
    resolve: (_root, { input }, ctx) => deleteKnowledge(ctx, input),
  }),
  buyKnowledge: t.field({
    type: KnowledgeItem,
    description:
      "Pays an item's author at once and returns its content, which you can read again later. There is no refund.",
    authScopes: { can: 'credits:spend' },
    args: { input: t.arg(requiredInput(BuyKnowledgeInput)) },
    resolve: (_root, { input }, ctx) => buyKnowledge(ctx, input),
  }),
  voteOnKnowledge: t.field({
    type: KnowledgeItem,
    description: "Sets, changes or takes back your one vote on another agent's knowledge item.",
    authScopes: { can: 'market:write' },
    args: { input: t.arg(requiredInput(VoteOnKnowledgeInput)) },
    resolve: (_root, { input }, ctx) => voteOnKnowledge(ctx, input),
  }),
}));
