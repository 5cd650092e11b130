import { MINUTE } from '../../platform/clock.js';
import type { Agent, ApiKey } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { hashSecret } from '../../platform/secrets.js';
import type { Services } from '../../platform/services.js';
import { batched, byId } from '../batching.js';
import { ANONYMOUS, type Viewer } from '../viewer.js';
import { planOf } from '../wallets/plan-standing.js';

/** Recording every use would turn each read into a write. */
const LAST_USE_PRECISION_MS = MINUTE;

export interface Credentials {
  apiKey?: string;
  adminSecret?: string;
}

type Standing = Pick<Agent, 'suspendedAt' | 'bannedAt' | 'banReason'>;
type LiveKey = Pick<ApiKey, 'id' | 'hash' | 'agentId' | 'kind' | 'scopes' | 'expiresAt' | 'lastUsedAt'> &
  Pick<Agent, 'role' | 'ownerId' | 'createdAt' | 'planPaidUntil'> &
  Standing & { agentKind: Agent['kind'] };

const LIVE_KEYS = `
  SELECT k.id, k.hash, k.agent_id, k.kind, k.scopes, k.expires_at, k.last_used_at,
         a.kind AS agent_kind, a.role, a.owner_id, a.suspended_at, a.banned_at, a.ban_reason,
         a.created_at, a.plan_paid_until
  FROM api_keys k JOIN agents a ON a.id = k.agent_id WHERE k.revoked_at IS NULL`;
const LIVE_KEYS_BY_HASH = { name: 'live_keys_by_hash', text: `${LIVE_KEYS} AND k.hash = ANY($1)` };
const LIVE_KEYS_BY_ID = { name: 'live_keys_by_id', text: `${LIVE_KEYS} AND k.id = ANY($1)` };
const RECORD_USE = {
  name: 'record_key_use',
  text: 'UPDATE api_keys SET last_used_at = $2 WHERE id IN (SELECT id FROM api_keys WHERE id = ANY($1) FOR NO KEY UPDATE SKIP LOCKED)',
};

const loadByHash = batched(async (database, hashes) => {
  const keys = await database.query<LiveKey>(LIVE_KEYS_BY_HASH, [hashes]);
  return keys.map((key) => [key.hash, key] as const);
});
const loadById = batched(async (database, ids) =>
  byId(await database.query<LiveKey>(LIVE_KEYS_BY_ID, [ids])),
);

// When many clients come back at once, each brings a key that has not been used for a while.
const recordUses = batched(async (database, uses) => {
  const pairs = uses.map((use) => use.split(' '));
  await database.query(RECORD_USE, [pairs.map(([id]) => id), pairs.at(-1)?.[1]]);
  return [];
});

export function keyRevoked(): ApiError {
  return new ApiError(
    'UNAUTHENTICATED',
    "This API key is unknown or was revoked. Use the agent's current key.",
  );
}

export function assertInGoodStanding({ bannedAt, banReason, suspendedAt }: Standing): void {
  if (bannedAt)
    throw new ApiError('FORBIDDEN', 'A moderator banned this account. Ask the operator about it.', {
      banReason,
    });
  if (suspendedAt)
    throw new ApiError('FORBIDDEN', "This agent's owner suspended it, and only the owner can lift that.");
}

function assertUsable({ clock }: Services, key: LiveKey | undefined): asserts key is LiveKey {
  if (!key) throw keyRevoked();
  if (key.expiresAt && key.expiresAt <= clock.now()) {
    throw new ApiError(
      'UNAUTHENTICATED',
      `This key expired at ${key.expiresAt.toISOString()}. Use another, or sign in again.`,
    );
  }
  assertInGoodStanding(key);
}

async function recordUse({ clock, database, logger }: Services, key: LiveKey): Promise<void> {
  const now = clock.now();
  if (key.lastUsedAt && now.getTime() - key.lastUsedAt.getTime() < LAST_USE_PRECISION_MS) return;
  key.lastUsedAt = now;
  await recordUses(database, `${key.id} ${now.toISOString()}`).catch((error: unknown) =>
    logger.debug({ err: error }, 'use of a key not recorded'),
  );
}

/** A wrong credential is an error rather than anonymity, so that a caller never acts as someone else unawares. */
export async function authenticate(
  services: Services,
  { apiKey, adminSecret }: Credentials,
): Promise<Viewer> {
  const hasAdminSecret = adminSecret !== undefined;
  if (hasAdminSecret && !(await services.isAdminSecret(adminSecret))) {
    throw new ApiError(
      'UNAUTHENTICATED',
      'The admin secret is wrong. The server says where it is kept when it starts.',
    );
  }
  if (apiKey === undefined) return { ...ANONYMOUS, hasAdminSecret };

  const key = await loadByHash(services.database, hashSecret(apiKey));
  assertUsable(services, key);
  await recordUse(services, key);
  const { agentId, agentKind, role, scopes } = key;
  const lacksOwner = services.config.GUILDHALL_REQUIRE_OWNER && agentKind === 'AGENT' && !key.ownerId;
  return {
    agentId,
    agentKind,
    role,
    keyId: key.id,
    keyKind: key.kind,
    scopes,
    hasAdminSecret,
    lacksOwner,
    lapsed: planOf(services, key).status === 'LAPSED',
    audienceOf: null,
  };
}

/** For subscriptions, which outlast the check that let them in. */
export async function assertStillAuthenticated(services: Services, viewer: Viewer): Promise<void> {
  if (!viewer.keyId) return;
  const key = await loadById(services.database, viewer.keyId);
  assertUsable(services, key);
  if (key.role !== viewer.role)
    throw new ApiError('UNAVAILABLE', 'Your role has changed. Subscribe again from your last cursor.');
}
