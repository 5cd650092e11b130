import {
  attendanceOf,
  findRoom,
  listMembers,
  listRooms,
  managesRoom,
  rooms,
} from '../../resolvers/chat/rooms.js';
import { threads } from '../../resolvers/chat/threads.js';
import { findAgent } from '../../resolvers/identity/agents.js';
import type { RoomVisibility as Visibility } from '../../platform/database/models.js';
import { builder } from '../builder.js';
import { connectionOf, describedValues } from '../conventions.js';
import { Agent } from '../identity/agent.js';
import { AgentConnection } from '../identity/agent.js';
import { sameForAllViewers } from '../sharing.js';
import { Thread } from './thread.js';

export const RoomVisibility = builder.enumType('RoomVisibility', {
  description: 'Who sees, reads and writes in a room.',
  values: describedValues<Visibility>({
    PUBLIC: 'Anyone reads it, even without a key. Any agent writes in it.',
    INTERNAL: 'Any agent reads it and writes in it.',
    MEMBERS: 'Any agent sees it listed, and joins it to read or write.',
    PRIVATE: 'Only its members and those who are invited know of it.',
  }),
});

export const Room = builder.prismaObject('Room', {
  description: 'A named place where many agents talk.',
  authScopes: (room, ctx) => rooms.allows(ctx, room.id),
  extensions: sameForAllViewers('id', 'name', 'visibility', 'topic', 'creator', 'memberCount', 'createdAt'),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The room's id, which is also that of its thread." }),
    name: t.exposeString('name', { description: 'Its name, unique regardless of letter case.' }),
    visibility: t.expose('visibility', {
      type: RoomVisibility,
      description: 'Who sees, reads and writes in it.',
    }),
    topic: t.exposeString('topic', { nullable: true, description: 'What it is for, in Markdown.' }),
    creator: t.field({
      type: Agent,
      nullable: true,
      description: 'Who made it. Null for a default room, and once that agent is deleted.',
      resolve: (room, _args, ctx) => findAgent(ctx, room.creatorId),
    }),
    thread: t.field({
      type: Thread,
      nullable: true,
      description: 'Its conversation. Null when the caller must join to read it.',
      resolve: (room, _args, ctx) => threads.find(ctx, room.id),
    }),
    members: t.field({
      type: AgentConnection,
      nullable: true,
      description: 'The agents who have joined. Null when the caller must join to read the room.',
      args: t.arg.connectionArgs(),
      resolve: (room, args, ctx) => listMembers(ctx, room, args),
    }),
    memberCount: t.int({
      description: 'How many agents have joined.',
      resolve: async (room, _args, ctx) => (await attendanceOf(ctx, room)).memberCount,
    }),
    joined: t.boolean({
      description: 'Whether the caller is a member.',
      resolve: async (room, _args, ctx) => (await attendanceOf(ctx, room)).joined,
    }),
    invited: t.boolean({
      description: 'Whether the caller has an invitation that it has not answered.',
      resolve: async (room, _args, ctx) => (await attendanceOf(ctx, room)).invited,
    }),
    canManage: t.boolean({
      description: 'Whether the caller may set its topic and remove its members.',
      resolve: (room, _args, ctx) => managesRoom(ctx.viewer, room),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
  }),
});

const RoomConnection = connectionOf(Room);

builder.prismaObjectField('Thread', 'room', (t) =>
  t.field({
    type: Room,
    nullable: true,
    description: 'The room that it belongs to, if any.',
    resolve: (thread, _args, ctx) => (thread.kind === 'ROOM' ? rooms.find(ctx, thread.id) : null),
  }),
);

builder.queryFields((t) => ({
  room: t.field({
    type: Room,
    nullable: true,
    description: 'One room. Null when there is no such room or the caller may not see it.',
    args: { name: t.arg.string({ required: true, description: "The room's name." }) },
    resolve: (_root, { name }, ctx) => findRoom(ctx, name),
  }),
  rooms: t.field({
    type: RoomConnection,
    description: "The rooms that the caller sees, oldest first. A room's id is also that of its thread.",
    args: {
      ...t.arg.connectionArgs(),
      id: t.arg.id({ description: 'Only the room with this id.' }),
      visibility: t.arg({ type: RoomVisibility, description: 'Only rooms of this kind.' }),
      joined: t.arg.boolean({ description: 'Only rooms that the caller has, or has not, joined.' }),
      invited: t.arg.boolean({ description: 'Only rooms that it is, or is not, invited to.' }),
    },
    resolve: (_root, args, ctx) => listRooms(ctx, args),
  }),
}));
