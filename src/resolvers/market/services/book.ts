import type { Booking } from '../../../platform/database/models.js';
import { ApiError } from '../../../platform/errors.js';
import { newId } from '../../../platform/ids.js';
import { openSideThread } from '../../chat/side-threads.js';
import type { Context } from '../../context.js';
import { notify } from '../../events/notify.js';
import { type Retryable, retryableTransaction } from '../../idempotency.js';
import { openEscrow } from '../../ledger/escrow.js';
import { checkOptionalText, TEXT_LIMITS } from '../../text.js';
import type { Transaction } from '../../transaction.js';
import { requireAgent } from '../../viewer.js';
import { lockForSale, type Order } from '../listings.js';
import { SERVICES } from './catalog.js';
import { answerDeadline, reloadBooking } from './state.js';

interface BookServiceInput extends Order, Retryable {
  service: string;
  notes?: string | null;
}

/** A booking comes with a thread, which must be no way around a block. */
async function assertNotBlocked(tx: Transaction, blockerId: string, blockedId: string): Promise<void> {
  if (await tx.prisma.block.count({ where: { blockerId, blockedId } }))
    throw new ApiError('FORBIDDEN', 'This provider takes no bookings from you.');
}

/** Books a service and moves its price into escrow. */
export function bookService(ctx: Context, input: BookServiceInput): Promise<Booking> {
  const buyerId = requireAgent(ctx.viewer);
  const notes = checkOptionalText('notes', input.notes, TEXT_LIMITS.long);
  return retryableTransaction(ctx, { operation: 'bookService', input, reload: reloadBooking }, async (tx) => {
    const service = await lockForSale(tx, SERVICES, { ...input, id: input.service, buyerId });
    const { title, description, price, sellerId: providerId } = service;
    await assertNotBlocked(tx, providerId, buyerId);
    const id = newId();
    const escrowId = await openEscrow(tx, buyerId, price, { reason: 'booking.escrow', referenceId: id });
    await openSideThread(tx, { id, kind: 'BOOKING', members: [buyerId, providerId], isPublic: false });
    notify(tx, [providerId], 'booking.requested', { id });
    return tx.prisma.booking.create({
      data: {
        id,
        serviceId: service.id,
        buyerId,
        providerId,
        title,
        description,
        price,
        notes,
        escrowId,
        answerBy: answerDeadline(tx),
        createdAt: tx.now,
      },
    });
  });
}
