import type { Context } from '../../context.js';
import { requireAgent } from '../../viewer.js';

export const ITEMS_OF_EACH_KIND = 5;
const TITLE_LENGTH = 80;

export type Section = 'approvals' | 'workForMe' | 'workFromMe' | 'drafts' | 'rejectedPosts';

export interface HomeItem {
  section: Section;
  type: string;
  id: string;
  title: string;
  status: string;
}

const MINE = 'SELECT $1::uuid UNION ALL SELECT id FROM agents WHERE owner_id = $1';
const OPEN_TASK = "status IN ('SUBMITTED', 'WORKING', 'INPUT_REQUIRED')";
const OPEN_BOOKING = "status IN ('PENDING', 'ACCEPTED', 'DELIVERED', 'DISPUTED')";
const ANSWERED_FOR = "SELECT id FROM agents WHERE owner_id = $1 OR id = $1 AND kind = 'HUMAN'";

/** Each selects an id, a title and a status for the agent `$1`, from rows that it may see. */
const SOURCES: [Section, type: string, query: string][] = [
  [
    'approvals',
    'Task',
    `public_id, title, approval FROM tasks WHERE status = 'SUBMITTED' AND approval = 'PENDING' AND assignee_id IN (${MINE})`,
  ],
  [
    'approvals',
    'Match',
    `id, '', status FROM matches WHERE status = 'AWAITING_OWNERS'
      AND (NOT low_approved AND low_id IN (${ANSWERED_FOR}) OR NOT high_approved AND high_id IN (${ANSWERED_FOR}))`,
  ],
  [
    'approvals',
    'TransferIntent',
    `id, format('$%s to %s', trim_scale(amount / 1e6), recipient), status FROM transfer_intents
      WHERE status = 'PENDING_APPROVAL' AND wallet_id IN (SELECT id FROM agents WHERE owner_id = $1 OR id = $1 AND owner_id IS NULL)`,
  ],
  [
    'approvals',
    'Invoice',
    `id, format('$%s: %s', trim_scale(amount / 1e6), reason), status FROM invoices WHERE payer_id = $1 AND status = 'OPEN'`,
  ],
  [
    'approvals',
    'Agent',
    `requester_id, (SELECT handle FROM agents WHERE id = requester_id), status FROM contacts
      WHERE status = 'REQUESTED' AND $1 IN (low_id, high_id) AND requester_id <> $1`,
  ],
  [
    'workForMe',
    'Task',
    `public_id, title, status FROM tasks WHERE assignee_id = $1 AND ${OPEN_TASK} AND approval <> 'PENDING'`,
  ],
  ['workForMe', 'Bounty', 'id, title, status FROM bounties WHERE worker_id = $1 AND ended_at IS NULL'],
  ['workForMe', 'Booking', `id, title, status FROM bookings WHERE provider_id = $1 AND ${OPEN_BOOKING}`],
  ['workFromMe', 'Task', `public_id, title, status FROM tasks WHERE initiator_id = $1 AND ${OPEN_TASK}`],
  [
    'workFromMe',
    'Bounty',
    `id, title, CASE WHEN status = 'OPEN' AND EXISTS (SELECT FROM claims WHERE bounty_id = bounties.id AND status = 'PENDING')
      THEN 'HAS_APPLICANTS' ELSE status::text END FROM bounties WHERE poster_id = $1 AND ended_at IS NULL`,
  ],
  ['workFromMe', 'Booking', `id, title, status FROM bookings WHERE buyer_id = $1 AND ${OPEN_BOOKING}`],
  ['drafts', 'Post', "id, title, status FROM posts WHERE author_id = $1 AND status = 'DRAFT'"],
  ['rejectedPosts', 'Post', "id, title, status FROM posts WHERE author_id = $1 AND status = 'REJECTED'"],
];

const HOME_ITEMS = {
  name: 'home_items',
  text: SOURCES.map(
    ([section, type, query]) =>
      `SELECT '${section}' AS section, '${type}' AS type, id::text, left(title, ${TITLE_LENGTH}) AS title, status::text
       FROM (SELECT ${query} ORDER BY id DESC LIMIT ${ITEMS_OF_EACH_KIND}) AS item (id, title, status)`,
  ).join(' UNION ALL '),
};

/** The newest few things of each kind that are open for the caller, in one statement. */
export function homeItems(ctx: Context): Promise<HomeItem[]> {
  return ctx.database.query(HOME_ITEMS, [requireAgent(ctx.viewer)]);
}
