import { parse } from 'graphql';
import { ApiError, codeOf } from '../../platform/errors.js';
import { clip } from '../../platform/text.js';
import { ask } from '../ask.js';
import { RpcError } from './errors.js';
import { startOf, updatesAfter } from './follow.js';
import { PARAMS, read, type SendParams } from './params.js';
import { keyOf, postParts } from './parts.js';
import { addPushConfig } from './push.js';
import { hasHalted, type Task, toTask } from './shapes.js';
import { snapshotOf, tryStep } from './tasks.js';
import type { Visit } from './visit.js';

/** Under the minute after which common proxies close a silent connection. */
const LONGEST_WAIT_MS = 50_000;
const TITLE_LENGTH = 80;
const DESCRIPTION_LENGTH = 65_536;

const CREATE = parse(
  'mutation A2aCreate($input: CreateTaskInput!) { createTask(input: $input) { id threadId status } }',
);
const DISCARD = parse('mutation A2aDiscard($task: ID!) { deleteTask(input: { task: $task }) }');
const TOP_UP = parse('mutation A2aTopUp($input: TopUpTaskInput!) { topUpTask(input: $input) { id } }');

type Created = Pick<Task, 'id' | 'threadId' | 'status'>;

function budgetOf({ metadata, message }: SendParams): string | number | undefined {
  return metadata?.budget ?? message.metadata?.budget ?? undefined;
}

async function configurePush(
  visit: Visit,
  task: string,
  { configuration, message }: SendParams,
): Promise<void> {
  const config = configuration?.taskPushNotificationConfig;
  if (config) await addPushConfig(visit, task, { ...config, id: config.id ?? keyOf(visit, message, 'push') });
}

async function createDraft(visit: Visit, params: SendParams): Promise<Created> {
  const { message } = params;
  const text = message.parts.flatMap((part) => part.text ?? []).join('\n\n');
  const input = {
    assignee: visit.assigneeId,
    title: clip(text.trim().split('\n', 1)[0] ?? '', TITLE_LENGTH) || 'A2A task',
    description: clip(text, DESCRIPTION_LENGTH) || undefined,
    contextId: message.contextId,
    budget: budgetOf(params),
    draft: true,
    idempotencyKey: keyOf(visit, message, 'task'),
  };
  try {
    return (await ask<{ createTask: Created }>(visit, CREATE, { input })).createTask;
  } catch (error) {
    if (codeOf(error) !== 'NOT_FOUND') throw error;
    throw new RpcError(
      'INVALID_PARAMS',
      'This message was refused, or its task deleted. Use a new "messageId".',
    );
  }
}

/** The assignee sees the task only once it is whole. */
async function startTask(visit: Visit, params: SendParams): Promise<string> {
  const { id, threadId, status } = await createDraft(visit, params);
  if (status !== 'DRAFT') return id;
  try {
    await postParts(visit, threadId, params.message);
    await configurePush(visit, id, params);
  } catch (error) {
    const isFinal =
      error instanceof RpcError || ['BAD_USER_INPUT', 'TOO_LARGE', 'FORBIDDEN'].includes(codeOf(error) ?? '');
    // No retry could finish this draft, so it must not keep the budget.
    if (isFinal) await ask(visit, DISCARD, { task: id });
    throw error;
  }
  await tryStep(visit, id, 'SUBMITTED', keyOf(visit, params.message, 'submit'));
  return id;
}

async function continueTask(visit: Visit, taskId: string, params: SendParams): Promise<string> {
  const { message } = params;
  const { task, messages } = await snapshotOf(visit, taskId);
  if (message.contextId && message.contextId !== task.contextId)
    throw new RpcError('INVALID_PARAMS', '"contextId" is not that of this task. Leave it out.');
  await configurePush(visit, task.id, params);
  const amount = budgetOf(params);
  if (amount !== undefined)
    await ask(visit, TOP_UP, {
      input: { task: task.id, amount, idempotencyKey: keyOf(visit, message, 'funds') },
    });
  const posted = await postParts(visit, task.threadId, message);
  // The retry of an old message does not answer a question that was asked since.
  const known = new Set(messages.flatMap(({ id, file }) => [id, file?.id]));
  const answers = posted.some(({ id, createdAt }) => !known.has(id) || createdAt > task.updatedAt);
  if (task.status === 'INPUT_REQUIRED' && answers)
    await tryStep(visit, task.id, 'WORKING', keyOf(visit, message, 'resume'));
  return task.id;
}

/** Returns the id of the task that has the message. */
async function deliver(visit: Visit, params: SendParams): Promise<string> {
  const { taskId } = params.message;
  try {
    return await (taskId ? continueTask(visit, taskId, params) : startTask(visit, params));
  } catch (error) {
    if (error instanceof ApiError && error.code === 'CONFLICT' && error.extensions.state)
      throw new RpcError('UNSUPPORTED_OPERATION', error.message);
    if (error instanceof ApiError && error.code === 'CONFLICT' && error.message.includes('idempotencyKey'))
      throw new RpcError('INVALID_PARAMS', 'This "messageId" was used for another message. Use a new one.');
    throw error;
  }
}

async function waitUntilHalted(visit: Visit, id: string): Promise<void> {
  const patience = new AbortController();
  const giveUp = (): void => patience.abort();
  const timer = setTimeout(giveUp, visit.left.aborted ? 0 : LONGEST_WAIT_MS);
  visit.left.addEventListener('abort', giveUp);
  try {
    const updates = updatesAfter({ ...visit, left: patience.signal }, await startOf(visit, id), hasHalted);
    while (!(await updates.next()).done);
  } finally {
    clearTimeout(timer);
  }
}

export async function sendMessage(visit: Visit, given: unknown): Promise<object> {
  const params = read(PARAMS.send, given);
  const id = await deliver(visit, params);
  if (!params.configuration?.returnImmediately) await waitUntilHalted(visit, id);
  return { task: toTask(await snapshotOf(visit, id), params.configuration?.historyLength) };
}

export async function* sendStreamingMessage(visit: Visit, given: unknown): AsyncGenerator<object> {
  const params = read(PARAMS.send, given);
  const start = await startOf(visit, await deliver(visit, params));
  yield { task: toTask(start, params.configuration?.historyLength) };
  yield* updatesAfter(visit, start, hasHalted);
}
