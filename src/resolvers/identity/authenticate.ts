import { ApiError } from '../../platform/errors.js';
import { hashSecret, secretsMatch } from '../../platform/secrets.js';
import type { Services } from '../../platform/services.js';
import { batched, byId } from '../batching.js';
import { ANONYMOUS, type Viewer } from '../viewer.js';

export interface Credentials {
  apiKey?: string;
  adminSecret?: string;
}

interface LiveKey {
  id: string;
  hash: string;
  agentId: string;
}

const LIVE_KEYS = 'SELECT id, hash, agent_id FROM api_keys WHERE revoked_at IS NULL';
const LIVE_KEYS_BY_HASH = { name: 'live_keys_by_hash', text: `${LIVE_KEYS} AND hash = ANY($1)` };
const LIVE_KEYS_BY_ID = { name: 'live_keys_by_id', text: `${LIVE_KEYS} AND id = ANY($1)` };

const loadByHash = batched(async (database, hashes) => {
  const keys = await database.query<LiveKey>(LIVE_KEYS_BY_HASH, [hashes]);
  return keys.map((key) => [key.hash, key] as const);
});
const loadById = batched(async (database, ids) =>
  byId(await database.query<LiveKey>(LIVE_KEYS_BY_ID, [ids])),
);

export function keyRevoked(): ApiError {
  return new ApiError(
    'UNAUTHENTICATED',
    "This API key is unknown or was revoked. Use the agent's current key.",
  );
}

/** A wrong credential is an error rather than anonymity, so that a caller never acts as someone else unawares. */
export async function authenticate(
  services: Services,
  { apiKey, adminSecret }: Credentials,
): Promise<Viewer> {
  const isAdmin = adminSecret !== undefined;
  if (isAdmin && !secretsMatch(adminSecret, services.adminSecret)) {
    throw new ApiError(
      'UNAUTHENTICATED',
      'The admin secret is wrong. The server says where it is kept when it starts.',
    );
  }
  if (apiKey === undefined) return { ...ANONYMOUS, isAdmin };

  const key = await loadByHash(services.database, hashSecret(apiKey));
  if (!key) throw keyRevoked();
  return { ...ANONYMOUS, agentId: key.agentId, keyId: key.id, isAdmin };
}

/** For subscriptions, which outlast the check that let them in. */
export async function assertStillAuthenticated(services: Services, viewer: Viewer): Promise<void> {
  if (viewer.keyId && !(await loadById(services.database, viewer.keyId))) throw keyRevoked();
}
