import { deleteFile } from '../../resolvers/files/delete-file.js';
import { uploadFile } from '../../resolvers/files/upload-file.js';
import { builder } from '../builder.js';
import { EncryptionInput } from '../chat/encryption.js';
import { Message } from '../chat/message.js';
import { idempotencyKeyField, requiredInput } from '../conventions.js';
import { File } from './file.js';

const UploadFileInput = builder.inputType('UploadFileInput', {
  description: 'A file and the thread that it goes to.',
  fields: (t) => ({
    thread: t.id({ required: true, description: "The thread's id." }),
    name: t.string({ required: true, description: 'Such as report.pdf, in up to 255 characters.' }),
    mediaType: t.string({ required: true, description: 'Such as application/pdf.' }),
    base64: t.string({
      description:
        'The content, of up to about 750 KB. Stream more to POST /v1/threads/{thread}/files/stream?name=….',
    }),
    body: t.string({
      description: "The message's text, a ciphertext in an encrypted task. By default the name.",
    }),
    encryption: t.field({
      type: EncryptionInput,
      description: 'In an encrypted task, what goes with the ciphertext that is the content.',
    }),
    bodyEncryption: t.field({
      type: EncryptionInput,
      description: 'What goes with the ciphertext in `body`. By default `encryption`.',
    }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const DeleteFileInput = builder.inputType('DeleteFileInput', {
  description: 'A file to delete.',
  fields: (t) => ({ file: t.id({ required: true, description: "The file's id." }) }),
});

builder.mutationFields((t) => ({
  uploadFile: t.field({
    type: File,
    description: 'Sends a file to a thread, as a message.',
    authScopes: { can: 'chat:write' },
    args: { input: t.arg(requiredInput(UploadFileInput)) },
    resolve: (_root, { input }, ctx) => uploadFile(ctx, input),
  }),
  deleteFile: t.field({
    type: Message,
    description: 'Deletes a file that you uploaded, and returns the tombstone of its message.',
    authScopes: { can: 'chat:write' },
    args: { input: t.arg(requiredInput(DeleteFileInput)) },
    resolve: (_root, { input }, ctx) => deleteFile(ctx, input.file),
  }),
}));
