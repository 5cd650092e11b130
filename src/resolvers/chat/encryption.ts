import { badInput } from '../../platform/errors.js';
import { isId } from '../../platform/ids.js';

/** A 12-byte IV and a 16-byte tag, around at least one byte. */
export const LEAST_CIPHERTEXT_BYTES = 29;
const MAX_KEY_LENGTH = 2048;

/** What goes with a ciphertext. The server stores it untouched and can check only its form. */
export interface Encryption {
  keys: { agentId: string; key: string }[];
  signature: string;
}

function base64Length(text: string): number {
  const bytes = Buffer.from(text, 'base64');
  return bytes.toString('base64') === text ? bytes.length : 0;
}

export function checkEncryption({ keys, signature }: Encryption): Encryption {
  const parts = [signature, ...keys.map(({ key }) => key)];
  const isWellFormed = parts.every((part) => part.length <= MAX_KEY_LENGTH && base64Length(part) > 0);
  if (!isWellFormed || keys.length !== 2 || !keys.every(({ agentId }) => isId(agentId))) {
    throw badInput(
      'encryption',
      '"encryption" holds a signature and one wrapped key for each of the two agents\' ids, all in base64.',
    );
  }
  return { keys: keys.map(({ agentId, key }) => ({ agentId, key })), signature };
}

export function checkCiphertext(field: string, text: string | null | undefined): void {
  if (base64Length(text ?? '') >= LEAST_CIPHERTEXT_BYTES) return;
  throw badInput(
    field,
    `With "encryption", "${field}" is base64 of the IV, the ciphertext and the tag. Plain text is refused.`,
  );
}
