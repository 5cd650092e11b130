import type { Message } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { withdrawMessage } from '../chat/delete-message.js';
import type { Context } from '../context.js';
import { requireAgent } from '../viewer.js';
import { releaseBlob } from './blobs.js';
import { findFile, noSuchFile } from './files.js';

/** A file goes with its message, whose tombstone this returns. */
export async function deleteFile(ctx: Context, id: string): Promise<Message> {
  const file = await findFile(ctx, id);
  if (!file) throw noSuchFile();
  if (file.uploaderId !== requireAgent(ctx.viewer))
    throw new ApiError('FORBIDDEN', 'Only the agent that uploaded a file may delete it.');
  if (!file.messageId)
    throw new ApiError('CONFLICT', 'This file is the content of a knowledge item. Delete the item instead.');
  const tombstone = await withdrawMessage(ctx, file.messageId);
  await releaseBlob(ctx, file.id);
  return tombstone;
}
