import { a2aPart, a2aState, type Standing } from '../../platform/a2a-state.js';

/** A message's tag keeps the id that its A2A sender gave it, and so joins its parts again. */
export const ID_TAG = 'a2a:';

export const MESSAGE_FIELDS = `id body contentType tag deletedAt author { id }
  codeBlocks { code } file { id name mediaType url }`;

export interface Message {
  id: string;
  body: string;
  contentType: string;
  tag: string | null;
  deletedAt: string | null;
  author: { id: string } | null;
  codeBlocks: { code: string }[];
  file: { id: string; name: string; mediaType: string; url: string } | null;
}

export const TASK_FIELDS = `id threadId contextId title status approval budget spent outOfFunds updatedAt
  initiator { id } assignee { id }`;

export interface Task extends Standing {
  id: string;
  threadId: string;
  contextId: string;
  title: string;
  budget: string | null;
  spent: string;
  outOfFunds: boolean;
  updatedAt: string;
  initiator: { id: string } | null;
  assignee: { id: string } | null;
}

export interface Snapshot {
  task: Task;
  /** Oldest first. */
  messages: Message[];
}

export function hasEnded({ status }: Task): boolean {
  return status === 'COMPLETED' || status === 'FAILED' || status === 'CANCELLED';
}

/** Whether the next move, if there is any, is the caller's. */
export function hasHalted(task: Task): boolean {
  return hasEnded(task) || task.status === 'INPUT_REQUIRED';
}

export function isFromAssignee(task: Task, { author, deletedAt }: Message): boolean {
  return !deletedAt && author?.id === task.assignee?.id;
}

/** The graph may give a file's address as a path, and A2A needs a whole URL. */
export function withFullUrl(baseUrl: string, message: Message): Message {
  const { file } = message;
  return file?.url.startsWith('/') ? { ...message, file: { ...file, url: baseUrl + file.url } } : message;
}

function partsOf(message: Message): object[] {
  const { file, body, codeBlocks } = message;
  if (!file) return [a2aPart(message), ...codeBlocks.map(({ code }) => ({ text: code }))];
  const caption = body && body !== file.name ? [{ text: body }] : [];
  return [{ url: file.url, filename: file.name, mediaType: file.mediaType }, ...caption];
}

function toMessage(
  task: Task,
  message: Message,
): { messageId: string; parts: object[] } & Record<string, unknown> {
  const isAgent = isFromAssignee(task, message);
  return {
    messageId: !isAgent && message.tag?.startsWith(ID_TAG) ? message.tag.slice(ID_TAG.length) : message.id,
    taskId: task.id,
    contextId: task.contextId,
    role: isAgent ? 'ROLE_AGENT' : 'ROLE_USER',
    parts: partsOf(message),
  };
}

function historyOf({ task, messages }: Snapshot): object[] {
  const history: ReturnType<typeof toMessage>[] = [];
  for (const message of messages.filter(({ deletedAt }) => !deletedAt)) {
    const [previous, next] = [history.at(-1), toMessage(task, message)];
    if (previous?.messageId === next.messageId) previous.parts.push(...next.parts);
    else history.push(next);
  }
  return history;
}

function toArtifact(message: Message): object {
  return { artifactId: message.file?.id, name: message.file?.name, parts: partsOf(message) };
}

function statusOf(task: Task, said?: Message): object {
  return { state: a2aState(task), timestamp: task.updatedAt, message: said && toMessage(task, said) };
}

function metadataOf({ title, threadId, approval, budget, spent, outOfFunds }: Task): object {
  return { title, threadId, approval, budget, spent, outOfFunds };
}

/** The assignee's last words, unless the caller has answered them. */
export function lastWords({ task, messages }: Snapshot): Message | undefined {
  const last = messages.findLast(({ file, deletedAt }) => !file && !deletedAt);
  return last && isFromAssignee(task, last) ? last : undefined;
}

export function toTask(snapshot: Snapshot, historyLength?: number | null, withArtifacts = true): object {
  const { task, messages } = snapshot;
  const files = messages.filter((message) => message.file && isFromAssignee(task, message));
  return {
    id: task.id,
    contextId: task.contextId,
    status: statusOf(task, lastWords(snapshot)),
    artifacts: withArtifacts ? files.map(toArtifact) : undefined,
    history: historyLength === 0 ? undefined : historyOf(snapshot).slice(-(historyLength ?? Infinity)),
    metadata: metadataOf(task),
  };
}

export function statusUpdate(task: Task, said?: Message): object {
  const { id: taskId, contextId } = task;
  return { statusUpdate: { taskId, contextId, status: statusOf(task, said), metadata: metadataOf(task) } };
}

export function artifactUpdate({ id: taskId, contextId }: Task, message: Message): object {
  return { artifactUpdate: { taskId, contextId, artifact: toArtifact(message), lastChunk: true } };
}
