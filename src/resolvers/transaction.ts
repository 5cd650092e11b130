import { setTimeout as delay } from 'node:timers/promises';
import { formatCredits } from '../platform/credits.js';
import type { Statement } from '../platform/database/database.js';
import { isDeadlock, isMissingRow, type Refusal, refusalOf } from '../platform/database/faults.js';
import type { Prisma } from '../platform/database/models.js';
import { ApiError } from '../platform/errors.js';
import { tracedStatement } from '../platform/monitoring/statements.js';
import type { Context } from './context.js';
import type { NewEvent } from './events/notify.js';
import { groupCommitted } from './group-commit.js';

const ATTEMPTS = 5;
const RETRY_JITTER_MS = 20;
const TRANSACTION_LIMITS = { maxWait: 10_000, timeout: 30_000 };

/**
 * One mutation's unit of work. Lock the business row first and ledger accounts second. Streams come last
 * by construction: events are collected here and appended together just before commit.
 */
export interface Transaction {
  prisma: Prisma.TransactionClient;
  now: Date;
  events: NewEvent[];
  /** Topics to wake once this has committed, besides the streams of its events. */
  wakeups: string[];
}

/** All that a transaction needs of a context, so that maintenance can run one with no server. */
export type Writer = Pick<Context, 'database' | 'clock'> & { wakeups: Pick<Context['wakeups'], 'send'> };

/** The error for each name that a SQL function may pass to `refuse`. */
export type Refusals = Record<string, (details: Refusal['details']) => ApiError>;

function deletedMeanwhile(): ApiError {
  return new ApiError(
    'CONFLICT',
    'An agent or object that this request names was deleted just now. Nothing was changed.',
  );
}

const COMMON_REFUSALS: Refusals = {
  account_closed: deletedMeanwhile,
  insufficient_funds(details) {
    const [needed, held] = [details.needed, details.held].map((amount = '0') =>
      formatCredits(BigInt(amount)),
    );
    const message = `This needs ${needed} credits and the account holds ${held}. Use a smaller amount or earn more.`;
    return new ApiError('INSUFFICIENT_FUNDS', message, { needed, held });
  },
  idempotency_key_reused: () =>
    new ApiError('CONFLICT', 'This idempotencyKey was already used for a different request. Use a new key.'),
};

/** The caller's error for a SQL function's refusal. Any other error comes back as it is. */
export function worded(error: unknown, refusals: Refusals): unknown {
  const refusal = refusalOf(error);
  return (refusal && (refusals[refusal.name] ?? COMMON_REFUSALS[refusal.name])?.(refusal.details)) ?? error;
}

async function attempt<Result>(work: () => Promise<Result>, refusals: Refusals): Promise<Result> {
  for (let count = 1; ; count++) {
    try {
      return await work();
    } catch (error) {
      if (isMissingRow(error)) throw deletedMeanwhile();
      if (!isDeadlock(error)) throw worded(error, refusals);
      if (count === ATTEMPTS)
        throw new ApiError('UNAVAILABLE', 'Too many requests want the same rows. Try again.');
      await delay(Math.random() * RETRY_JITTER_MS * count);
    }
  }
}

async function appendEvents({ prisma, events }: Transaction): Promise<void> {
  if (events.length === 0) return;
  const column = (name: Exclude<keyof NewEvent, 'actorId'>): string[] => events.map((event) => event[name]);
  const [appended] = await prisma.$queryRaw<{ positions: number[] }[]>`SELECT append_events(
    ${column('streamId')}::uuid[], ${column('type')}::text[],
    ${column('subjectType')}::text[], ${column('subjectId')}::uuid[]) AS positions`;
  for (const [index, { streamId, actorId }] of events.entries()) {
    const where = { streamId, seq: appended?.positions[index] ?? 0 };
    if (actorId) await prisma.event.updateMany({ where, data: { actorId } });
  }
}

/** Commits all of `work` or none of it. It runs again after a deadlock, so it must make no network call. */
export function transaction<Result>(
  ctx: Writer,
  work: (tx: Transaction) => Promise<Result>,
  refusals: Refusals = {},
): Promise<Result> {
  return attempt(async () => {
    const effects: Omit<Transaction, 'prisma'> = { now: ctx.clock.now(), events: [], wakeups: [] };
    const result = await ctx.database.prisma.$transaction(async (prisma) => {
      const tx = { ...effects, prisma };
      const outcome = await work(tx);
      await appendEvents(tx);
      return outcome;
    }, TRANSACTION_LIMITS);
    ctx.wakeups.send([...effects.events.map((event) => event.streamId), ...effects.wakeups]);
    return result;
  }, refusals);
}

type Woken<Row> = Row & { woken: string[] };

function commit<Row>(
  ctx: Context,
  refusals: Refusals,
  work: () => Promise<Woken<Row> | undefined>,
): Promise<Row> {
  return attempt(async () => {
    const row = await work();
    if (!row) throw new Error('A transaction in SQL returned no row');
    ctx.wakeups.send(row.woken);
    return row;
  }, refusals);
}

/**
 * The same guarantees for a hot path whose whole transaction is one SQL function, and so one round trip.
 * The statement selects the changed row and `woken`, the streams that it appended to.
 */
export function transactionInSql<Row>(
  ctx: Context,
  statement: Statement,
  values: unknown[],
  refusals: Refusals,
): Promise<Row> {
  return commit(ctx, refusals, async () => (await ctx.database.query<Woken<Row>>(statement, values))[0]);
}

/** The same for the hottest paths, whose calls share commits. See `groupCommitted` for the statement's form. */
export function transactionInGroups<Row>(
  statement: Statement,
): (ctx: Context, call: object, refusals: Refusals) => Promise<Row> {
  const run = groupCommitted<Woken<Row>>(statement);
  return (ctx, call, refusals) =>
    commit(ctx, refusals, () => tracedStatement(ctx.tracing, statement.name, () => run(ctx.database, call)));
}

/** Locks a name until the transaction ends, for what has no row to lock yet. */
export async function lockName(tx: Transaction, name: string): Promise<void> {
  await tx.prisma.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
}
