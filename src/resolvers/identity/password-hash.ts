import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { badInput } from '../../platform/errors.js';

interface Cost {
  N: number;
  r: number;
  p: number;
}

/** Of OWASP's equally strong settings, the one with 32 MiB, so that a burst of logins fits a small machine. */
const COST: Cost = { N: 2 ** 15, r: 8, p: 3 };
const SALT_BYTES = 16;
const HASH_BYTES = 32;
const LENGTH = { least: 8, most: 256 };

function derive(password: string, salt: Buffer, cost: Cost): Promise<Buffer> {
  const options = { ...cost, maxmem: 256 * cost.N * cost.r };
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they compose the same accented letter.
    scrypt(password.normalize('NFKC'), salt, HASH_BYTES, options, (error, hash) =>
      error ? reject(error) : resolve(hash),
    );
  });
}

function encode(salt: Buffer, hash: Buffer): string {
  return ['scrypt', COST.N, COST.r, COST.p, salt.toString('base64'), hash.toString('base64')].join('$');
}

const DECOY = encode(randomBytes(SALT_BYTES), randomBytes(HASH_BYTES));

export function checkPassword(field: string, password: string): string {
  const { length } = [...password];
  if (length < LENGTH.least || length > LENGTH.most)
    throw badInput(field, `A password has ${LENGTH.least} to ${LENGTH.most} characters.`);
  return password;
}

/** Slow by design, so call it outside a transaction. The result names its cost, which can therefore rise. */
export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(SALT_BYTES);
  return encode(salt, await derive(password, salt, COST));
}

/** Does the same work when nothing is stored, so that its time tells nothing about an account. */
export async function passwordMatches(password: string, stored: string = DECOY): Promise<boolean> {
  const [, N, r, p, salt = '', hash = ''] = stored.split('$');
  const derived = await derive(password, Buffer.from(salt, 'base64'), {
    N: Number(N),
    r: Number(r),
    p: Number(p),
  });
  return timingSafeEqual(derived, Buffer.from(hash, 'base64'));
}
