import type { Event } from '../../platform/database/models.js';
import { badInput } from '../../platform/errors.js';
import { isId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { requireAgent } from '../viewer.js';

/** Only so many of an inbox's newest events are looked at, so a long inbox costs what a short one does. */
export const NOTIFICATION_WINDOW = 200;

// Messages and mentions have read marks of their own. What an agent has acknowledged, it has read.
const UNREAD = `e.stream_id = $1 AND NOT e.is_read AND e.subject_type <> 'Message'
  AND e.seq > (SELECT greatest(acknowledged_seq, last_seq - ${NOTIFICATION_WINDOW}) FROM streams WHERE id = $1)`;

const LIST = {
  name: 'unread_notifications',
  text: `SELECT * FROM events e WHERE ${UNREAD} ORDER BY seq DESC`,
};
const MARK = {
  name: 'mark_notifications_read',
  text: `UPDATE events e SET is_read = true WHERE ${UNREAD} AND ($2::uuid IS NULL OR e.subject_id = $2)
    AND ($3::int IS NULL OR e.seq <= $3) RETURNING seq`,
};

export function unreadNotifications(ctx: Context): Promise<Event[]> {
  return ctx.database.query(LIST, [requireAgent(ctx.viewer)]);
}

/** Marks those about one subject, or all. Returns how many were unread. */
export async function markNotificationsRead(
  ctx: Context,
  { subject, through }: { subject?: string | null; through?: number | null },
): Promise<number> {
  if (typeof subject === 'string' && !isId(subject))
    throw badInput('subject', '"subject" is the subjectId of a notification. Leave it out to mark all.');
  return (await ctx.database.query(MARK, [requireAgent(ctx.viewer), subject, through])).length;
}
