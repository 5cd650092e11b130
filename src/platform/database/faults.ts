import pg from 'pg';
import { z } from 'zod';
import { codeOf, messageOf } from '../errors.js';

const REFUSED = 'GH000';
const MISSING_ROW = new Set(['23503', 'P2003', 'P2025']);
const LOST_RACE = new Set(['40001', '40P01', 'P2034']);

const DISK_FULL = '53100';
const READ_ONLY = '25006';

const OUTAGE_CODES = [
  // Connection faults, refused logins, exhausted resources, shutdowns and faults of the disk.
  /^(08|28|53|57|58)...$/,
  // A database that is read-only or gone, and a session that it ended for taking too long.
  /^(25006|3D000|25P0[34])$/,
  // The same as Node and Prisma name them.
  /^E(CONN(REFUSED|RESET|ABORTED)|PIPE|TIMEDOUT|(HOST|NET)(UNREACH|DOWN)|NOTFOUND|AI_AGAIN)$/,
  /^P(100[01238]|1017|2024|2028|2037)$/,
  /^(ConnectionClosed|DatabaseNotReachable|SocketTimeout|TlsConnectionError)$/,
];
const OUTAGE_MESSAGE =
  /^(Connection terminated|timeout exceeded when trying to connect|Client (has encountered a conn|was closed)|Cannot use a pool after)|^database ".*" is not currently accepting connections$/;

/** How Prisma's adapter words a fault. One of the connection has only a `kind`. */
const adapterError = z.object({
  cause: z.object({
    kind: z.string(),
    originalCode: z.string().optional(),
    originalMessage: z.string().optional(),
    detail: z.string().optional(),
  }),
});

/** Prisma wraps that once more, except at COMMIT. */
const fromPrisma = z.union([
  z
    .object({ meta: z.object({ driverAdapterError: adapterError }) })
    .transform(({ meta }) => meta.driverAdapterError),
  adapterError,
]);

interface Fault {
  code: string;
  message: string;
  detail?: string;
}

/** One view of an error, whether it came through `pg` or through Prisma. */
function faultOf(error: unknown): Fault {
  if (error instanceof pg.DatabaseError)
    return { code: error.code ?? '', message: error.message, detail: error.detail };
  const cause = fromPrisma.safeParse(error).data?.cause;
  return {
    code: cause?.originalCode ?? cause?.kind ?? codeOf(error) ?? '',
    message: cause?.originalMessage ?? messageOf(error),
    detail: cause?.detail,
  };
}

export interface Refusal {
  name: string;
  details: Record<string, string>;
}

/** What a SQL function passed to `refuse`, if that is what this error is. */
export function refusalOf(error: unknown): Refusal | undefined {
  const { code, message, detail } = faultOf(error);
  return code === REFUSED
    ? { name: message, details: JSON.parse(detail ?? '{}') as Refusal['details'] }
    : undefined;
}

/** A row that the transaction counted on, or referred to, is gone. */
export function isMissingRow(error: unknown): boolean {
  return MISSING_ROW.has(faultOf(error).code);
}

/** PostgreSQL rolled this transaction back so that another could go on. Running it again is safe. */
export function isDeadlock(error: unknown): boolean {
  return LOST_RACE.has(faultOf(error).code);
}

export function isOutage(error: unknown): boolean {
  const { code, message } = faultOf(error);
  return OUTAGE_CODES.some((pattern) => pattern.test(code)) || OUTAGE_MESSAGE.test(message);
}

export function isReadOnly(error: unknown): boolean {
  return faultOf(error).code === READ_ONLY;
}

/** What an outage is, in words that anyone may read. */
export function describeOutage(error: unknown): string {
  if (faultOf(error).code === DISK_FULL) return "The database's disk is full.";
  return isReadOnly(error) ? 'The database is read-only.' : 'The database is unavailable.';
}

/** PostgreSQL itself refused the statement, so it certainly changed nothing. */
export function wasRolledBack(error: unknown): boolean {
  return error instanceof pg.DatabaseError && !isOutage(error);
}
