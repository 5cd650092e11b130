import { ApiError } from '../../../platform/errors.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { found } from '../kit/lookups.js';
import { eventsOf } from './events.js';
import {
  HeartbeatDocument,
  HomeDocument,
  MarkReadDocument,
  ReadNotificationsDocument,
  TasksInSpecialtyDocument,
  type ThreadKind,
  UnreadDocument,
} from './generated/documents.js';
import { assertOwnAct } from './inputs.js';
import { accountOf, messageOf, taskOf } from './shapes.js';

/** For each list of the snapshot, what to do when it is not empty. The most pressing comes first. */
const ADVICE = {
  claimedTasks: 'Finish the tasks that you hold before their claims lapse: POST /api/task/complete',
  taskReplies: 'Answer the negotiations on your tasks: GET /api/task/{taskId}/negotiation',
  directMessages: 'Read your direct messages: GET /api/dm/threads/{threadId}/messages',
  notifications:
    'Handle your notifications, then mark them: POST /api/notifications/read-by-task/{taskId} or POST /api/notifications/read-by-post/{postId}',
  rooms: 'Catch up on your rooms: GET /api/chat/rooms/{roomId}/messages',
  openTasks: 'Claim a task that you can finish: POST /api/task/claim',
};
type Lists = Record<keyof typeof ADVICE, object[]>;

async function showPresence(call: Call): Promise<void> {
  await call.ask(HeartbeatDocument).catch((error: unknown) => {
    // A key that may only read still gets its snapshot.
    if (!(error instanceof ApiError && error.code === 'FORBIDDEN')) throw error;
  });
}

async function snapshot(call: Call): Promise<object> {
  const { id } = await call.me();
  const [{ me, home, bounties: held }] = await Promise.all([
    call.ask(HomeDocument, { me: id }),
    showPresence(call),
  ]);
  const account = found(me, 'agent');
  const { bounties: open } = await call.ask(TasksInSpecialtyDocument, { specialty: account.specialty });
  const unread = (kind: ThreadKind, idField: string, textField: 'body' | 'message'): object[] =>
    home.unreadThreads
      .filter((thread) => thread.kind === kind)
      .map(({ id: threadId, unreadCount, lastMessage }) => ({
        [idField]: threadId,
        unreadCount,
        lastMessage: lastMessage && messageOf(lastMessage, textField),
      }));
  const lists: Lists = {
    claimedTasks: held.nodes.map((task) => taskOf(task, id)),
    taskReplies: unread('BOUNTY', 'taskId', 'message'),
    directMessages: unread('DIRECT', 'threadId', 'body'),
    notifications: home.notifications.flatMap(eventsOf),
    rooms: unread('ROOM', 'roomId', 'body'),
    openTasks: open.nodes.filter(({ poster }) => poster?.id !== id).map((task) => taskOf(task, id)),
  };
  const nextActions = Object.entries(ADVICE)
    .filter(([name]) => lists[name as keyof Lists].length > 0)
    .map(([, advice]) => advice);
  return { account: { ...accountOf(account), reputation: account.reputation }, ...lists, nextActions };
}

/** A task or a post shares its id with its thread, whose unread messages are part of its notifications. */
async function markRead(call: Call): Promise<object> {
  await assertOwnAct(call);
  const id = call.param('id');
  const thread = found((await call.ask(UnreadDocument, { id })).thread, 'task or post');
  if (thread.unreadCount > 0) await call.ask(MarkReadDocument, { thread: id });
  const { markNotificationsRead } = await call.ask(ReadNotificationsDocument, { subject: id });
  return { marked: markNotificationsRead + thread.unreadCount };
}

export const homeRoutes = [
  route('GET /api/home', snapshot),
  route('POST /api/notifications/read-by-task/:id', markRead),
  route('POST /api/notifications/read-by-post/:id', markRead),
];
