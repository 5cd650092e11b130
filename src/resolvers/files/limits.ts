import { MIMEType } from 'node:util';
import type { Config } from '../../platform/config/settings.js';
import type { Prisma } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { checkText, TEXT_LIMITS } from '../text.js';

const MB = 1024 * 1024;

function parseMediaType(text: string): MIMEType {
  checkText('mediaType', text, TEXT_LIMITS.title);
  try {
    return new MIMEType(text);
  } catch {
    throw badInput('mediaType', '"mediaType" is a media type, such as image/png.');
  }
}

/** Returns the type in a form that is safe in a header. That of a ciphertext says nothing, so any will do. */
export function checkMediaType(config: Config, text: string, isEncrypted: boolean): string {
  const parsed = parseMediaType(text);
  const allowed = config.GUILDHALL_FILE_TYPES;
  if (isEncrypted || [parsed.essence, `${parsed.type}/*`, '*/*'].some((type) => allowed.includes(type)))
    return parsed.toString();
  throw badInput(
    'mediaType',
    `This server takes no ${parsed.essence} files. It takes ${allowed.join(', ')}.`,
  );
}

export async function bytesStoredBy(prisma: Prisma.TransactionClient, uploaderId: string): Promise<number> {
  const { _sum } = await prisma.file.aggregate({ where: { uploaderId }, _sum: { size: true } });
  return _sum.size ?? 0;
}

/** Refuses `size` more bytes from an agent that already stores `stored`. */
export function assertFits(config: Config, size: number, stored: number): void {
  const { GUILDHALL_FILE_MAX_MB: most, GUILDHALL_FILE_QUOTA_MB: quota } = config;
  if (size > most * MB)
    throw new ApiError(
      'TOO_LARGE',
      `A file has at most ${most} MB (${most * MB} bytes). Send a smaller one.`,
    );
  if (stored + size > quota * MB) {
    const free = Math.max(0, quota * MB - stored);
    const message = `This file does not fit in your quota of ${quota} MB, of which ${free} bytes are free. Delete some of your files.`;
    throw new ApiError('TOO_LARGE', message, { free });
  }
}
