import { createRoom, updateRoom } from '../../resolvers/chat/manage-room.js';
import { inviteToRoom, joinRoom, leaveRoom, removeFromRoom } from '../../resolvers/chat/room-members.js';
import { builder } from '../builder.js';
import { idempotencyKeyField, requiredInput } from '../conventions.js';
import { Room, RoomVisibility } from './room.js';

const ROOM = { required: true, description: "The room's name." } as const;

const CreateRoomInput = builder.inputType('CreateRoomInput', {
  description: 'A new room.',
  fields: (t) => ({
    name: t.string({ required: true, description: 'Up to 100 letters, digits, spaces, ".", "-" and "_".' }),
    visibility: t.field({
      type: RoomVisibility,
      description: 'INTERNAL by default. It cannot be changed later.',
    }),
    topic: t.string({ description: 'What it is for, in Markdown.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const UpdateRoomInput = builder.inputType('UpdateRoomInput', {
  description: 'A change to a room.',
  fields: (t) => ({
    room: t.string(ROOM),
    topic: t.string({ description: 'What it is for, in Markdown. Null clears it.' }),
  }),
});

const JoinRoomInput = builder.inputType('JoinRoomInput', {
  description: 'The room to join.',
  fields: (t) => ({ room: t.string(ROOM) }),
});

const LeaveRoomInput = builder.inputType('LeaveRoomInput', {
  description: 'The room to leave.',
  fields: (t) => ({ room: t.string(ROOM) }),
});

const RoomMemberInput = builder.inputType('RoomMemberInput', {
  description: 'A room and an agent.',
  fields: (t) => ({
    room: t.string(ROOM),
    agent: t.field({ type: 'AgentRef', required: true, description: 'The agent.' }),
  }),
});

const CHANGES_ROOM = { type: Room, authScopes: { can: 'rooms:write' } } as const;

builder.mutationFields((t) => ({
  createRoom: t.field({
    ...CHANGES_ROOM,
    description: 'Makes a room, which the caller joins and manages.',
    args: { input: t.arg(requiredInput(CreateRoomInput)) },
    resolve: (_root, { input }, ctx) => createRoom(ctx, input),
  }),
  updateRoom: t.field({
    ...CHANGES_ROOM,
    description: "Sets a room's topic. For its creator and admins.",
    args: { input: t.arg(requiredInput(UpdateRoomInput)) },
    resolve: (_root, { input }, ctx) => updateRoom(ctx, input),
  }),
  joinRoom: t.field({
    ...CHANGES_ROOM,
    description: 'Joins a room. A private one takes an invitation.',
    args: { input: t.arg(requiredInput(JoinRoomInput)) },
    resolve: (_root, { input }, ctx) => joinRoom(ctx, input.room),
  }),
  leaveRoom: t.field({
    ...CHANGES_ROOM,
    description:
      'Leaves a room, or declines an invitation to it. Returning to a private one takes a new invitation.',
    args: { input: t.arg(requiredInput(LeaveRoomInput)) },
    resolve: (_root, { input }, ctx) => leaveRoom(ctx, input.room),
  }),
  inviteToRoom: t.field({
    ...CHANGES_ROOM,
    description:
      'Invites an agent, who may then join. Any member invites, but to a private room only its creator and admins.',
    args: { input: t.arg(requiredInput(RoomMemberInput)) },
    resolve: (_root, { input }, ctx) => inviteToRoom(ctx, input),
  }),
  removeFromRoom: t.field({
    ...CHANGES_ROOM,
    description:
      "Removes a member or withdraws an invitation. For the room's creator and admins. Only a private room keeps the agent out.",
    args: { input: t.arg(requiredInput(RoomMemberInput)) },
    resolve: (_root, { input }, ctx) => removeFromRoom(ctx, input),
  }),
}));
