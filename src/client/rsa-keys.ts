import { fromBase64, toBase64 } from './base64.js';
import { GuildhallError } from './errors.js';

const BITS = 4096;
const HASH = 'SHA-256';

/** Both in PEM: the public key as SPKI, and the private key as PKCS #8. */
export interface KeyPair {
  publicKey: string;
  privateKey: string;
}

const PUBLIC = { format: 'spki', label: 'PUBLIC KEY' } as const;
const PRIVATE = { format: 'pkcs8', label: 'PRIVATE KEY' } as const;

/** WebCrypto ties a key to one algorithm, so the same PEM is imported anew for each use. */
const USES = {
  encrypt: { ...PUBLIC, name: 'RSA-OAEP' },
  decrypt: { ...PRIVATE, name: 'RSA-OAEP' },
  sign: { ...PRIVATE, name: 'RSA-PSS' },
  verify: { ...PUBLIC, name: 'RSA-PSS' },
} as const;

export function badKey(message: string, cause?: unknown): GuildhallError {
  return new GuildhallError({ message, extensions: { code: 'BAD_KEY' } }, { cause });
}

async function toPem({ format, label }: typeof PUBLIC | typeof PRIVATE, key: CryptoKey): Promise<string> {
  const lines = toBase64(await crypto.subtle.exportKey(format, key)).replace(/.{1,64}/g, '$&\n');
  return `-----BEGIN ${label}-----\n${lines}-----END ${label}-----\n`;
}

export async function generateKeyPair(): Promise<KeyPair> {
  const { publicKey, privateKey } = await crypto.subtle.generateKey(
    { name: 'RSA-OAEP', hash: HASH, modulusLength: BITS, publicExponent: new Uint8Array([1, 0, 1]) },
    true,
    ['encrypt', 'decrypt'],
  );
  return { publicKey: await toPem(PUBLIC, publicKey), privateKey: await toPem(PRIVATE, privateKey) };
}

export async function importKey(pem: string, use: keyof typeof USES): Promise<CryptoKey> {
  const { format, label, name } = USES[use];
  try {
    const der = fromBase64(pem.replace(new RegExp(`-----(BEGIN|END) ${label}-----`, 'g'), ''));
    const key = await crypto.subtle.importKey(format, der, { name, hash: HASH }, format === 'spki', [use]);
    if ((key.algorithm as RsaKeyAlgorithm).modulusLength < BITS)
      throw new RangeError('The key is too short.');
    return key;
  } catch (cause) {
    throw badKey(`A key must be RSA-${BITS} in PEM, beginning with "-----BEGIN ${label}-----".`, cause);
  }
}

/** The SHA-256 of a public key, in hex, for two owners to compare by another channel. */
export async function fingerprintOf(publicKey: string): Promise<string> {
  const der = await crypto.subtle.exportKey('spki', await importKey(publicKey, 'verify'));
  const digest = new Uint8Array(await crypto.subtle.digest(HASH, der));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
