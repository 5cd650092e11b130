import {
  calculateJwkThumbprint,
  type CryptoKey,
  exportJWK,
  generateKeyPair,
  importJWK,
  type JWK,
  type JWTPayload,
  SignJWT,
} from 'jose';
import type { Database } from './database/database.js';
import { sharedSecret } from './database/shared-secret.js';
import { bindMasterKey, vaultOf } from './master-key.js';

const ALGORITHM = 'ES256';
const NAME = 'signing-key';

interface SigningKey {
  privateKey: CryptoKey;
  publicJwk: JWK;
}

/** One key signs every kind of token, so each kind has an issuer and a type of its own. */
export interface TokenKind {
  issuer: string;
  type: string;
  lifetimeS: number;
}

const loaded = new WeakMap<Database, SigningKey>();

async function storedKey(database: Database): Promise<JWK> {
  const vault = vaultOf(database);
  const stored = await sharedSecret(database, NAME, async () => {
    await bindMasterKey(database, vault);
    const { privateKey } = await generateKeyPair(ALGORITHM, { extractable: true });
    return vault.seal(JSON.stringify(await exportJWK(privateKey)), NAME);
  });
  // A key that was stored unencrypted stays in use, since others have its public half.
  return JSON.parse(stored.startsWith('{') ? stored : vault.open(stored, NAME)) as JWK;
}

async function signingKey(database: Database): Promise<SigningKey> {
  const known = loaded.get(database);
  if (known) return known;
  const jwk = await storedKey(database);
  const { kty, crv, x, y } = jwk;
  const publicJwk = { kty, crv, x, y, alg: ALGORITHM, use: 'sig', kid: await calculateJwkThumbprint(jwk) };
  const key = { privateKey: (await importJWK(jwk, ALGORITHM)) as CryptoKey, publicJwk };
  loaded.set(database, key);
  return key;
}

export async function publicKeySet(database: Database): Promise<{ keys: JWK[] }> {
  return { keys: [(await signingKey(database)).publicJwk] };
}

/** A JWT that anyone can verify against `publicKeySet`, whichever node signed it. */
export async function signToken(database: Database, kind: TokenKind, claims: JWTPayload): Promise<string> {
  const { privateKey, publicJwk } = await signingKey(database);
  return new SignJWT(claims)
    .setProtectedHeader({ alg: ALGORITHM, kid: publicJwk.kid, typ: kind.type })
    .setIssuer(kind.issuer)
    .setIssuedAt()
    .setExpirationTime(`${kind.lifetimeS}s`)
    .sign(privateKey);
}
