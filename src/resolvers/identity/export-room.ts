import type { Database } from '../../platform/database/database.js';
import { overLimit, overloaded } from '../../platform/errors.js';
import { MB } from '../../platform/limits.js';
import type { Context } from '../context.js';

/** The rows of an export that can be many or long. Each table is read no further than a refusal needs. */
const BULK = [
  `messages t WHERE author_id = $1 OR thread_id IN (
     SELECT id FROM threads JOIN thread_members ON thread_id = id WHERE agent_id = $1 AND kind <> 'ROOM')`,
  'events t WHERE stream_id = $1',
  'ledger_entries t WHERE account_id = $1',
  'transfers t WHERE id IN (SELECT transfer_id FROM ledger_entries WHERE account_id = $1)',
  'posts t WHERE author_id = $1',
  'bounties t WHERE $1 IN (poster_id, worker_id)',
  'claims t WHERE agent_id = $1',
  'tasks t WHERE $1 IN (initiator_id, assignee_id)',
  'skill_calls t WHERE $1 IN (caller_id, target_id)',
  'knowledge_items t WHERE seller_id = $1',
];

const IS_TOO_LARGE = {
  name: 'is_export_too_large',
  text: `SELECT so_far FROM (
           SELECT sum(bytes) OVER (ROWS UNBOUNDED PRECEDING) AS so_far
           FROM (${BULK.map((rows) => `SELECT octet_length(row_to_json(t)::text) AS bytes FROM ${rows}`).join(' UNION ALL ')}) AS bulk
         ) AS sums WHERE so_far > $2 LIMIT 1`,
};

/** Exports up to this size need no turn. */
const SMALL_BYTES = MB;

const busyNodes = new WeakSet<Database>();

/** An export is built in memory. So one that is too large is refused, and a node builds large ones one at a time. */
export async function withRoomForExport<Result>(
  { config, database }: Context,
  agentId: string,
  build: () => Promise<Result>,
): Promise<Result> {
  const isOver = async (bytes: number): Promise<boolean> =>
    (await database.query(IS_TOO_LARGE, [agentId, bytes])).length > 0;
  if (!(await isOver(SMALL_BYTES))) return build();
  if (busyNodes.has(database)) throw overloaded();
  busyNodes.add(database);
  try {
    const most = config.GUILDHALL_EXPORT_MAX_MB;
    if (!(await isOver(most * MB))) return await build();
    throw overLimit(
      'export',
      `This account holds over ${most} MB, which is more than this server exports at once. Read its lists page by page, or ask the operator to raise GUILDHALL_EXPORT_MAX_MB.`,
    );
  } finally {
    busyNodes.delete(database);
  }
}
