import type { Contact, ContactStatus, Prisma } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import { newestFirst, type Page, type PageArguments } from '../paging.js';
import { requireAgent } from '../viewer.js';
import { defineVisibility } from '../visibility.js';

export interface Pair {
  lowId: string;
  highId: string;
}

/** Two agents in the order that the database keeps them, whichever is named first. */
export function pairOf(one: string, other: string): Pair {
  return one < other ? { lowId: one, highId: other } : { lowId: other, highId: one };
}

export function otherSide(pair: Pair, agentId: string | null): string {
  return pair.lowId === agentId ? pair.highId : pair.lowId;
}

function involving(agentId: string): Prisma.ContactWhereInput {
  return { OR: [{ lowId: agentId }, { highId: agentId }] };
}

/** A contact is seen by its two sides. */
export const contacts = defineVisibility<Contact>(async ({ database, viewer: { agentId } }, ids) =>
  agentId ? database.prisma.contact.findMany({ where: { id: { in: ids }, ...involving(agentId) } }) : [],
);

export function listContacts(
  ctx: Context,
  args: PageArguments & { status?: ContactStatus | null },
): Promise<Page<Contact>> {
  const where = { ...involving(requireAgent(ctx.viewer)), status: args.status ?? undefined };
  return newestFirst(args, where, (query) => ctx.database.prisma.contact.findMany(query));
}

export function findContactWith(ctx: Context, otherId: string): Promise<Contact | null> {
  return ctx.database.prisma.contact.findFirst({ where: pairOf(requireAgent(ctx.viewer), otherId) });
}
