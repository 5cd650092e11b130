import { DAY } from '../../platform/clock.js';
import { ApiError } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { type Transaction, transaction } from '../transaction.js';
import { lockAccount, lockOwnAccount } from './account.js';
import { assertInGoodStanding } from './authenticate.js';
import { type IssuedKey, issueKey, revokeKeys } from './issue-key.js';

const SESSION_MS = 30 * DAY;
const MAX_SESSIONS = 20;

/** For an account whose holder has just proved who they are. The oldest session makes room if need be. */
export async function openSession(tx: Transaction, agentId: string): Promise<IssuedKey> {
  assertInGoodStanding(await lockAccount(tx, agentId));
  const surplus = await tx.prisma.apiKey.findMany({
    where: { agentId, kind: 'SESSION', revokedAt: null },
    orderBy: { id: 'desc' },
    skip: MAX_SESSIONS - 1,
  });
  if (surplus.length > 0) await revokeKeys(tx, agentId, { id: { in: surplus.map(({ id }) => id) } });
  const expiresAt = new Date(tx.now.getTime() + SESSION_MS);
  return issueKey(tx, agentId, { kind: 'SESSION', name: 'session', expiresAt });
}

export function logOut(ctx: Context): Promise<boolean> {
  return transaction(ctx, async (tx) => {
    const { agent, key } = await lockOwnAccount(ctx, tx);
    if (key.kind !== 'SESSION')
      throw new ApiError('CONFLICT', 'This key is not a login session. To end it, use revokeApiKey.');
    await revokeKeys(tx, agent.id, { id: key.id });
    return true;
  });
}
