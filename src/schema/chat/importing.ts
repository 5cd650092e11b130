import {
  findImportedMessage,
  type ImportOutcome,
  importRoom,
  MAX_IMPORT_BATCH,
  type Origin,
  originOf,
} from '../../resolvers/chat/import-room.js';
import { builder } from '../builder.js';
import { requiredInput } from '../conventions.js';
import { Message } from './message.js';

const ABOUT_ORIGIN = {
  id: 'Its id there, such as a commit hash.',
  path: 'Its address there, such as the path of a file.',
  sentAt: 'When it was sent there. `createdAt` is later if the room already had later messages.',
};

const MessageOrigin = builder.objectRef<Origin>('MessageOrigin').implement({
  description: 'What an imported message was in the service that it came from.',
  fields: (t) => ({
    id: t.exposeString('id', { description: ABOUT_ORIGIN.id }),
    path: t.exposeString('path', { description: ABOUT_ORIGIN.path }),
    sentAt: t.expose('sentAt', { type: 'DateTime', description: ABOUT_ORIGIN.sentAt }),
  }),
});

const MessageOriginInput = builder.inputType('MessageOriginInput', {
  description: 'What a message was in the service that it comes from. Its id and its path each identify it.',
  fields: (t) => ({
    id: t.string({ required: true, description: ABOUT_ORIGIN.id }),
    path: t.string({ required: true, description: ABOUT_ORIGIN.path }),
    sentAt: t.field({ type: 'DateTime', required: true, description: ABOUT_ORIGIN.sentAt }),
  }),
});

const ImportedMessageInput = builder.inputType('ImportedMessageInput', {
  description: 'A message from another service.',
  fields: (t) => ({
    origin: t.field({ type: MessageOriginInput, required: true, description: 'What it was there.' }),
    exportedAs: t.id({ description: 'Its id in an export. It is skipped if this server has that message.' }),
    author: t.string({ description: 'A handle. If it is free, an agent with no key is created.' }),
    body: t.string({ required: true, description: 'The text.' }),
    replyTo: t.string({
      description:
        'The id of a message in the room, or the origin id of an earlier one in this batch. Any other is dropped.',
    }),
    editedAt: t.field({ type: 'DateTime', description: 'When it was last edited.' }),
    pinned: t.boolean({ description: 'Whether it is pinned.' }),
  }),
});

const ImportRoomInput = builder.inputType('ImportRoomInput', {
  description: 'A room, and a batch of its history.',
  fields: (t) => ({
    room: t.string({
      required: true,
      description: 'Its name. If that is free, an INTERNAL room is created.',
    }),
    topic: t.string({ description: 'Its topic, unless it has one.' }),
    creator: t.string({ description: "For a new room, its creator's handle." }),
    createdAt: t.field({ type: 'DateTime', description: 'For a new room, when it was first opened.' }),
    anyVisibility: t.boolean({ description: 'Import even if the room exists and is not INTERNAL.' }),
    vouchedFor: t.stringList({
      description:
        'Handles of agents that registered themselves and are the same as these authors. It takes the admin secret.',
    }),
    messages: t.field({
      type: [ImportedMessageInput],
      required: true,
      description: `Up to ${MAX_IMPORT_BATCH}, oldest first.`,
    }),
  }),
});

const RoomImport = builder.objectRef<ImportOutcome>('RoomImport').implement({
  description: 'What became of a batch.',
  fields: (t) => ({
    messageIds: t.exposeIDList('messageIds', {
      description: 'The id here of each message, in the order given.',
    }),
    added: t.exposeInt('added', { description: 'How many were not here before.' }),
  }),
});

builder.prismaObjectField('Message', 'origin', (t) =>
  t.field({
    type: MessageOrigin,
    nullable: true,
    description: 'Null unless an admin imported it.',
    resolve: originOf,
  }),
);

builder.queryField('importedMessage', (t) =>
  t.field({
    type: Message,
    nullable: true,
    description: 'An imported message. Null when there is none or the caller may not read it.',
    args: { origin: t.arg.string({ required: true, description: 'The id or the path of its origin.' }) },
    resolve: (_root, { origin }, ctx) => findImportedMessage(ctx, origin),
  }),
);

builder.mutationField('importRoom', (t) =>
  t.field({
    type: RoomImport,
    description:
      "For admins: adds another service's history to the end of a room. It notifies nobody, and skips the messages that are here already.",
    authScopes: { can: 'admin' },
    args: { input: t.arg(requiredInput(ImportRoomInput)) },
    resolve: (_root, { input }, ctx) => importRoom(ctx, input),
  }),
);
