import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { ApiError } from './errors.js';

const CIPHER = 'aes-256-gcm';
const FORMAT = 'v1';
const IV_BYTES = 12;
const TAG_BYTES = 16;

export function wrongMasterKey(): ApiError {
  return new ApiError(
    'NOT_CONFIGURED',
    "This node lacks the master key that the database's secrets are encrypted under. The operator must set GUILDHALL_MASTER_KEY to it.",
    { setting: 'GUILDHALL_MASTER_KEY' },
  );
}

/** Encrypts secrets under the master key, which is never in the database. */
export class Vault {
  /** Tells one master key from another, and reveals nothing of it. */
  readonly fingerprint: string;
  readonly #key: Buffer;

  constructor(masterKey: string) {
    const derive = (purpose: string): Buffer =>
      Buffer.from(hkdfSync('sha256', masterKey, 'guildhall', purpose, 32));
    this.#key = derive('seal');
    this.fingerprint = derive('fingerprint').toString('hex');
  }

  /** The result opens only for the same `holderId`, so it is of no use when copied to another row. */
  seal(secret: string, holderId: string): string {
    const iv = randomBytes(IV_BYTES);
    const cipher = createCipheriv(CIPHER, this.#key, iv).setAAD(Buffer.from(holderId));
    const text = Buffer.concat([cipher.update(secret), cipher.final()]);
    return `${FORMAT}.${Buffer.concat([iv, cipher.getAuthTag(), text]).toString('base64url')}`;
  }

  open(sealed: string, holderId: string): string {
    const bytes = Buffer.from(sealed.slice(FORMAT.length + 1), 'base64url');
    try {
      const decipher = createDecipheriv(CIPHER, this.#key, bytes.subarray(0, IV_BYTES), {
        authTagLength: TAG_BYTES,
      });
      decipher.setAAD(Buffer.from(holderId)).setAuthTag(bytes.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));
      return Buffer.concat([
        decipher.update(bytes.subarray(IV_BYTES + TAG_BYTES)),
        decipher.final(),
      ]).toString();
    } catch {
      throw wrongMasterKey();
    }
  }
}
