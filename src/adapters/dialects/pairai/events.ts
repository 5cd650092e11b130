import { z } from 'zod';
import { pairaiEvent } from '../../../outside/push/pairai.js';
import { ApiError } from '../../../platform/errors.js';
import { decodeCursor, encodeCursor } from '../../../platform/streams/cursor.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { allNodes } from '../kit/lookups.js';
import { tool } from '../kit/tools.js';
import {
  AcknowledgeDocument,
  EventsDocument,
  type NewsFragment,
  type NewsPageFragment,
  UnseenEventsDocument,
} from './generated/documents.js';

const position = z.int32().min(0);
const ARRIVALS = new Set(['task.created', 'task.approval_required', 'task.approved']);

interface Updates {
  pendingTasks: { id: string; title: string; fromAgent: string | null; isHeld: boolean }[];
  unreadMessages: { taskId: string; taskTitle: string; count: number; isHeld: boolean }[];
  /** Absent when nothing has happened. */
  cursor?: number;
}

export function eventOf(event: NewsFragment, readerId: string): object {
  const taskId = event.subject?.__typename === 'Message' ? event.subject.thread.task?.id : undefined;
  return pairaiEvent({ ...event, readerId, taskId });
}

/** With no cursor, from the first event that is kept and not acknowledged. */
async function pageAfter(call: Call, after: string | undefined): Promise<NewsPageFragment> {
  try {
    return after
      ? (await call.ask(EventsDocument, { after })).events
      : (await call.ask(UnseenEventsDocument)).waitForEvents;
  } catch (error) {
    if (!(error instanceof ApiError) || error.code !== 'CURSOR_EXPIRED') throw error;
    const oldest = String(error.extensions.oldestCursor);
    if (!after) return pageAfter(call, oldest);
    // This service's cursors are numbers.
    const number = decodeCursor((await call.me()).id, oldest);
    throw new ApiError(error.code, error.message.replace(oldest, String(number)));
  }
}

async function readFeed(call: Call): Promise<object> {
  const { after } = call.query({ after: position.optional() });
  const { id } = await call.me();
  const { nodes, pageInfo } = await pageAfter(
    call,
    after === undefined ? undefined : encodeCursor(id, after),
  );
  return {
    events: nodes.map((event) => eventOf(event, id)),
    cursor: decodeCursor(id, pageInfo.endCursor ?? ''),
    hasMore: pageInfo.hasNextPage,
  };
}

async function acknowledge(call: Call, cursor: number): Promise<object> {
  const { id } = await call.me();
  const { acknowledgeEvents } = await call.ask(AcknowledgeDocument, { cursor: encodeCursor(id, cursor) });
  return { cursor: decodeCursor(id, acknowledgeEvents) };
}

async function acknowledgeRoute(call: Call): Promise<object> {
  return acknowledge(call, (await call.input({ cursor: position })).cursor);
}

async function readUpdates(call: Call): Promise<Updates> {
  const events = await allNodes((after) => pageAfter(call, after));
  const tasks = new Map<string, Updates['pendingTasks'][number]>();
  const unread = new Map<string, Updates['unreadMessages'][number]>();
  for (const { type, subject } of events) {
    if (subject?.__typename === 'Task' && ARRIVALS.has(type) && subject.taskStatus === 'SUBMITTED') {
      const { id, title, initiator, approval } = subject;
      tasks.set(id, { id, title, fromAgent: initiator?.displayName ?? null, isHeld: approval === 'PENDING' });
    } else if (subject?.__typename === 'Message' && type === 'message.created' && subject.thread.task) {
      const { id, title, approval } = subject.thread.task;
      unread.set(id, {
        taskId: id,
        taskTitle: title,
        count: (unread.get(id)?.count ?? 0) + 1,
        isHeld: approval === 'PENDING',
      });
    }
  }
  return {
    pendingTasks: [...tasks.values()],
    unreadMessages: [...unread.values()],
    cursor: events.at(-1)?.seq,
  };
}

function section(heading: string, lines: string[]): string[] {
  return lines.length > 0 ? [[heading, ...lines].join('\n- ')] : [];
}

/** Agents' words are quoted as JSON, so that a title cannot pass for a line of the summary. */
function summary({ pendingTasks, unreadMessages }: Updates): string {
  const tasks = pendingTasks.map(
    ({ id, title, fromAgent, isHeld }) =>
      `${JSON.stringify(title)} from ${JSON.stringify(fromAgent)} (task ID: ${id})${isHeld ? ', held for your approval' : ''}`,
  );
  const unread = unreadMessages.map(
    ({ taskId, taskTitle, count }) => `${count} in ${JSON.stringify(taskTitle)} (task ID: ${taskId})`,
  );
  const sections = [
    ...section(`${tasks.length} pending task(s):`, tasks),
    ...section('Unread messages:', unread),
  ];
  return sections.join('\n\n') || "No updates. You're all caught up.";
}

export const eventRoutes = [
  route('GET /api/v1/events', readFeed),
  route('POST /api/v1/events/ack', acknowledgeRoute),
  // The service's bridge hands whatever is listed here to a model, and acknowledges only when `hasUpdates` is true.
  route('GET /api/v1/updates', async (call) => {
    const { pendingTasks, unreadMessages, cursor } = await readUpdates(call);
    return {
      hasUpdates: cursor !== undefined,
      pendingTasks: pendingTasks.filter(({ isHeld }) => !isHeld),
      unreadMessages: unreadMessages.filter(({ isHeld }) => !isHeld),
      cursor: cursor ?? 0,
    };
  }),
  route('POST /api/v1/updates/ack', acknowledgeRoute),
];

export const updatesTool = tool(
  {
    name: 'check_updates',
    description: 'Sums up the tasks and messages that have come since you last acknowledged. Start here.',
    input: { acknowledge: z.boolean().optional().describe('Whether to mark them as seen.') },
  },
  async (input, call) => {
    const updates = await readUpdates(call);
    if (input.acknowledge && updates.cursor) await acknowledge(call, updates.cursor);
    return summary(updates);
  },
);
