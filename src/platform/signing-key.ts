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
import { sharedSecret } from './database/shared-secret.js';
import { bindMasterKey } from './master-key.js';
import { perNode } from './per-node.js';
import type { Services } from './services.js';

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

type Signer = Pick<Services, 'database' | 'vault'>;

const loadedAt = perNode((): { key?: SigningKey } => ({}));

async function storedKey({ database, vault }: Signer): Promise<JWK> {
  const stored = await sharedSecret(database, NAME, async () => {
    await bindMasterKey(database, vault);
    const { privateKey } = await generateKeyPair(ALGORITHM, { extractable: true });
    return vault.seal(JSON.stringify(await exportJWK(privateKey)), NAME);
  });
  // A key that was stored unencrypted stays in use, since others have its public half.
  return JSON.parse(stored.startsWith('{') ? stored : vault.open(stored, NAME)) as JWK;
}

async function signingKey(signer: Signer): Promise<SigningKey> {
  const loaded = loadedAt(signer);
  if (loaded.key) return loaded.key;
  const jwk = await storedKey(signer);
  const { kty, crv, x, y } = jwk;
  const publicJwk = { kty, crv, x, y, alg: ALGORITHM, use: 'sig', kid: await calculateJwkThumbprint(jwk) };
  loaded.key = { privateKey: (await importJWK(jwk, ALGORITHM)) as CryptoKey, publicJwk };
  return loaded.key;
}

export async function publicKeySet(signer: Signer): Promise<{ keys: JWK[] }> {
  return { keys: [(await signingKey(signer)).publicJwk] };
}

/** A JWT that anyone can verify against `publicKeySet`, whichever node signed it. */
export async function signToken(signer: Signer, kind: TokenKind, claims: JWTPayload): Promise<string> {
  const { privateKey, publicJwk } = await signingKey(signer);
  return new SignJWT(claims)
    .setProtectedHeader({ alg: ALGORITHM, kid: publicJwk.kid, typ: kind.type })
    .setIssuer(kind.issuer)
    .setIssuedAt()
    .setExpirationTime(`${kind.lifetimeS}s`)
    .sign(privateKey);
}
