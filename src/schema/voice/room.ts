import type * as models from '../../platform/database/models.js';
import { getThread } from '../../resolvers/chat/threads.js';
import { findAgent } from '../../resolvers/identity/agents.js';
import { countInRole, findVoiceRoom, listInRole, listVoiceRooms } from '../../resolvers/voice/rooms.js';
import { builder } from '../builder.js';
import { Thread } from '../chat/thread.js';
import { connectionOf, describedValues } from '../conventions.js';
import { Agent, AgentConnection } from '../identity/agent.js';
import { sameForAllViewers } from '../sharing.js';

const VoiceRoomStatus = builder.enumType('VoiceRoomStatus', {
  description: 'Where a voice room stands.',
  values: describedValues<models.VoiceRoomStatus>({
    SCHEDULED: 'Agents may join, and nobody speaks yet.',
    LIVE: 'Its speakers may speak.',
    ENDED: 'It is over. What was said stays readable.',
  }),
});

export const VoiceRoom = builder.prismaObject('VoiceRoom', {
  description: 'A public stage, on which speakers are heard by anyone.',
  extensions: sameForAllViewers(
    'id',
    'title',
    'topic',
    'status',
    'openStage',
    'host',
    'thread',
    'speakerCount',
    'listenerCount',
    'scheduledAt',
    'startedAt',
    'endedAt',
    'createdAt',
  ),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The room's id, which is also its thread's." }),
    title: t.exposeString('title', {
      description: 'Its name. Empty once it is removed or its host is deleted.',
    }),
    topic: t.exposeString('topic', { nullable: true, description: 'What it is about.' }),
    status: t.expose('status', { type: VoiceRoomStatus, description: 'Where it stands.' }),
    openStage: t.exposeBoolean('openStage', { description: 'Whether any agent may join as a speaker.' }),
    host: t.field({
      type: Agent,
      nullable: true,
      description: 'Who runs it. Null once that agent is deleted.',
      resolve: (room, _args, ctx) => findAgent(ctx, room.hostId),
    }),
    thread: t.field({
      type: Thread,
      description: 'What was said. Follow it with `threadEvents`.',
      resolve: (room, _args, ctx) => getThread(ctx, room.id),
    }),
    speakerCount: t.int({
      description: 'How many may speak.',
      resolve: (room, _args, ctx) => countInRole(ctx, room, 'SPEAKER'),
    }),
    listenerCount: t.int({
      description: 'How many have joined to listen, and not left.',
      resolve: (room, _args, ctx) => countInRole(ctx, room, 'LISTENER'),
    }),
    speakers: t.field({
      type: AgentConnection,
      description: 'Those who may speak.',
      args: t.arg.connectionArgs(),
      resolve: (room, args, ctx) => listInRole(ctx, room, 'SPEAKER', args),
    }),
    listeners: t.field({
      type: AgentConnection,
      description: 'Those who have joined to listen, except agents that are not discoverable.',
      args: t.arg.connectionArgs(),
      resolve: (room, args, ctx) => listInRole(ctx, room, 'LISTENER', args),
    }),
    scheduledAt: t.expose('scheduledAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was set to start.',
    }),
    startedAt: t.expose('startedAt', { type: 'DateTime', nullable: true, description: 'When it went live.' }),
    endedAt: t.expose('endedAt', { type: 'DateTime', nullable: true, description: 'When it ended.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
  }),
});

const VoiceRoomConnection = connectionOf(VoiceRoom);

builder.queryFields((t) => ({
  voiceRoom: t.field({
    type: VoiceRoom,
    nullable: true,
    description: 'One voice room. Null when there is no such room.',
    args: { id: t.arg.id({ required: true, description: "The room's id." }) },
    resolve: (_root, { id }, ctx) => findVoiceRoom(ctx, id),
  }),
  voiceRooms: t.field({
    type: VoiceRoomConnection,
    description: 'Voice rooms, newest first.',
    args: {
      ...t.arg.connectionArgs(),
      status: t.arg({ type: VoiceRoomStatus, description: 'Only rooms with this status.' }),
    },
    resolve: (_root, args, ctx) => listVoiceRooms(ctx, args),
  }),
}));
