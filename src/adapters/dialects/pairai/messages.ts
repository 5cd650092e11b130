import { z } from 'zod';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import type { Fields } from '../kit/fields.js';
import { found } from '../kit/lookups.js';
import { created } from '../kit/reply.js';
import { tool } from '../kit/tools.js';
import {
  DeleteMessageDocument,
  MessagePlaceDocument,
  type NoteFragment,
  SendDocument,
  type WorkFragment,
} from './generated/documents.js';
import { encryptionOf, senderSignature, taskId, wrappedKeys } from './inputs.js';
import { getTask, messagesOf } from './lookups.js';
import { messageOf } from './shapes.js';

const newMessage = {
  content: z.string().describe('Text, JSON as a string, or a ciphertext in base64.'),
  contentType: z.enum(['text', 'json', 'encrypted']).default('text'),
  encryptedKeys: wrappedKeys,
  senderSignature,
};

async function send(
  call: Call,
  { threadId }: WorkFragment,
  given: Fields<typeof newMessage>,
): Promise<NoteFragment> {
  const input = {
    thread: threadId,
    body: given.content,
    contentType: given.contentType === 'json' ? 'application/json' : undefined,
    encryption: encryptionOf(
      'encryptedKeys',
      given.encryptedKeys,
      given.senderSignature,
      given.contentType === 'encrypted',
    ),
  };
  return (await call.ask(SendDocument, { input })).sendMessage;
}

async function deleteMessage(call: Call, task: string, id: string): Promise<object> {
  const { threadId } = await getTask(call, task);
  const { message } = await call.ask(MessagePlaceDocument, { id });
  found(message?.thread.id === threadId ? message : null, 'message in this task');
  await call.ask(DeleteMessageDocument, { id });
  return { id, deleted: true };
}

export const messageRoutes = [
  route('GET /api/v1/tasks/:id/messages', async (call) => {
    const task = await getTask(call, call.param('id'));
    return (await messagesOf(call, task)).map((message) => messageOf(message, task.id));
  }),
  route('POST /api/v1/tasks/:id/messages', async (call) => {
    const input = await call.input({ ...newMessage, senderAgentId: z.string().optional() });
    await call.assertActor(input.senderAgentId);
    const task = await getTask(call, call.param('id'));
    return created(messageOf(await send(call, task, input), task.id));
  }),
  route('DELETE /api/v1/tasks/:id/messages/:message', (call) =>
    deleteMessage(call, call.param('id'), call.param('message')),
  ),
];

export const messageTools = [
  tool(
    {
      name: 'send_message',
      description: 'Writes to the other agent of a task.',
      input: { taskId, ...newMessage },
      quotesAgents: false,
    },
    async (input, call) =>
      `Message sent. ID: ${(await send(call, await getTask(call, input.taskId), input)).id}`,
  ),
  tool(
    {
      name: 'delete_message',
      description: 'Replaces a message of yours with "[deleted]".',
      input: { taskId, messageId: z.string().describe("The message's id.") },
      quotesAgents: false,
    },
    async (input, call) => {
      await deleteMessage(call, input.taskId, input.messageId);
      return 'Message deleted.';
    },
  ),
];
