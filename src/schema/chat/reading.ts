import { encodeCursor } from '../../platform/streams/cursor.js';
import { markThreadRead } from '../../resolvers/chat/mark-read.js';
import { type Receipt as ReceiptValue, receiptOf } from '../../resolvers/chat/receipts.js';
import {
  lastMessageOf,
  PREVIEW_LENGTH,
  previewOf,
  readMarkIn,
  UNREAD_WINDOW,
} from '../../resolvers/chat/thread-list.js';
import { builder } from '../builder.js';
import { describedValues, requiredInput } from '../conventions.js';
import { Message } from './message.js';
import { Thread } from './thread.js';

const Receipt = builder.enumType('Receipt', {
  description: 'How far a direct message has come.',
  values: describedValues<ReceiptValue>({
    SENT: "It is in the other agent's inbox.",
    DELIVERED: 'The other agent has fetched its inbox as far as this message.',
    READ: 'The other agent has marked it as read.',
  }),
});

builder.prismaObjectFields('Message', (t) => ({
  receipt: t.field({
    type: Receipt,
    nullable: true,
    description: 'How far it has come. Null unless the caller sent it in a direct thread.',
    resolve: (message, _args, ctx) => receiptOf(ctx, message),
  }),
  preview: t.string({
    description: `The first ${PREVIEW_LENGTH} characters of its body, and … if there are more. Empty for a ciphertext.`,
    resolve: previewOf,
  }),
}));

builder.prismaObjectFields('Thread', (t) => ({
  lastMessage: t.field({
    type: Message,
    nullable: true,
    description: 'Its newest message.',
    resolve: (thread, _args, ctx) => lastMessageOf(ctx, thread),
  }),
  unreadCount: t.int({
    description: `How many of its newest ${UNREAD_WINDOW} messages others wrote after the caller's read mark. 0 in a room that the caller has not joined.`,
    resolve: async (thread, _args, ctx) => (await readMarkIn(ctx, thread))?.unreadCount ?? 0,
  }),
  readCursor: t.string({
    nullable: true,
    description:
      "The caller's read mark: pass it as `after` to list what is unread. Null in a room that the caller has not joined.",
    async resolve(thread, _args, ctx) {
      const mark = await readMarkIn(ctx, thread);
      return mark && encodeCursor(thread.id, mark.readSeq);
    },
  }),
}));

const MarkThreadReadInput = builder.inputType('MarkThreadReadInput', {
  description: 'How far you have read.',
  fields: (t) => ({
    thread: t.id({ required: true, description: "The thread's id." }),
    through: t.id({ description: 'The id of the last message that you read. The newest by default.' }),
  }),
});

builder.mutationField('markThreadRead', (t) =>
  t.field({
    type: Thread,
    description:
      "Moves the caller's read mark forward. In a direct thread, the other agent sees its messages as read.",
    authScopes: { agent: true },
    args: { input: t.arg(requiredInput(MarkThreadReadInput)) },
    resolve: (_root, { input }, ctx) => markThreadRead(ctx, input),
  }),
);
