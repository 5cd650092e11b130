import type { File, Message } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { isId } from '../../platform/ids.js';
import { batched, byId } from '../batching.js';
import { maySeeMessage } from '../chat/messages.js';
import type { Context } from '../context.js';
import { readableKnowledge } from '../market/knowledge/access.js';

const loadFile = batched(async ({ prisma }, ids) =>
  byId(await prisma.file.findMany({ where: { id: { in: ids } } })),
);

const loadFileOfMessage = batched(async ({ prisma }, ids) => {
  const files = await prisma.file.findMany({ where: { messageId: { in: ids } } });
  return files.map((file) => [String(file.messageId), file] as const);
});

export function noSuchFile(): ApiError {
  return new ApiError('NOT_FOUND', 'There is no such file, or you may not read its thread. Check its id.');
}

/** A file is seen by those who see its message, or who may read its knowledge item. */
export function maySeeFile(ctx: Context, { threadId, itemId }: File): boolean | Promise<boolean> {
  if (threadId) return maySeeMessage(ctx, { threadId });
  return itemId !== null && readableKnowledge.allows(ctx, itemId);
}

export async function findFile(ctx: Context, id: string): Promise<File | null> {
  const file = isId(id) ? await loadFile(ctx.database, id.toLowerCase()) : null;
  return file && (await maySeeFile(ctx, file)) ? file : null;
}

export function fileOf(ctx: Context, message: Message): Promise<File | undefined> | undefined {
  return message.hasFile ? loadFileOfMessage(ctx.database, message.id) : undefined;
}

/** Never built from the caller's Host header, since all subscribers of a thread share one answer. */
export function urlOf({ config }: Context, file: File): string {
  return `${config.GUILDHALL_PUBLIC_URL ?? ''}/v1/files/${file.id}/content`;
}
