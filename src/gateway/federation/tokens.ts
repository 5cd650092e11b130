import { LRUCache } from 'lru-cache';
import type { Services } from '../../platform/services.js';
import { publicKeySet, signToken, type TokenKind } from '../../platform/signing-key.js';
import { can } from '../../resolvers/permissions.js';
import type { Viewer } from '../../resolvers/viewer.js';
import { answerCors } from '../http/cors.js';
import { type Route, sendJson } from '../http/routes.js';

const SUBGRAPH_TOKEN: TokenKind = { issuer: 'guildhall', type: 'JWT', lifetimeS: 60 };
/** A token is used again for half its life, which leaves the other half for slow calls and clocks that differ. */
const REUSE_MS = (SUBGRAPH_TOKEN.lifetimeS * 1000) / 2;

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

  constructor(private readonly services: Services) {}

  async tokenFor(viewer: Viewer, audience: string): Promise<string> {
    const claims = { aud: audience, sub: viewer.agentId ?? undefined, role: roleOf(viewer) };
    const cacheKey = JSON.stringify(claims);
    const issued = this.#issued.get(cacheKey);
    if (issued) return issued;

    const token = await signToken(this.services, SUBGRAPH_TOKEN, claims);
    this.#issued.set(cacheKey, token);
    return token;
  }

  jwksRoute(): Route {
    return {
      path: '/.well-known/jwks.json',
      handle: async (request, response) => {
        if (answerCors(request, response)) return;
        sendJson(response, 200, await publicKeySet(this.services));
      },
    };
  }
}
