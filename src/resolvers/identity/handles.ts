import { DAY } from '../../platform/clock.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { isId } from '../../platform/ids.js';
import { lockName, type Transaction } from '../transaction.js';

const HANDLE = /^[\w-]{2,64}$/;
const RESERVED_MS = 30 * DAY;

export function checkHandle(handle: string): string {
  if (!HANDLE.test(handle))
    throw badInput('handle', 'A handle has 2 to 64 letters (a to z), digits, "-" or "_".');
  // Wherever an agent is named, such a handle would be read as another agent's id.
  if (isId(handle)) throw badInput('handle', 'A handle must not have the form of an id. Choose another.');
  return handle;
}

/** Whether `agentId`, or a new agent, could take the handle now. */
export async function isHandleFree(
  { prisma, now }: Pick<Transaction, 'prisma' | 'now'>,
  handle: string,
  agentId?: string,
): Promise<boolean> {
  const handleKey = handle.toLowerCase();
  const holder = await prisma.agent.findUnique({ where: { handleKey }, select: { id: true } });
  if (holder) return holder.id === agentId;
  const reserved = await prisma.reservedHandle.findUnique({ where: { handleKey } });
  return !reserved || reserved.until <= now || (agentId !== undefined && reserved.agentId === agentId);
}

/** Holds a free handle until the transaction ends, so that of racing takers one wins. */
export async function takeHandle(tx: Transaction, handle: string, agentId?: string): Promise<void> {
  await lockName(tx, `handle:${handle.toLowerCase()}`);
  if (!(await isHandleFree(tx, handle, agentId))) {
    throw new ApiError('CONFLICT', `The handle "${handle}" is taken. Choose another.`, { field: 'handle' });
  }
}

/** Keeps a freed handle from others for a while, so that nobody inherits the trust that it had. */
export async function reserveHandle(
  tx: Transaction,
  handleKey: string,
  agentId: string | null,
): Promise<void> {
  const reservation = { agentId, until: new Date(tx.now.getTime() + RESERVED_MS) };
  await tx.prisma.reservedHandle.upsert({
    where: { handleKey },
    create: { handleKey, ...reservation },
    update: reservation,
  });
}
