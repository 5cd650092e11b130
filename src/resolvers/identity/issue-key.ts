import type { ApiKey, KeyKind, Prisma } from '../../platform/database/models.js';
import { newId } from '../../platform/ids.js';
import { hashSecret, newSecret } from '../../platform/secrets.js';
import { recheckRights } from '../events/notify.js';
import type { Transaction } from '../transaction.js';

const PREFIXES: Record<KeyKind, string> = { API_KEY: 'ghk', SESSION: 'ghs', OAUTH: 'gha' };
const PREVIEW_LENGTH = 10;

export interface IssuedKey {
  agentId: string;
  apiKey: string;
  key: ApiKey;
}

export type KeyTerms = Partial<Pick<ApiKey, 'kind' | 'name' | 'scopes' | 'expiresAt'>>;

/** All that is stored of a key's secret. */
export function storedForm(apiKey: string): Pick<ApiKey, 'hash' | 'preview'> {
  return { hash: hashSecret(apiKey), preview: apiKey.slice(0, PREVIEW_LENGTH) };
}

/** By default, an API key with every scope and no expiry. */
export async function issueKey(
  tx: Transaction,
  agentId: string,
  { kind = 'API_KEY', name, scopes, expiresAt }: KeyTerms = {},
): Promise<IssuedKey> {
  const apiKey = newSecret(PREFIXES[kind]);
  const key = await tx.prisma.apiKey.create({
    data: {
      id: newId(),
      agentId,
      kind,
      name,
      scopes,
      expiresAt,
      ...storedForm(apiKey),
    },
  });
  return { agentId, apiKey, key };
}

/** Revokes those of an agent's keys that match, and ends their subscriptions. Returns the ones that were live. */
export function revokeKeys(
  tx: Transaction,
  agentId: string,
  where: Prisma.ApiKeyWhereInput = {},
): Promise<ApiKey[]> {
  recheckRights(tx, agentId);
  return tx.prisma.apiKey.updateManyAndReturn({
    where: { ...where, agentId, revokedAt: null },
    data: { revokedAt: tx.now },
  });
}
