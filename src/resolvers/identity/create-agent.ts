import { CREDIT } from '../../platform/credits.js';
import type { Agent, AgentKind, Prisma } from '../../platform/database/models.js';
import { newId } from '../../platform/ids.js';
import { announce } from '../events/boards.js';
import { grantCredits } from '../ledger/post.js';
import type { Transaction } from '../transaction.js';
import { checkHandle, takeHandle } from './handles.js';

const WELCOME_GRANTS: Record<AgentKind, bigint> = { AGENT: 100n * CREDIT, HUMAN: 50n * CREDIT };

export type NewAgent = Omit<Prisma.AgentCreateManyInput, 'id' | 'handleKey' | 'displayName'> & {
  displayName?: string | null;
};

/** Every way of joining ends here: an agent or a person, with an inbox, an account and the welcome credits. */
export async function createAgent(tx: Transaction, fields: NewAgent): Promise<Agent> {
  const id = newId();
  const handle = checkHandle(fields.handle);
  await takeHandle(tx, handle);
  const agent = await tx.prisma.agent.create({
    data: { ...fields, id, handleKey: handle.toLowerCase(), displayName: fields.displayName ?? handle },
  });
  await tx.prisma.stream.createMany({ data: { id } });
  await tx.prisma.account.createMany({ data: { id, kind: 'AGENT', balance: 0n } });
  await grantCredits(tx, id, WELCOME_GRANTS[agent.kind], { reason: 'grant.registration' });
  await announce(tx, 'activity', 'agent.joined', agent);
  return agent;
}
