import type { Agent, ApiKey } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { EVERY_SCOPE, hasScope } from '../permissions.js';
import type { Transaction } from '../transaction.js';
import { agentRequired, type Viewer } from '../viewer.js';
import { noSuchAgent } from './agents.js';
import { assertInGoodStanding, keyRevoked } from './authenticate.js';

export interface OwnAccount {
  agent: Agent;
  /** The credential that came with the request. */
  key: ApiKey;
}

/** Whatever issues or withdraws an agent's credentials takes this lock, so none slips past a revocation. */
export async function lockAccount(tx: Transaction, agentId: string): Promise<Agent> {
  await tx.prisma.$executeRaw`SELECT 1 FROM agents WHERE id = ${agentId}::uuid FOR NO KEY UPDATE`;
  const agent = await tx.prisma.agent.findUnique({ where: { id: agentId } });
  if (!agent) throw noSuchAgent(agentId);
  return agent;
}

/** Locks the caller's account, and checks that its key has outlasted the wait. */
export async function lockOwnAccount({ viewer }: Context, tx: Transaction): Promise<OwnAccount> {
  if (!viewer.agentId || !viewer.keyId) throw agentRequired();
  const agent = await lockAccount(tx, viewer.agentId);
  const key = await tx.prisma.apiKey.findFirst({ where: { id: viewer.keyId, revokedAt: null } });
  if (!key) throw keyRevoked();
  assertInGoodStanding(agent);
  return { agent, key };
}

export function requireAdminSecret(viewer: Viewer, action: string): void {
  if (viewer.hasAdminSecret) return;
  throw new ApiError('FORBIDDEN', `${action} takes the admin secret, sent as "X-Admin-Secret".`);
}

/** A password, an email address and an owner each lead to a key without limits, so a limited key adds none. */
export function assertMayAddWayIn(viewer: Viewer, { agent, key }: OwnAccount, action: string): void {
  if (agent.role === 'ADMIN') requireAdminSecret(viewer, `${action} for an admin`);
  if (hasScope(key, EVERY_SCOPE) && (key.kind === 'SESSION' || !key.expiresAt)) return;
  throw new ApiError(
    'FORBIDDEN',
    `${action} takes a login session, or a key with the "${EVERY_SCOPE}" scope and no expiry.`,
  );
}
