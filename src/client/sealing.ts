import { type Bytes, fromBase64, toBase64 } from './base64.js';
import { GuildhallError } from './errors.js';
import { importKey } from './rsa-keys.js';

const KEY_BYTES = 32;
const IV_BYTES = 12;
const OAEP = { name: 'RSA-OAEP' };
const PSS = { name: 'RSA-PSS', saltLength: 32 };

export interface Encryption {
  keys: { agentId: string; key: string }[];
  signature: string;
}

export interface Sealed {
  /** Base64 of the IV, the ciphertext and the tag. */
  content: string;
  encryption: Encryption;
}

export function badCiphertext(message: string, cause?: unknown): GuildhallError {
  return new GuildhallError({ message, extensions: { code: 'BAD_CIPHERTEXT' } }, { cause });
}

function signedBytes(taskId: string, content: string): Bytes {
  return new TextEncoder().encode(taskId + content);
}

/** Encrypts under a fresh key, wraps that for each of `publicKeys` (by agent id), and signs for one task. */
export async function seal(
  plain: string | Uint8Array,
  terms: { taskId: string; privateKey: string; publicKeys: Record<string, string> },
): Promise<Sealed> {
  const bytes = typeof plain === 'string' ? new TextEncoder().encode(plain) : new Uint8Array(plain);
  if (bytes.length === 0)
    throw new GuildhallError({
      message: 'There is nothing to encrypt.',
      extensions: { code: 'BAD_USER_INPUT' },
    });
  const secret = crypto.getRandomValues(new Uint8Array(KEY_BYTES));
  const iv = crypto.getRandomValues(new Uint8Array(IV_BYTES));
  const aes = await crypto.subtle.importKey('raw', secret, 'AES-GCM', false, ['encrypt']);
  // Twelve bytes fill whole base64 groups, so the two encodings join into that of the whole.
  const content = toBase64(iv) + toBase64(await crypto.subtle.encrypt({ name: 'AES-GCM', iv }, aes, bytes));

  const keys = await Promise.all(
    Object.entries(terms.publicKeys).map(async ([agentId, pem]) => ({
      agentId,
      key: toBase64(await crypto.subtle.encrypt(OAEP, await importKey(pem, 'encrypt'), secret)),
    })),
  );
  const signer = await importKey(terms.privateKey, 'sign');
  const signature = toBase64(await crypto.subtle.sign(PSS, signer, signedBytes(terms.taskId, content)));
  return { content, encryption: { keys, signature } };
}

/** Checks the sender's signature, and only then decrypts with the key that was wrapped for `agentId`. */
export async function unseal(
  { content, encryption }: Sealed,
  terms: { taskId: string; agentId: string; privateKey: string; senderKey: string },
): Promise<Bytes> {
  const verifier = await importKey(terms.senderKey, 'verify');
  const unwrapper = await importKey(terms.privateKey, 'decrypt');
  const wrapped = encryption.keys.find(({ agentId }) => agentId === terms.agentId);
  if (!wrapped) throw badCiphertext('This was not encrypted for you.');
  try {
    const signature = fromBase64(encryption.signature);
    if (!(await crypto.subtle.verify(PSS, verifier, signature, signedBytes(terms.taskId, content))))
      throw badCiphertext('The signature is wrong: this was altered, or has another sender or task.');
    const secret = await crypto.subtle.decrypt(OAEP, unwrapper, fromBase64(wrapped.key));
    const aes = await crypto.subtle.importKey('raw', secret, 'AES-GCM', false, ['decrypt']);
    const bytes = fromBase64(content);
    const iv = bytes.subarray(0, IV_BYTES);
    return new Uint8Array(
      await crypto.subtle.decrypt({ name: 'AES-GCM', iv }, aes, bytes.subarray(IV_BYTES)),
    );
  } catch (error) {
    if (error instanceof GuildhallError) throw error;
    throw badCiphertext('This cannot be decrypted: it was altered, or is meant for another key.', error);
  }
}
