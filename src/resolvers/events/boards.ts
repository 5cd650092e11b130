import { NIL } from 'uuid';
import type { Event, Prisma } from '../../platform/database/models.js';
import type { Context } from '../context.js';
import type { Transaction } from '../transaction.js';
import { ANONYMOUS } from '../viewer.js';
import { Feed, openReader } from './feed.js';
import { EVENT_SUBJECTS, type EventType } from './notify.js';

/** The public streams, by their ids. */
export const BOARDS = {
  bounties: '00000000-0000-7000-8000-0000000000b1',
  posts: '00000000-0000-7000-8000-0000000000b2',
  /** It also gets a copy of all that the others get. */
  activity: '00000000-0000-7000-8000-0000000000b3',
} as const;
export type Board = keyof typeof BOARDS;

/** Woken after a commit that announced something. */
export const ANNOUNCEMENTS_TOPIC = 'announcements';

const BATCH = 500;
const PUBLISH = { name: 'publish_announcements', text: `SELECT publish_announcements(${BATCH}) AS boards` };

/** Puts an event on a public board. It gets its place there after commit, so writers share no lock. */
export async function announce(
  tx: Transaction,
  board: Board,
  type: EventType,
  subject: { id: string },
): Promise<void> {
  await tx.prisma.announcement.createMany({
    data: { streamId: BOARDS[board], type, subjectType: EVENT_SUBJECTS[type], subjectId: subject.id },
  });
  tx.wakeups.push(ANNOUNCEMENTS_TOPIC);
}

/** Takes a leaver's id off the public record. Its events stay, since a stream has no gaps. */
export async function forgetOnBoards(prisma: Prisma.TransactionClient, subjectId: string): Promise<void> {
  await prisma.announcement.deleteMany({ where: { subjectId } });
  await prisma.event.updateMany({
    where: { streamId: BOARDS.activity, subjectId },
    data: { subjectId: NIL },
  });
}

export async function publishAnnouncements(ctx: Context): Promise<void> {
  for (let moved = BATCH; moved === BATCH;) {
    const [row] = await ctx.database.query<{ boards: string[] }>(PUBLISH);
    moved = row?.boards.length ?? 0;
    ctx.wakeups.send(new Set(row?.boards));
  }
}

/** A board's events after the cursor, or from now on, without those that `keep` leaves out. */
export async function followBoard(
  ctx: Context,
  board: Board,
  after: string | null | undefined,
  keep: (events: Event[]) => Promise<Event[]>,
): Promise<Feed> {
  const reader = await openReader(ctx, BOARDS[board], after);
  async function next(): Promise<Event[]> {
    for (let events = await reader.next(); events.length > 0; events = await reader.next()) {
      const kept = await keep(events);
      if (kept.length > 0) return kept;
    }
    return [];
  }
  return new Feed(ctx, { next, close: () => reader.close() }, { audience: ANONYMOUS });
}
