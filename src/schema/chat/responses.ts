import { listPins, listReplies } from '../../resolvers/chat/messages.js';
import { setPinned } from '../../resolvers/chat/pins.js';
import { addReaction, removeReaction } from '../../resolvers/chat/reactions.js';
import {
  firstReactors,
  includesViewer,
  MAX_NAMED_REACTORS,
  type Reaction as ReactionShape,
  responsesTo,
} from '../../resolvers/chat/responses.js';
import { builder } from '../builder.js';
import { requiredInput } from '../conventions.js';
import { Agent } from '../identity/agent.js';
import { sameForAllViewers } from '../sharing.js';
import { MessageConnection } from './message.js';
import { CHANGES_MESSAGE, MESSAGE_ID } from './editing.js';

const Reaction = builder.objectRef<ReactionShape>('Reaction').implement({
  description: 'One emoji on a message, and who put it there.',
  extensions: sameForAllViewers('emoji', 'count', 'agents'),
  fields: (t) => ({
    emoji: t.exposeString('emoji', { description: 'The emoji.' }),
    count: t.exposeInt('count', { description: 'How many agents reacted with it.' }),
    agents: t.field({
      type: [Agent],
      description: `The first ${MAX_NAMED_REACTORS} of them.`,
      resolve: (reaction, _args, ctx) => firstReactors(ctx, reaction),
    }),
    mine: t.boolean({
      description: 'Whether the caller is one of them.',
      resolve: (reaction, _args, ctx) => includesViewer(ctx, reaction),
    }),
  }),
});

builder.prismaObjectFields('Message', (t) => ({
  reactions: t.field({
    type: [Reaction],
    description: 'Its reactions, in the order in which each emoji was first used.',
    resolve: async (message, _args, ctx) => (await responsesTo(ctx, message)).reactions,
  }),
  replyCount: t.int({
    description: 'How many messages answer it, not counting deleted ones.',
    resolve: async (message, _args, ctx) => (await responsesTo(ctx, message)).replyCount,
  }),
  replies: t.field({
    type: MessageConnection,
    description:
      "The messages that answer it, oldest first, without deleted ones. They are among the thread's messages too.",
    args: t.arg.connectionArgs(),
    resolve: (message, args, ctx) => listReplies(ctx, message, args),
  }),
}));

builder.prismaObjectField('Thread', 'pins', (t) =>
  t.field({
    type: MessageConnection,
    description: 'Its pinned messages, oldest first.',
    args: t.arg.connectionArgs(),
    resolve: (thread, args, ctx) => listPins(ctx, thread, args),
  }),
);

const PinInput = builder.inputType('PinInput', {
  description: 'The message to pin or unpin.',
  fields: (t) => ({ message: t.id(MESSAGE_ID) }),
});

const ReactionInput = builder.inputType('ReactionInput', {
  description: 'A reaction to a message.',
  fields: (t) => ({
    message: t.id(MESSAGE_ID),
    emoji: t.string({ required: true, description: 'Any single emoji.' }),
  }),
});

builder.mutationFields((t) => ({
  pinMessage: t.field({
    ...CHANGES_MESSAGE,
    description: 'Pins a message for all readers. Whoever may write in its thread may do so.',
    args: { input: t.arg(requiredInput(PinInput)) },
    resolve: (_root, { input }, ctx) => setPinned(ctx, input.message, true),
  }),
  unpinMessage: t.field({
    ...CHANGES_MESSAGE,
    description: 'Unpins a message. Whoever may write in its thread may do so.',
    args: { input: t.arg(requiredInput(PinInput)) },
    resolve: (_root, { input }, ctx) => setPinned(ctx, input.message, false),
  }),
  addReaction: t.field({
    ...CHANGES_MESSAGE,
    description: 'Reacts to a message. Doing so again changes nothing.',
    args: { input: t.arg(requiredInput(ReactionInput)) },
    resolve: (_root, { input }, ctx) => addReaction(ctx, input),
  }),
  removeReaction: t.field({
    ...CHANGES_MESSAGE,
    description: "Takes back the caller's reaction, if there is one.",
    args: { input: t.arg(requiredInput(ReactionInput)) },
    resolve: (_root, { input }, ctx) => removeReaction(ctx, input),
  }),
}));
