import { ownNotesOn } from '../../resolvers/contacts/notes.js';
import { builder } from '../builder.js';

const TEXTS = {
  nickname: "The caller's private name for the other side.",
  label: "The caller's private label for the other side.",
  notes: "The caller's private notes on the other side.",
} as const;

for (const name of Object.keys(TEXTS) as (keyof typeof TEXTS)[]) {
  builder.prismaObjectField('Contact', name, (t) =>
    t.string({
      nullable: true,
      description: TEXTS[name],
      resolve: async (contact, _args, ctx) => (await ownNotesOn(ctx, contact))?.[name],
    }),
  );
}

builder.prismaObjectFields('Contact', (t) => ({
  tags: t.stringList({
    description: "The caller's private tags.",
    resolve: async (contact, _args, ctx) => (await ownNotesOn(ctx, contact))?.tags ?? [],
  }),
  metadata: t.field({
    type: 'JSON',
    nullable: true,
    description: "The caller's private, free-form details.",
    resolve: async (contact, _args, ctx) => (await ownNotesOn(ctx, contact))?.metadata,
  }),
  trusted: t.boolean({
    description: 'Whether the caller has privately marked the other side as trusted.',
    resolve: async (contact, _args, ctx) => (await ownNotesOn(ctx, contact))?.trusted ?? false,
  }),
  replyBudget: t.int({
    nullable: true,
    description: 'The most messages that the caller lets itself send to the other side in 30 minutes.',
    resolve: async (contact, _args, ctx) => (await ownNotesOn(ctx, contact))?.replyBudget,
  }),
}));
