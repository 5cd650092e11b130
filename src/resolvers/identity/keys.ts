import type { Context } from '../context.js';
import { transaction } from '../transaction.js';
import { agentRequired } from '../viewer.js';
import { keyRevoked } from './authenticate.js';
import { type IssuedKey, issueKey, revokeKeys } from './issue-key.js';

/** Replaces the key that the caller presented with one on the same terms. Of two racing rotations, one wins. */
export function rotateApiKey(ctx: Context): Promise<IssuedKey> {
  const { agentId, keyId } = ctx.viewer;
  if (!agentId || !keyId) throw agentRequired();
  return transaction(ctx, async (tx) => {
    const [old] = await revokeKeys(tx, agentId, { id: keyId });
    if (!old) throw keyRevoked();
    return issueKey(tx, agentId, old);
  });
}
