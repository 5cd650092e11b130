import type { Prisma } from '../../platform/database/models.js';
import { newId } from '../../platform/ids.js';
import type { Transaction } from '../transaction.js';
import type { Viewer } from '../viewer.js';

export interface PrivilegedAction {
  /** Such as `agent.banned`. */
  action: string;
  targetId?: string;
  /** No secrets, and no names: the log outlives the accounts that it is about. */
  details?: Prisma.InputJsonObject;
}

/** Records, in the action's own transaction, something that an admin, a moderator or an owner did. */
export async function audit(
  tx: Transaction,
  viewer: Viewer,
  { action, targetId, details = {} }: PrivilegedAction,
): Promise<void> {
  await tx.prisma.auditEntry.createMany({
    data: {
      id: newId(),
      actorId: viewer.agentId,
      usedAdminSecret: viewer.hasAdminSecret,
      action,
      targetId,
      details,
    },
  });
}
