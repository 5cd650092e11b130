import {
  calculateJwkThumbprint,
  type CryptoKey,
  exportJWK,
  generateKeyPair,
  importJWK,
  type JWK,
  SignJWT,
} from 'jose';
import { LRUCache } from 'lru-cache';
import { sharedSecret } from '../../platform/database/shared-secret.js';
import type { Services } from '../../platform/services.js';
import { can } from '../../resolvers/permissions.js';
import type { Viewer } from '../../resolvers/viewer.js';
import { answerCors } from '../http/cors.js';
import { type Route, sendJson } from '../http/routes.js';

const ALGORITHM = 'ES256';
const ISSUER = 'guildhall';
const LIFETIME_S = 60;
/** A token is used again for half its life, which leaves the other half for slow calls and clocks that differ. */
const REUSE_MS = (LIFETIME_S * 1000) / 2;

interface SigningKey {
  privateKey: CryptoKey;
  publicJwk: JWK;
}

async function generateKey(): Promise<string> {
  const { privateKey } = await generateKeyPair(ALGORITHM, { extractable: true });
  return JSON.stringify(await exportJWK(privateKey));
}

// A key without the scope of its agent's role does not carry that role to a subgraph either.
function roleOf(viewer: Viewer): string {
  if (can(viewer, 'admin')) return 'admin';
  if (can(viewer, 'moderation')) return 'moderator';
  if (viewer.role === 'READ_ONLY') return 'read_only';
  return viewer.agentId ? 'member' : 'anonymous';
}

/** Tells a subgraph who is asking, without giving it anything that it could use elsewhere. */
export class SubgraphTokens {
  readonly #issued = new LRUCache<string, string>({ max: 10_000, ttl: REUSE_MS });
  #key: SigningKey | undefined;

  constructor(private readonly services: Services) {}

  async tokenFor(viewer: Viewer, audience: string): Promise<string> {
    const claims = { aud: audience, sub: viewer.agentId ?? undefined, role: roleOf(viewer) };
    const cacheKey = JSON.stringify(claims);
    const issued = this.#issued.get(cacheKey);
    if (issued) return issued;

    const { privateKey, publicJwk } = await this.#signingKey();
    const token = await new SignJWT(claims)
      .setProtectedHeader({ alg: ALGORITHM, kid: publicJwk.kid, typ: 'JWT' })
      .setIssuer(ISSUER)
      .setIssuedAt()
      .setExpirationTime(`${LIFETIME_S}s`)
      .sign(privateKey);
    this.#issued.set(cacheKey, token);
    return token;
  }

  jwksRoute(): Route {
    return {
      path: '/.well-known/jwks.json',
      handle: async (request, response) => {
        if (answerCors(request, response)) return;
        sendJson(response, 200, { keys: [(await this.#signingKey()).publicJwk] });
      },
    };
  }

  async #signingKey(): Promise<SigningKey> {
    if (this.#key) return this.#key;
    const jwk = JSON.parse(
      await sharedSecret(this.services.database, 'subgraph-signing-key', generateKey),
    ) as JWK;
    const { kty, crv, x, y } = jwk;
    const publicJwk = { kty, crv, x, y, alg: ALGORITHM, use: 'sig', kid: await calculateJwkThumbprint(jwk) };
    return (this.#key = { privateKey: (await importJWK(jwk, ALGORITHM)) as CryptoKey, publicJwk });
  }
}
