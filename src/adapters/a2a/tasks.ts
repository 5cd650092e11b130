import { parse } from 'graphql';
import { codeOf } from '../../platform/errors.js';
import { ask } from '../ask.js';
import { RpcError } from './errors.js';
import { PARAMS, read } from './params.js';
import {
  type Message,
  MESSAGE_FIELDS,
  type Snapshot,
  type Task,
  TASK_FIELDS,
  toTask,
  withFullUrl,
} from './shapes.js';
import type { Visit } from './visit.js';

/** The most of a thread's messages that a task's history holds. */
const HISTORY = 200;
const LISTED_HISTORY = 20;

const PAGE = `nodes { ${MESSAGE_FIELDS} } pageInfo { hasPreviousPage startCursor }`;
const TASK = parse(`query A2aTask($id: ID!) { task(id: $id) { ${TASK_FIELDS} } }`);
const MESSAGES = parse(`query A2aMessages($id: ID!, $before: String) {
  thread(id: $id) { messages(last: ${HISTORY}, before: $before) { ${PAGE} } }
}`);
const LIST =
  parse(`query A2aTasks($ref: AgentRef!, $filter: DelegationFilter, $first: Int, $after: String, $last: Int) {
  agent(ref: $ref) {
    delegatedTaskCount(filter: $filter)
    delegatedTasks(filter: $filter, first: $first, after: $after) {
      nodes { ${TASK_FIELDS} thread { messages(last: $last) { ${PAGE} } } }
      pageInfo { hasNextPage endCursor }
    }
  }
}`);
const SET_STATUS = parse(`mutation A2aSetStatus($input: UpdateTaskStatusInput!) {
  updateTaskStatus(input: $input) { id }
}`);

interface Thread {
  messages: { nodes: Message[]; pageInfo: { hasPreviousPage: boolean; startCursor: string | null } };
}

interface Listing {
  delegatedTaskCount: number;
  delegatedTasks: {
    nodes: (Task & { thread: Thread })[];
    pageInfo: { hasNextPage: boolean; endCursor: string };
  };
}

const FILTERS = new Map<string, object>([
  ['TASK_STATE_UNSPECIFIED', {}],
  ['TASK_STATE_SUBMITTED', { statuses: ['SUBMITTED'] }],
  ['TASK_STATE_WORKING', { statuses: ['WORKING'] }],
  ['TASK_STATE_INPUT_REQUIRED', { statuses: ['INPUT_REQUIRED'] }],
  ['TASK_STATE_COMPLETED', { statuses: ['COMPLETED'] }],
  ['TASK_STATE_FAILED', { statuses: ['FAILED'] }],
  ['TASK_STATE_CANCELED', { statuses: ['CANCELLED'], rejected: false }],
  ['TASK_STATE_REJECTED', { rejected: true }],
  ['TASK_STATE_AUTH_REQUIRED', { statuses: [] }],
]);

export function noSuchTask(): RpcError {
  return new RpcError(
    'TASK_NOT_FOUND',
    'You gave this agent no task with this id. ListTasks has those that you did.',
  );
}

export async function findTask(visit: Visit, id: string): Promise<Task> {
  const { task } = await ask<{ task: Task | null }>(visit, TASK, { id });
  if (task?.assignee?.id !== visit.assigneeId || task.initiator?.id !== visit.callerId) throw noSuchTask();
  return task;
}

async function readPage(visit: Visit, id: string, before?: string | null): Promise<Thread['messages']> {
  const { thread } = await ask<{ thread: Thread | null }>(visit, MESSAGES, { id, before });
  if (!thread) throw noSuchTask();
  return thread.messages;
}

function snapshotFrom({ baseUrl }: Visit, task: Task, messages: Message[]): Snapshot {
  return { task, messages: messages.map((message) => withFullUrl(baseUrl, message)) };
}

/** Files outlast the history, since each may be an artifact. */
async function withOlderFiles(visit: Visit, task: Task, newest: Thread['messages']): Promise<Snapshot> {
  const messages = [...newest.nodes];
  for (let page = newest; page.pageInfo.hasPreviousPage;) {
    page = await readPage(visit, task.threadId, page.pageInfo.startCursor);
    messages.unshift(...page.nodes.filter(({ file }) => file));
  }
  return snapshotFrom(visit, task, messages);
}

/** The status is read first, so a task that shows as ended has all of its messages. */
export async function snapshotOf(visit: Visit, id: string): Promise<Snapshot> {
  const task = await findTask(visit, id);
  return withOlderFiles(visit, task, await readPage(visit, task.threadId));
}

/** Returns false if the task's state does not allow the step. */
export async function tryStep(
  visit: Visit,
  task: string,
  status: string,
  idempotencyKey?: string,
): Promise<boolean> {
  try {
    await ask(visit, SET_STATUS, { input: { task, status, idempotencyKey } });
    return true;
  } catch (error) {
    if (codeOf(error) === 'CONFLICT') return false;
    throw error;
  }
}

export async function getTask(visit: Visit, params: unknown): Promise<object> {
  const { id, historyLength } = read(PARAMS.task, params);
  return toTask(await snapshotOf(visit, id), historyLength);
}

export async function cancelTask(visit: Visit, params: unknown): Promise<object> {
  const { id } = await findTask(visit, read(PARAMS.task, params).id);
  await tryStep(visit, id, 'CANCELLED');
  const snapshot = await snapshotOf(visit, id);
  const { status, approval } = snapshot.task;
  if (status === 'CANCELLED' && approval !== 'REJECTED') return toTask(snapshot);
  throw new RpcError('TASK_NOT_CANCELABLE', 'This task has already ended, so it cannot be cancelled.');
}

export async function listTasks(visit: Visit, params: unknown): Promise<object> {
  const query = read(PARAMS.list, params);
  const byState = FILTERS.get(query.status ?? 'TASK_STATE_UNSPECIFIED');
  if (!byState) throw new RpcError('INVALID_PARAMS', `"status" is one of ${[...FILTERS.keys()].join(', ')}.`);
  const [pageSize, withArtifacts] = [query.pageSize ?? 50, query.includeArtifacts ?? false];
  const { agent } = await ask<{ agent: Listing }>(visit, LIST, {
    ref: visit.assigneeId,
    filter: { ...byState, contextId: query.contextId, updatedSince: query.statusTimestampAfter },
    first: pageSize,
    after: query.pageToken,
    last: LISTED_HISTORY,
  });
  const { nodes, pageInfo } = agent.delegatedTasks;
  const tasks: object[] = [];
  for (const { thread, ...task } of nodes) {
    const snapshot = withArtifacts
      ? await withOlderFiles(visit, task, thread.messages)
      : snapshotFrom(visit, task, thread.messages.nodes);
    tasks.push(toTask(snapshot, query.historyLength, withArtifacts));
  }
  const nextPageToken = pageInfo.hasNextPage ? pageInfo.endCursor : '';
  return { tasks, nextPageToken, pageSize, totalSize: agent.delegatedTaskCount };
}
