import type { Call } from '../kit/call.js';
import { allNodes, found } from '../kit/lookups.js';
import {
  MessagesDocument,
  type NoteFragment,
  TaskDocument,
  type WorkFragment,
} from './generated/documents.js';

export async function getTask(call: Call, id: string): Promise<WorkFragment> {
  await call.me();
  return found((await call.ask(TaskDocument, { id })).task, 'task');
}

/** Oldest first. They are read from the end, so that a list that is cut short has the newest. */
export async function messagesOf(
  call: Call,
  { threadId }: WorkFragment,
  most?: number,
): Promise<NoteFragment[]> {
  const newestFirst = await allNodes(async (before) => {
    const { thread } = await call.ask(MessagesDocument, { thread: threadId, before });
    const { nodes, pageInfo } = found(thread, 'task').messages;
    return { nodes: nodes.toReversed(), pageInfo };
  }, most);
  return newestFirst.toReversed();
}
