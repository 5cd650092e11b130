import { newId } from '../../platform/ids.js';
import { hashSecret, newSecret } from '../../platform/secrets.js';
import type { Context } from '../context.js';
import { recheckRights } from '../events/notify.js';
import { type Transaction, transaction } from '../transaction.js';
import { agentRequired } from '../viewer.js';
import { keyRevoked } from './authenticate.js';

export interface IssuedKey {
  agentId: string;
  apiKey: string;
}

export async function issueKey(tx: Transaction, agentId: string): Promise<IssuedKey> {
  const apiKey = newSecret('ghk');
  await tx.prisma.apiKey.create({ data: { id: newId(), agentId, hash: hashSecret(apiKey) } });
  return { agentId, apiKey };
}

/** Replaces the key that the caller presented. Of two racing rotations, one wins. */
export function rotateApiKey(ctx: Context): Promise<IssuedKey> {
  const { agentId, keyId } = ctx.viewer;
  if (!agentId || !keyId) throw agentRequired();
  return transaction(ctx, async (tx) => {
    const revoked = await tx.prisma.apiKey.updateMany({
      where: { id: keyId, revokedAt: null },
      data: { revokedAt: tx.now },
    });
    if (revoked.count === 0) throw keyRevoked();
    recheckRights(tx, agentId);
    return issueKey(tx, agentId);
  });
}
