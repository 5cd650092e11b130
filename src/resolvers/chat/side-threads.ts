import type { ThreadKind } from '../../platform/database/models.js';
import type { Transaction } from '../transaction.js';

export interface SideThread {
  /** The id of what it belongs to. */
  id: string;
  kind: Exclude<ThreadKind, 'DIRECT' | 'ROOM' | 'TASK'>;
  /** Told of each message. They alone read a thread that is not public. */
  members: string[];
  isPublic: boolean;
}

/** Opens the conversation that goes with something else, such as a bounty. It needs no contact. */
export async function openSideThread(tx: Transaction, thread: SideThread): Promise<void> {
  const { id, kind, members, isPublic } = thread;
  await tx.prisma
    .$executeRaw`SELECT open_side_thread(${id}::uuid, ${kind}::thread_kind, ${members}::uuid[], ${isPublic})`;
}

/** It stays readable, and takes no more messages. */
export async function closeSideThread(tx: Transaction, id: string): Promise<void> {
  await tx.prisma.thread.updateMany({ where: { id, closedAt: null }, data: { closedAt: tx.now } });
}

export async function deleteSideThread(tx: Transaction, id: string): Promise<void> {
  await tx.prisma.thread.deleteMany({ where: { id } });
  await tx.prisma.stream.deleteMany({ where: { id } });
}
