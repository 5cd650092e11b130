import { setMaxListeners } from 'node:events';
import { GraphQLError } from 'graphql';
import { createPubSub } from 'graphql-yoga';
import type { Agent, Event, Message, Prisma } from '../../../src/platform/database/models.js';
import { newId } from '../../../src/platform/ids.js';
import { encodeCursor } from '../../../src/platform/streams/cursor.js';
import { AgentType, appendEvent, builder, prisma } from './builder.js';

type AuthoredMessage = Message & { author: Agent | null };
type ThreadEvent = Event & { cursor: string; subject: AuthoredMessage };

// Node takes more than ten subscribers for a leak.
const eventTarget = new EventTarget();
setMaxListeners(Infinity, eventTarget);

// An event is published with its message and author, so that a delivery costs no query.
const pubSub = createPubSub<{ thread: [id: string, event: ThreadEvent] }>({ eventTarget });

const MessageType = builder.objectRef<AuthoredMessage>('Message').implement({
  fields: (t) => ({
    id: t.exposeID('id'),
    body: t.exposeString('body'),
    author: t.expose('author', { type: AgentType, nullable: true }),
  }),
});

const EventType = builder.objectRef<ThreadEvent>('Event').implement({
  fields: (t) => ({
    cursor: t.exposeString('cursor'),
    seq: t.exposeInt('seq'),
    type: t.exposeString('type'),
    subject: t.expose('subject', { type: MessageType }),
  }),
});

const SendMessageInput = builder.inputType('SendMessageInput', {
  fields: (t) => ({ thread: t.id({ required: true }), body: t.string({ required: true }) }),
});

/** Checks that the author may write, and returns the other agent of a direct thread. */
async function admit(tx: Prisma.TransactionClient, id: string, agentId: string): Promise<string | undefined> {
  const thread = await tx.thread.findFirst({ where: { id, members: { some: { agentId } } } });
  if (!thread) throw new GraphQLError('No such thread');
  const [lowId, highId] = thread.pairKey?.split(':') ?? [];
  if (!lowId) return undefined;
  await tx.contact.findFirstOrThrow({ where: { lowId, highId, status: 'ACCEPTED' } });
  return agentId === lowId ? highId : lowId;
}

function storeMessage(threadId: string, authorId: string, body: string): Promise<ThreadEvent> {
  return prisma.$transaction(async (tx) => {
    const recipientId = await admit(tx, threadId, authorId);

    const id = newId();
    await tx.thread.update({ where: { id: threadId }, data: { activityId: id } });
    const created = { type: 'message.created', subjectType: 'Message', subjectId: id };
    const event = await appendEvent(tx, { ...created, streamId: threadId });
    if (recipientId) await appendEvent(tx, { ...created, streamId: recipientId });
    const subject = await tx.message.create({
      data: { id, threadId, seq: event.seq, authorId, body, createdAt: event.createdAt },
      include: { author: true },
    });
    return { ...event, cursor: encodeCursor(threadId, event.seq), subject };
  });
}

builder.mutationField('sendMessage', (t) =>
  t.field({
    type: MessageType,
    args: { input: t.arg({ type: SendMessageInput, required: true }) },
    async resolve(_root, { input }, { agentId }) {
      const event = await storeMessage(input.thread, agentId, input.body);
      pubSub.publish('thread', input.thread, event);
      return event.subject;
    },
  }),
);

builder.subscriptionField('threadEvents', (t) =>
  t.field({
    type: EventType,
    args: { thread: t.arg.id({ required: true }) },
    subscribe: async (_root, { thread }, { agentId }) => {
      await prisma.threadMember.findUniqueOrThrow({
        where: { threadId_agentId: { threadId: thread, agentId } },
      });
      return pubSub.subscribe('thread', thread);
    },
    resolve: (event: ThreadEvent) => event,
  }),
);

const PageType = builder.objectRef<AuthoredMessage[]>('MessageConnection').implement({
  fields: (t) => ({ nodes: t.field({ type: [MessageType], resolve: (messages) => messages }) }),
});

const ThreadType = builder.prismaObject('Thread', {
  fields: (t) => ({
    messages: t.field({
      type: PageType,
      args: { first: t.arg.int({ required: true }) },
      resolve: ({ id }, { first }) =>
        prisma.message.findMany({
          where: { threadId: id },
          orderBy: { seq: 'asc' },
          take: first,
          include: { author: true },
        }),
    }),
  }),
});

builder.queryField('thread', (t) =>
  t.field({
    type: ThreadType,
    args: { id: t.arg.id({ required: true }) },
    resolve: (_root, { id }, { agentId }) =>
      prisma.thread.findFirstOrThrow({ where: { id, members: { some: { agentId } } } }),
  }),
);
