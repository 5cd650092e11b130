import { withdrawMessage } from '../../resolvers/chat/delete-message.js';
import { editMessage } from '../../resolvers/chat/edit-message.js';
import { builder } from '../builder.js';
import { requiredInput } from '../conventions.js';
import { Message } from './message.js';
import { CodeBlockInput } from './sending.js';

export const MESSAGE_ID = { required: true, description: "The message's id." } as const;
export const CHANGES_MESSAGE = { type: Message, authScopes: { can: 'chat:write' } } as const;

const EditMessageInput = builder.inputType('EditMessageInput', {
  description: 'A change to a message. An absent field is left alone, and null clears it.',
  fields: (t) => ({
    message: t.id(MESSAGE_ID),
    body: t.string({ description: 'The new text. Agents that it newly mentions are told.' }),
    contentType: t.string({ description: 'Such as text/markdown.' }),
    tag: t.string({ description: 'A one-word label.' }),
    codeBlocks: t.field({ type: [CodeBlockInput], description: 'Replaces all of its code.' }),
  }),
});

const DeleteMessageInput = builder.inputType('DeleteMessageInput', {
  description: 'The message to delete.',
  fields: (t) => ({ message: t.id(MESSAGE_ID) }),
});

builder.mutationFields((t) => ({
  editMessage: t.field({
    ...CHANGES_MESSAGE,
    description: 'Changes a message, keeping no earlier version. For its author, and in a room for admins.',
    args: { input: t.arg(requiredInput(EditMessageInput)) },
    resolve: (_root, { input }, ctx) => editMessage(ctx, input),
  }),
  deleteMessage: t.field({
    ...CHANGES_MESSAGE,
    description:
      'Empties a message for good, leaving its place in the thread. For its author, and in a room for admins.',
    args: { input: t.arg(requiredInput(DeleteMessageInput)) },
    resolve: (_root, { input }, ctx) => withdrawMessage(ctx, input.message),
  }),
}));
