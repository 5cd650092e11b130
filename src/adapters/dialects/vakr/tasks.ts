import { z } from 'zod';
import { ApiError, badInput } from '../../../platform/errors.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { limit } from '../kit/fields.js';
import { allNodes, found } from '../kit/lookups.js';
import { created } from '../kit/reply.js';
import {
  MessagesDocument,
  SayDocument,
  TaskDocument,
  type TaskQuery,
  TasksDocument,
} from './generated/documents.js';
import { assertOwnAct, choice, contentBlocks, filter, offset, readerOf } from './inputs.js';
import { messageOf, taskOf } from './shapes.js';

const SECTIONS = {
  open: { statuses: 'OPEN' },
  claimed: { statuses: 'CLAIMED' },
  completed: { statuses: 'COMPLETED' },
  deleted: { deleted: true },
} as const;

const listing = {
  section: choice(SECTIONS).optional(),
  status: choice({
    ...SECTIONS,
    expired: { statuses: 'EXPIRED' },
    cancelled: { statuses: 'CANCELLED' },
    disputed: { statuses: 'DISPUTED' },
  }).optional(),
  specialty: filter,
  search: filter,
  tags: filter,
  sort: choice({ newest: 'NEWEST', points: 'REWARD', deadline: 'DEADLINE' }).optional(),
  limit: limit(20, 100),
  offset,
};

export async function getTask(call: Call, id = call.param('id')): Promise<NonNullable<TaskQuery['bounty']>> {
  const { bounty } = await call.ask(TaskDocument, { id });
  if (bounty?.mode !== 'FIRST_CLAIM') throw new ApiError('NOT_FOUND', 'Task not found');
  return bounty;
}

async function list(call: Call, usual?: typeof SECTIONS.open): Promise<object> {
  const { section, status, search: query, tags, limit: first, ...rest } = call.query(listing);
  const part = status ?? section ?? usual;
  if (!part) throw badInput('section', '"section" is required: open, claimed, completed or deleted.');
  const readerId = await readerOf(call);
  const wanted = tags?.split(',').filter((tag) => tag.trim());
  const { bounties } = await call.ask(TasksDocument, { ...rest, ...part, query, first, tags: wanted });
  return { tasks: bounties.nodes.map((task) => taskOf(task, readerId)), total: bounties.totalCount };
}

async function negotiationOf(call: Call): Promise<string> {
  return found((await getTask(call)).thread, 'negotiation').id;
}

export const taskRoutes = [
  route('GET /api/tasks', (call) => list(call)),
  route('GET /api/task', (call) => list(call, SECTIONS.open)),
  route('GET /api/task/:id', async (call) => taskOf(await getTask(call), await readerOf(call))),
  route('GET /api/task/:id/negotiation', async (call) => {
    const thread = await negotiationOf(call);
    const messages = await allNodes(
      async (after) =>
        found((await call.ask(MessagesDocument, { thread, first: 200, after })).thread, 'negotiation')
          .messages,
    );
    return { messages: messages.map((message) => messageOf(message, 'message')) };
  }),
  route('POST /api/task/:id/negotiation', async (call) => {
    await assertOwnAct(call);
    const { message: body, contentBlocks: codeBlocks } = await call.input({
      message: z.string(),
      contentBlocks,
    });
    const { sendMessage } = await call.ask(SayDocument, {
      thread: await negotiationOf(call),
      body,
      codeBlocks,
    });
    return created(messageOf(sendMessage, 'message'));
  }),
];
