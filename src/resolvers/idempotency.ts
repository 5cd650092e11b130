import { createHash } from 'node:crypto';
import { DAY, fromNow } from '../platform/clock.js';
import type { Context } from './context.js';
import { prune } from './pruning.js';
import { checkText } from './text.js';
import { type Transaction, transaction } from './transaction.js';

const ADMIN_ACTOR = '00000000-0000-0000-0000-000000000000';
const MAX_KEY_LENGTH = 200;

export interface Retryable {
  idempotencyKey?: string | null;
}

// GraphQL orders input fields as the schema does, and null means the same as absent.
function canonical(_key: string, value: unknown): unknown {
  return typeof value === 'bigint' ? value.toString() : (value ?? undefined);
}

/** The key and fingerprint arguments of `claim_idempotency_key`. */
export function retryArguments(operation: string, input: Retryable): [string, Buffer] | [null, null] {
  const key = checkText('idempotencyKey', input.idempotencyKey, MAX_KEY_LENGTH);
  if (key === null) return [null, null];
  return [
    key,
    createHash('sha256')
      .update(JSON.stringify([operation, input], canonical))
      .digest(),
  ];
}

/** The same as fields of a call's JSON. */
export function retryFields(
  operation: string,
  input: Retryable,
): { key: string | null; fingerprint?: string } {
  const [key, fingerprint] = retryArguments(operation, input);
  return { key, fingerprint: fingerprint?.toString('hex') };
}

/** A transaction that a retry with the same key does not repeat: `reload` fetches the first result instead. */
export async function retryableTransaction<Row extends { id: string }>(
  ctx: Context,
  request: { operation: string; input: Retryable; reload(tx: Transaction, id: string): Promise<Row> },
  work: (tx: Transaction) => Promise<Row>,
): Promise<Row> {
  const [key, fingerprint] = retryArguments(request.operation, request.input);
  if (key === null) return transaction(ctx, work);

  const actorId = ctx.viewer.agentId ?? ADMIN_ACTOR;
  return transaction(ctx, async (tx) => {
    const [claim] = await tx.prisma.$queryRaw<{ earlier: string | null }[]>`
      SELECT claim_idempotency_key(${actorId}::uuid, ${key}, ${fingerprint}, NULL) AS earlier`;
    if (claim?.earlier) return request.reload(tx, claim.earlier);

    const result = await work(tx);
    await tx.prisma.idempotencyKey.updateMany({ where: { actorId, key }, data: { resultId: result.id } });
    return result;
  });
}

/** Keys are kept as long as events are. */
export async function forgetOldIdempotencyKeys(ctx: Context): Promise<void> {
  const cutoff = fromNow(ctx.clock, -ctx.config.GUILDHALL_EVENT_RETENTION_DAYS * DAY);
  const where = { createdAt: { lt: cutoff } };
  await prune(ctx, (limit) => ctx.database.prisma.idempotencyKey.deleteMany({ where, limit }));
}
