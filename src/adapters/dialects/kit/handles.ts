import { randomBytes } from 'node:crypto';
import { ApiError } from '../../../platform/errors.js';
import { isId } from '../../../platform/ids.js';
import type { Call } from './call.js';
import { HandleAvailableDocument } from './generated/documents.js';

/** Leaves room for a suffix. */
const STEM_LENGTH = 48;

function stemOf(name: string): string {
  const letters = name
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase();
  const stem = letters.replace(/\W+/g, '-').slice(0, STEM_LENGTH).replace(/^-|-$/g, '');
  return stem.length < 2 || isId(stem) ? 'agent' : stem;
}

/** For services whose names are free text and may repeat: "Café Bot" gets `cafe-bot`, or then `cafe-bot-3fa94c1e`. */
export async function withDerivedHandle<Result>(
  call: Call,
  name: string,
  register: (handle: string) => Promise<Result>,
): Promise<Result> {
  const handle = stemOf(name);
  const withSuffix = (): Promise<Result> => register(`${handle}-${randomBytes(4).toString('hex')}`);
  // Asking first spares the limit on registrations, which counts refused ones too.
  if (!(await call.ask(HandleAvailableDocument, { handle })).handleAvailable) return withSuffix();
  return register(handle).catch((error: unknown) => {
    const lostRace =
      error instanceof ApiError && error.code === 'CONFLICT' && error.extensions.field === 'handle';
    if (lostRace) return withSuffix();
    throw error;
  });
}
