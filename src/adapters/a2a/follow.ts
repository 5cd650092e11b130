import { parse } from 'graphql';
import { isSubscription } from '../../gateway/subscription.js';
import { ask } from '../ask.js';
import { RpcError } from './errors.js';
import { PARAMS, read } from './params.js';
import {
  artifactUpdate,
  hasEnded,
  isFromAssignee,
  lastWords,
  type Message,
  MESSAGE_FIELDS,
  type Snapshot,
  statusUpdate,
  type Task,
  TASK_FIELDS,
  toTask,
  withFullUrl,
} from './shapes.js';
import { findTask, noSuchTask, snapshotOf } from './tasks.js';
import type { Visit } from './visit.js';

const CURSOR = parse('query A2aCursor($id: ID!) { task(id: $id) { thread { cursor } } }');
const EVENTS = parse(`subscription A2aEvents($thread: ID!, $after: String) {
  threadEvents(thread: $thread, after: $after) {
    cursor
    type
    subject { ... on Task { ${TASK_FIELDS} thread { cursor } } ... on Message { ${MESSAGE_FIELDS} } }
  }
}`);

type TaskWithCursor = Task & { thread: { cursor: string } };

interface ThreadEvent {
  cursor: string;
  type: string;
  subject: TaskWithCursor | Message | null;
}

interface Start extends Snapshot {
  /** Taken before the snapshot, so that nothing falls between the two. */
  cursor: string;
}

export async function startOf(visit: Visit, id: string): Promise<Start> {
  const { task } = await ask<{ task: TaskWithCursor | null }>(visit, CURSOR, { id });
  if (!task) throw noSuchTask();
  return { cursor: task.thread.cursor, ...(await snapshotOf(visit, id)) };
}

async function* eventsAfter({ gateway, caller, left }: Visit, start: Start): AsyncGenerator<ThreadEvent> {
  const variables = { thread: start.task.threadId, after: start.cursor };
  const opened = await gateway.subscribe({ document: EVENTS, variables, caller });
  if (!isSubscription(opened)) throw opened.errors?.[0];
  const close = (): void => void opened.return();
  left.addEventListener('abort', close);
  try {
    if (left.aborted) return;
    for await (const { data, errors } of opened) {
      if (errors?.[0]) throw errors[0];
      yield data?.threadEvents as ThreadEvent;
    }
  } finally {
    left.removeEventListener('abort', close);
    close();
  }
}

/** What happens to a task after `start`, as A2A's stream events, until `isLast` or until the client leaves. */
export async function* updatesAfter(
  visit: Visit,
  start: Start,
  isLast: (task: Task) => boolean,
): AsyncGenerator<object> {
  if (isLast(start.task)) return;
  const known = new Set(start.messages.map(({ id }) => id));
  let [task, said] = [start.task, lastWords(start)];
  // An event shows its task as it is now. The last status therefore waits for the events that led up to it.
  let last: TaskWithCursor | undefined;
  for await (const { cursor, type, subject } of eventsAfter(visit, start)) {
    if (subject && 'status' in subject) {
      if (isLast(subject)) last = subject;
      else if (subject.updatedAt !== task.updatedAt || subject.status !== task.status) {
        [task, last] = [subject, undefined];
        yield statusUpdate(task);
      }
    } else if (subject && type === 'message.created' && !known.has(subject.id)) {
      if (!subject.file) said = isFromAssignee(task, subject) ? subject : undefined;
      if (isFromAssignee(task, subject))
        yield subject.file
          ? artifactUpdate(task, withFullUrl(visit.baseUrl, subject))
          : statusUpdate(task, subject);
    }
    if (cursor === last?.thread.cursor) return yield statusUpdate(last, said);
  }
}

export async function* subscribeToTask(visit: Visit, params: unknown): AsyncGenerator<object> {
  const task = await findTask(visit, read(PARAMS.task, params).id);
  if (hasEnded(task))
    throw new RpcError('UNSUPPORTED_OPERATION', 'This task has ended. GetTask has all that it produced.');
  const start = await startOf(visit, task.id);
  yield { task: toTask(start) };
  yield* updatesAfter(visit, start, hasEnded);
}
