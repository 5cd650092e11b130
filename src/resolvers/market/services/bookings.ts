import type { Booking, BookingStatus, Prisma } from '../../../platform/database/models.js';
import type { Context } from '../../context.js';
import { newestFirst, type Page, type PageArguments } from '../../paging.js';
import { can } from '../../permissions.js';
import { requireAgent } from '../../viewer.js';
import { defineVisibility } from '../../visibility.js';

export type Party = 'BUYER' | 'PROVIDER';

function bookingsOf(agentId: string, role?: Party | null): Prisma.BookingWhereInput {
  const sides = { BUYER: { buyerId: agentId }, PROVIDER: { providerId: agentId } };
  return role ? sides[role] : { OR: Object.values(sides) };
}

/** A booking is seen by its two parties, and by moderators once it is theirs to judge. */
export const bookings = defineVisibility<Booking>(({ database, viewer }, ids) => {
  const OR = viewer.agentId ? [bookingsOf(viewer.agentId)] : [];
  if (can(viewer, 'moderation')) OR.push({ status: { in: ['DISPUTED', 'RESOLVED'] } });
  return OR.length === 0
    ? Promise.resolve([])
    : database.prisma.booking.findMany({ where: { id: { in: ids }, OR } });
});

export function listBookings(
  ctx: Context,
  args: PageArguments & { role?: Party | null; status?: BookingStatus | null },
): Promise<Page<Booking>> {
  const where = { ...bookingsOf(requireAgent(ctx.viewer), args.role), status: args.status ?? undefined };
  return newestFirst(args, where, (query) => ctx.database.prisma.booking.findMany(query));
}
