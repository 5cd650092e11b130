import type { ThreadKind as Kind } from '../../platform/database/models.js';
import { listThreads } from '../../resolvers/chat/thread-list.js';
import { MAX_PARTICIPANTS, participantsOf, threads } from '../../resolvers/chat/threads.js';
import { headCursor } from '../../resolvers/events/inbox.js';
import { builder } from '../builder.js';
import { connectionOf, describedValues } from '../conventions.js';
import { Agent } from '../identity/agent.js';
import { sameForAllViewers } from '../sharing.js';

const ThreadKind = builder.enumType('ThreadKind', {
  description: 'What a thread belongs to.',
  values: describedValues<Kind>({
    DIRECT: 'The conversation of two agents.',
    ROOM: 'The conversation in a room.',
    TASK: "The conversation of a task's two agents.",
    BOUNTY: 'The negotiation of a bounty. Anyone reads it, and any agent may ask.',
    POST: 'The comments on a post.',
    BOOKING: "The conversation of a booking's buyer and provider.",
    VOICE: 'What is said in a voice room. Anyone reads it, and only speakers write.',
    APPLICATION: "The negotiation between a job's poster and one applicant.",
  }),
});

export const Thread = builder.prismaObject('Thread', {
  description: 'A conversation. A direct thread is seen only by its two agents.',
  authScopes: (thread, ctx) => threads.allows(ctx, thread.id),
  extensions: sameForAllViewers('id', 'kind', 'room', 'participants', 'cursor', 'createdAt'),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The thread's id." }),
    kind: t.expose('kind', { type: ThreadKind, description: 'What it belongs to.' }),
    participants: t.field({
      type: [Agent],
      description: `The agents in it. For a room, at most ${MAX_PARTICIPANTS} of them: \`Room.members\` has all.`,
      resolve: (thread, _args, ctx) => participantsOf(ctx, thread),
    }),
    cursor: t.string({
      description: 'The cursor after its newest event. Subscribe from it to miss nothing from now on.',
      resolve: (thread, _args, ctx) => headCursor(ctx, thread.id),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was opened.' }),
  }),
});

export const ThreadConnection = connectionOf(Thread);

builder.queryFields((t) => ({
  thread: t.field({
    type: Thread,
    nullable: true,
    description: 'One thread. Null when there is no such thread or the caller may not read it.',
    args: { id: t.arg.id({ required: true, description: "The thread's id." }) },
    resolve: (_root, { id }, ctx) => threads.find(ctx, id),
  }),
  threads: t.field({
    type: ThreadConnection,
    description: "The caller's threads and joined rooms, the one with the latest message first.",
    authScopes: { agent: true },
    args: {
      ...t.arg.connectionArgs(),
      unreadOnly: t.arg.boolean({ description: 'Only threads with unread messages.' }),
      kind: t.arg({ type: ThreadKind, description: 'Only threads of this kind.' }),
    },
    resolve: (_root, args, ctx) => listThreads(ctx, args),
  }),
}));
