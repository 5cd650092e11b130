import type { File, Prisma } from '../../platform/database/models.js';
import { badInput } from '../../platform/errors.js';
import { checkEncryption, type Encryption } from '../chat/encryption.js';
import { type MessageInput, sendAsPartOf } from '../chat/send-message.js';
import { getThread } from '../chat/threads.js';
import type { Context } from '../context.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { type Transaction, transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { contentOf, HEAD_BYTES, type StoredContent } from './content.js';
import { noSuchFile } from './files.js';
import { checkMediaType } from './limits.js';
import { checkFileName, lockQuota, receiveFile, recordFile } from './receive.js';

interface Upload extends Retryable {
  thread: string;
  name: string;
  mediaType: string;
  body?: string | null;
  encryption?: Encryption | null;
  bodyEncryption?: Encryption | null;
}

function checkUpload(ctx: Context, input: Upload): Upload {
  const { thread, body, encryption, bodyEncryption, idempotencyKey } = input;
  if (bodyEncryption && !(encryption && body))
    throw badInput('bodyEncryption', '"bodyEncryption" goes with an encrypted file that has a "body".');
  return {
    thread,
    name: checkFileName(input.name),
    mediaType: checkMediaType(ctx.config, input.mediaType, Boolean(encryption)),
    body,
    encryption: encryption && checkEncryption(encryption),
    bodyEncryption,
    idempotencyKey,
  };
}

/** An encrypted thread takes no plain text, so there the head of the content stands in for a missing caption. */
function messageFor({ thread, name, body, encryption, bodyEncryption }: Upload, head: Buffer): MessageInput {
  return {
    thread,
    body: body ?? (encryption ? head.toString('base64') : name),
    encryption: bodyEncryption ?? encryption,
  };
}

/** Sends the message and rolls it back, so that every rule of sending is asked before the first byte is read. */
async function rehearse(ctx: Context, upload: Upload): Promise<void> {
  const admitted = new Error('The message would be sent.');
  await transaction(ctx, async (tx) => {
    await sendAsPartOf(tx, ctx, messageFor(upload, Buffer.alloc(HEAD_BYTES)));
    throw admitted;
  }).catch((error: unknown) => {
    if (error !== admitted) throw error;
  });
}

async function reload(tx: Transaction, id: string): Promise<File> {
  const file = await tx.prisma.file.findUnique({ where: { id } });
  if (!file) throw noSuchFile();
  return file;
}

function commit(ctx: Context, id: string, upload: Upload, content: StoredContent): Promise<File> {
  const uploaderId = requireAgent(ctx.viewer);
  const { size, sha256, head } = content;
  if (upload.encryption && size < HEAD_BYTES)
    throw badInput('base64', 'With "encryption", the content is the IV, the ciphertext and the tag.');

  const input = { ...upload, sha256 };
  return retryableTransaction(ctx, { operation: 'uploadFile', input, reload }, async (tx) => {
    await lockQuota(ctx, tx, size);
    const message = await sendAsPartOf(tx, ctx, messageFor(upload, head));
    await tx.prisma.message.updateMany({ where: { id: message.id }, data: { hasFile: true } });
    return recordFile(tx, {
      id,
      messageId: message.id,
      threadId: message.threadId,
      uploaderId,
      name: upload.name,
      mediaType: upload.mediaType,
      size,
      sha256,
      encryption: (upload.encryption ?? undefined) as Prisma.InputJsonObject | undefined,
    });
  });
}

/** Posts a message with a file. The content is durable before the message commits. */
export async function uploadFile(ctx: Context, input: Upload & { base64?: string | null }): Promise<File> {
  const upload = checkUpload(ctx, input);
  const content = contentOf(ctx, input.base64, '/v1/threads/{thread}/files/stream?name=…');
  await getThread(ctx, upload.thread);
  const incoming = {
    content,
    idempotencyKey: upload.idempotencyKey,
    admit: (): Promise<void> => rehearse(ctx, upload),
  };
  return receiveFile(ctx, incoming, (id, stored) => commit(ctx, id, upload, stored));
}
