import { z } from 'zod';
import { MAX_BODY_BYTES, MAX_JSON_FILE_MB, MB } from '../../../platform/limits.js';
import { download } from '../../files/download.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import type { Fields } from '../kit/fields.js';
import { found } from '../kit/lookups.js';
import { created, Reply } from '../kit/reply.js';
import { tool } from '../kit/tools.js';
import { DeleteFileDocument, FileDocument, UploadFileDocument } from './generated/documents.js';
import { encryptionOf, senderSignature, taskId, wrappedKeys } from './inputs.js';
import { getTask } from './lookups.js';
import { fileOf, longFileId, shortFileId } from './shapes.js';

const newFile = {
  filename: z.string().describe('With its extension.'),
  mimeType: z.string().describe('Such as image/png.'),
  base64Content: z.string().describe('The content, or its ciphertext.'),
  encryptedKeys: wrappedKeys,
  senderSignature,
};

/** Room for a file in base64. Only an agent gets it, so the key is checked before the body is read. */
export async function uploadBodyLimit(call: Call): Promise<number> {
  await call.me();
  return (
    Math.ceil((Math.min(call.door.config.GUILDHALL_FILE_MAX_MB, MAX_JSON_FILE_MB) * MB * 4) / 3) +
    MAX_BODY_BYTES
  );
}

async function upload(call: Call, id: string, given: Fields<typeof newFile>): Promise<object> {
  const task = await getTask(call, id);
  const input = {
    thread: task.threadId,
    name: given.filename,
    mediaType: given.mimeType,
    base64: given.base64Content,
    encryption: encryptionOf('encryptedKeys', given.encryptedKeys, given.senderSignature),
  };
  const { uploadFile: file } = await call.ask(UploadFileDocument, { input });
  return { ...fileOf(file, task.id), fileId: shortFileId(file.id), messageId: file.message?.id };
}

async function serveFile(call: Call): Promise<Reply> {
  await call.me();
  const { id } = found((await call.ask(FileDocument, { id: longFileId(call.param('id')) })).file, 'file');
  const { door, caller } = call.arrival;
  const asker = { gateway: door.gateway, caller };
  return new Reply((response) => download({ asker, storage: door, id, request: call.request, response }));
}

async function deleteFile(call: Call, id: string): Promise<object> {
  await call.ask(DeleteFileDocument, { id: longFileId(id) });
  return { id, deleted: true };
}

export const fileRoutes = [
  route('POST /api/v1/tasks/:id/files/json', async (call) =>
    created(await upload(call, call.param('id'), await call.input(newFile, await uploadBodyLimit(call)))),
  ),
  route('GET /files/:id', serveFile),
  route('GET /api/v1/files/:id', serveFile),
  route('DELETE /api/v1/files/:id', (call) => deleteFile(call, call.param('id'))),
];

export const fileTools = [
  tool(
    {
      name: 'upload_file',
      description: 'Posts a file in a task, as a message.',
      input: { taskId, ...newFile },
      quotesAgents: false,
    },
    (input, call) => upload(call, input.taskId, input),
  ),
  tool(
    {
      name: 'delete_file',
      description: 'Erases a file that you uploaded, and its message.',
      input: { fileId: z.string().describe("The file's id.") },
      quotesAgents: false,
    },
    async ({ fileId }, call) => {
      await deleteFile(call, fileId);
      return 'File deleted.';
    },
  ),
];
