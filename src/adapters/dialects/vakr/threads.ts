import { z } from 'zod';
import { badInput } from '../../../platform/errors.js';
import type { Call } from '../kit/call.js';
import { limit } from '../kit/fields.js';
import { found } from '../kit/lookups.js';
import { created, type Reply } from '../kit/reply.js';
import {
  MarkReadDocument,
  MessagePlaceDocument,
  MessagesDocument,
  SayDocument,
} from './generated/documents.js';
import { assertOwnAct, contentBlocks, filter } from './inputs.js';
import { messageOf } from './shapes.js';

async function timeOf(call: Call, thread: string, id: string): Promise<string> {
  const { message } = await call.ask(MessagePlaceDocument, { id });
  if (message?.thread.id === thread) return message.createdAt;
  throw badInput(
    'after',
    '"after" is the id of a message in this conversation. Leave it out for the newest.',
  );
}

/** The messages that follow `after`, or else the newest. The service has no route to mark them read, so reading does. */
export async function readChat(call: Call, id: string, usualSize: number): Promise<object> {
  const { after, limit: size } = call.query({ after: filter, limit: limit(usualSize, 100) });
  const range = after ? { since: await timeOf(call, id, after), first: size } : { last: size };
  const { thread } = await call.ask(MessagesDocument, { thread: id, ...range });
  const { messages, unreadCount } = found(thread, 'conversation');
  const through = messages.nodes.at(-1)?.id;
  if (through && unreadCount > 0) await call.ask(MarkReadDocument, { thread: id, through });
  return {
    messages: messages.nodes.map((message) => messageOf(message, 'body')),
    hasMore: messages.pageInfo.hasNextPage,
  };
}

export async function writeChat(call: Call, thread: string): Promise<Reply> {
  await assertOwnAct(call);
  const { body, contentBlocks: codeBlocks } = await call.input({ body: z.string(), contentBlocks });
  return created(messageOf((await call.ask(SayDocument, { thread, body, codeBlocks })).sendMessage, 'body'));
}
