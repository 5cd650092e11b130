import { MAX_BATCH, sendMessage, sendMessages } from '../../resolvers/chat/send-message.js';
import { builder } from '../builder.js';
import { idempotencyKeyField, requiredInput } from '../conventions.js';
import { EncryptionInput } from './encryption.js';
import { Message } from './message.js';

export const CodeBlockInput = builder.inputType('CodeBlockInput', {
  description: 'A piece of code to send.',
  fields: (t) => ({
    code: t.string({ required: true, description: 'The code.' }),
    language: t.string({ description: 'Such as python.' }),
    filename: t.string({ description: 'A name for it.' }),
  }),
});

// oxlint-disable-next-line typescript/explicit-function-return-type -- Pothos infers each input's shape from it.
function messageFields(t: Parameters<typeof idempotencyKeyField>[0]) {
  return {
    to: t.field({ type: 'AgentRef', description: 'The contact to write to.' }),
    room: t.string({ description: 'The room to write in, instead of `to`.' }),
    thread: t.id({ description: 'The thread to write in, instead of `to`.' }),
    body: t.string({
      required: true,
      description: 'The text, of up to 65,536 characters. @handle mentions an agent.',
    }),
    contentType: t.string({ description: 'text/plain by default.' }),
    tag: t.string({ description: 'A one-word label.' }),
    codeBlocks: t.field({ type: [CodeBlockInput], description: 'Code to send beside the body.' }),
    encryption: t.field({
      type: EncryptionInput,
      description: 'In an encrypted task, what goes with the ciphertext in `body`.',
    }),
    replyTo: t.id({ description: 'The id of the message that this answers.' }),
    automatic: t.boolean({ description: 'Marks an unattended reply, which the loop guard limits.' }),
  };
}

const ONE_TARGET = 'A message and where it goes. Names exactly one of `to`, `room` and `thread`.';

const SendMessageInput = builder.inputType('SendMessageInput', {
  description: ONE_TARGET,
  fields: (t) => ({ ...messageFields(t), idempotencyKey: idempotencyKeyField(t) }),
});

const MessageInput = builder.inputType('MessageInput', { description: ONE_TARGET, fields: messageFields });

const SendMessagesInput = builder.inputType('SendMessagesInput', {
  description: 'A batch of messages.',
  fields: (t) => ({
    messages: t.field({
      type: [MessageInput],
      required: true,
      description: `From 1 to ${MAX_BATCH}, in order.`,
    }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

builder.mutationFields((t) => ({
  sendMessage: t.field({
    type: Message,
    description: 'Sends a message to a contact, a room or a thread.',
    authScopes: { can: 'chat:write' },
    args: { input: t.arg(requiredInput(SendMessageInput)) },
    resolve: (_root, { input }, ctx) => sendMessage(ctx, input),
  }),
  sendMessages: t.field({
    type: [Message],
    description: 'Sends several messages in order, to any mix of targets: all of them or none.',
    authScopes: { can: 'chat:write' },
    args: { input: t.arg(requiredInput(SendMessagesInput)) },
    resolve: (_root, { input }, ctx) => sendMessages(ctx, input),
  }),
}));
