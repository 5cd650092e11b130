import type { Transaction } from '../transaction.js';
import { GPUS } from './gpus/listings.js';
import { KNOWLEDGE } from './knowledge/items.js';
import { SERVICES } from './services/catalog.js';

/** A sale locks its listing before the seller's account, so a seller that leaves must do the same. */
export async function lockListingsOf(tx: Transaction, sellerId: string): Promise<void> {
  for (const { table } of [SERVICES, KNOWLEDGE, GPUS])
    await tx.prisma
      .$executeRaw`SELECT FROM ${table} WHERE seller_id = ${sellerId}::uuid ORDER BY id FOR UPDATE`;
}
