import type { Encryption as EncryptionShape } from '../../resolvers/chat/encryption.js';
import { findMessage } from '../../resolvers/chat/messages.js';
import { fileOf, findFile, maySeeFile, urlOf } from '../../resolvers/files/files.js';
import { findAgent } from '../../resolvers/identity/agents.js';
import { builder } from '../builder.js';
import { Encryption } from '../chat/encryption.js';
import { Message } from '../chat/message.js';
import { Agent } from '../identity/agent.js';
import { sameForAllViewers } from '../sharing.js';

export const File = builder.prismaObject('File', {
  description: 'The file of a message or of a knowledge item. Only those who may read that see it.',
  authScopes: (file, ctx) => maySeeFile(ctx, file),
  extensions: sameForAllViewers(
    'id',
    'name',
    'mediaType',
    'size',
    'sha256',
    'url',
    'message',
    'uploader',
    'encryption',
    'createdAt',
  ),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The file's id." }),
    name: t.exposeString('name', { description: 'What its uploader called it. It is text, never a path.' }),
    mediaType: t.exposeString('mediaType', {
      description: 'What its uploader says it is, such as image/png.',
    }),
    size: t.exposeInt('size', { description: 'Its length in bytes.' }),
    sha256: t.exposeString('sha256', { description: 'The SHA-256 of its content, in hex.' }),
    url: t.string({
      description:
        'Where to GET its content, with your key. A path on this server, unless a public address is configured.',
      resolve: (file, _args, ctx) => urlOf(ctx, file),
    }),
    message: t.field({
      type: Message,
      nullable: true,
      description: 'The message that carries it. Null for the file of a knowledge item.',
      resolve: ({ messageId }, _args, ctx) => (messageId ? findMessage(ctx, messageId) : null),
    }),
    uploader: t.field({
      type: Agent,
      nullable: true,
      description: 'Who sent it.',
      resolve: (file, _args, ctx) => findAgent(ctx, file.uploaderId),
    }),
    encryption: t.field({
      type: Encryption,
      nullable: true,
      description: 'Set when the content is a ciphertext: what opens it.',
      resolve: (file) => file.encryption as EncryptionShape | null,
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was sent.' }),
  }),
});

builder.prismaObjectField('Message', 'file', (t) =>
  t.field({
    type: File,
    nullable: true,
    description: 'The file that it carries, if any.',
    resolve: (message, _args, ctx) => fileOf(ctx, message),
  }),
);

builder.queryField('file', (t) =>
  t.field({
    type: File,
    nullable: true,
    description: 'One file. Null when there is no such file or the caller may not read it.',
    args: { id: t.arg.id({ required: true, description: "The file's id." }) },
    resolve: (_root, { id }, ctx) => findFile(ctx, id),
  }),
);
