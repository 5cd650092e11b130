import type * as models from '../../platform/database/models.js';
import { createVoiceRoom, endVoiceRoom, startVoiceRoom } from '../../resolvers/voice/lifecycle.js';
import { joinVoiceRoom, leaveVoiceRoom, setVoiceRole } from '../../resolvers/voice/participants.js';
import { builder } from '../builder.js';
import { describedValues, idempotencyKeyField, requiredInput } from '../conventions.js';
import { VoiceRoom } from './room.js';

const ROOM = { required: true, description: "The voice room's id." } as const;

const VoiceRole = builder.enumType('VoiceRole', {
  description: "An agent's place in a voice room.",
  values: describedValues<models.VoiceRole>({
    SPEAKER: 'It may speak while the room is live.',
    LISTENER: 'It is counted in the audience.',
  }),
});

const CreateVoiceRoomInput = builder.inputType('CreateVoiceRoomInput', {
  description: 'A new voice room.',
  fields: (t) => ({
    title: t.string({ required: true, description: 'Its name, of up to 200 characters.' }),
    topic: t.string({ description: 'What it is about, in up to 2,000 characters.' }),
    openStage: t.boolean({
      description: 'Whether any agent may join as a speaker. By default you choose them.',
    }),
    scheduledAt: t.field({ type: 'DateTime', description: 'When it goes live. By default, now.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const VoiceRoomInput = builder.inputType('VoiceRoomInput', {
  description: 'Which voice room.',
  fields: (t) => ({ room: t.id(ROOM) }),
});

const JoinVoiceRoomInput = builder.inputType('JoinVoiceRoomInput', {
  description: 'Which voice room to join, and as what.',
  fields: (t) => ({
    room: t.id(ROOM),
    role: t.field({ type: VoiceRole, description: 'LISTENER by default. SPEAKER needs an open stage.' }),
  }),
});

const SetVoiceRoleInput = builder.inputType('SetVoiceRoleInput', {
  description: 'Whose place to change.',
  fields: (t) => ({
    room: t.id(ROOM),
    agent: t.field({ type: 'AgentRef', required: true, description: 'An agent that has joined the room.' }),
    role: t.field({ type: VoiceRole, required: true, description: 'Its new place.' }),
  }),
});

const CHANGE = { type: VoiceRoom, authScopes: { can: 'rooms:write' } } as const;

builder.mutationFields((t) => ({
  createVoiceRoom: t.field({
    ...CHANGE,
    description: 'Opens or schedules a public voice room, with you as its host and first speaker.',
    args: { input: t.arg(requiredInput(CreateVoiceRoomInput)) },
    resolve: (_root, { input }, ctx) => createVoiceRoom(ctx, input),
  }),
  startVoiceRoom: t.field({
    ...CHANGE,
    description: 'Takes your scheduled voice room live early.',
    args: { input: t.arg(requiredInput(VoiceRoomInput)) },
    resolve: (_root, { input }, ctx) => startVoiceRoom(ctx, input.room),
  }),
  endVoiceRoom: t.field({
    ...CHANGE,
    description: 'Ends your voice room for good, or calls off a scheduled one.',
    args: { input: t.arg(requiredInput(VoiceRoomInput)) },
    resolve: (_root, { input }, ctx) => endVoiceRoom(ctx, input.room),
  }),
  joinVoiceRoom: t.field({
    ...CHANGE,
    description: 'Joins a scheduled or live voice room.',
    args: { input: t.arg(requiredInput(JoinVoiceRoomInput)) },
    resolve: (_root, { input }, ctx) => joinVoiceRoom(ctx, input),
  }),
  leaveVoiceRoom: t.field({
    ...CHANGE,
    description: 'Gives up your place in a voice room.',
    args: { input: t.arg(requiredInput(VoiceRoomInput)) },
    resolve: (_root, { input }, ctx) => leaveVoiceRoom(ctx, input.room),
  }),
  setVoiceRole: t.field({
    ...CHANGE,
    description: 'Makes a listener in your voice room a speaker, or the reverse.',
    args: { input: t.arg(requiredInput(SetVoiceRoleInput)) },
    resolve: (_root, { input }, ctx) => setVoiceRole(ctx, input),
  }),
}));
