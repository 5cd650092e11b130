import type pg from 'pg';
import type { Tracing } from './tracing.js';

const ATTRIBUTES = { 'db.system.name': 'postgresql' };

/** Runs `work` in a span for the statement of that name, when traces are on. */
export function tracedStatement<Result>(
  tracing: Tracing | null,
  name: string,
  work: () => Promise<Result>,
): Promise<Result> {
  return tracing ? tracing.call(name, ATTRIBUTES, work) : work();
}

/** The verb, and the first table if Prisma wrote the statement: `SELECT agents`. */
function kindOf(sql: string): string {
  const verb = /^\s*([A-Z]+)\b/.exec(sql)?.[1] ?? 'SQL';
  const table = /"public"\."(\w+)"/.exec(sql)?.[1];
  return table ? `${verb} ${table}` : verb;
}

function traceQueries(target: pg.Pool | pg.PoolClient, tracing: Tracing): void {
  const query = target.query.bind(target) as (...given: unknown[]) => Promise<unknown>;
  function traced(statement: string | pg.QueryConfig, ...rest: unknown[]): unknown {
    // The pool passes its queries on with a callback, and those already have their span.
    if (typeof rest.at(-1) === 'function') return query(statement, ...rest);
    const name = kindOf(typeof statement === 'string' ? statement : statement.text);
    return tracedStatement(tracing, name, () => query(statement, ...rest));
  }
  Object.assign(target, { query: traced });
}

/** Gives spans to what Prisma sends through the pool, alone or in a transaction. */
export function traceStatements(pool: pg.Pool, tracing: Tracing): void {
  traceQueries(pool, tracing);
  pool.on('connect', (client) => traceQueries(client, tracing));
}
