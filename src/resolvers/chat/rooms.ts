import type { Agent, Prisma, Room, RoomVisibility } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { isId } from '../../platform/ids.js';
import { batched } from '../batching.js';
import type { Context } from '../context.js';
import { orderingBy, type Page, type PageArguments, paginate, parseId } from '../paging.js';
import { can } from '../permissions.js';
import type { Transaction } from '../transaction.js';
import { requireAgent, type Viewer } from '../viewer.js';
import { defineVisibility } from '../visibility.js';
import { noSuchRoom, roomKey } from './room-names.js';
import { threads } from './threads.js';

function joinedBy(agentId: string): Prisma.RoomWhereInput {
  return { thread: { members: { some: { agentId } } } };
}

function invites(agentId: string): Prisma.RoomWhereInput {
  return { invitations: { some: { agentId } } };
}

/** Who knows that a room exists. Who reads it is `may_read_thread`. */
function visibleTo({ agentId, audienceOf }: Viewer): Prisma.RoomWhereInput {
  if (agentId) return { OR: [{ visibility: { not: 'PRIVATE' } }, joinedBy(agentId), invites(agentId)] };
  return { OR: [{ visibility: 'PUBLIC' }, ...(audienceOf ? [{ id: audienceOf }] : [])] };
}

export const rooms = defineVisibility<Room>(({ database, viewer }, ids) =>
  database.prisma.room.findMany({ where: { id: { in: ids }, ...visibleTo(viewer) } }),
);

export async function findRoom(
  ctx: Context,
  name: string,
  prisma?: Transaction['prisma'],
): Promise<Room | null> {
  const room = await (prisma ?? ctx.database.prisma).room.findFirst({
    where: { nameKey: roomKey(name), ...visibleTo(ctx.viewer) },
  });
  if (room) rooms.admit(ctx, room.id);
  return room;
}

export async function getRoom(ctx: Context, name: string, prisma?: Transaction['prisma']): Promise<Room> {
  const room = await findRoom(ctx, name, prisma);
  if (!room) throw noSuchRoom();
  return room;
}

/** Changes to one room and its members happen one at a time. Sending does not take this lock. */
export async function lockRoom(ctx: Context, tx: Transaction, name: string): Promise<Room> {
  await tx.prisma.$executeRaw`SELECT FROM rooms WHERE name_key = ${roomKey(name)} FOR NO KEY UPDATE`;
  return getRoom(ctx, name, tx.prisma);
}

export function managesRoom(viewer: Viewer, room: Room): boolean {
  return can(viewer, 'rooms:write') && (room.creatorId === viewer.agentId || can(viewer, 'admin'));
}

export function assertManages(viewer: Viewer, room: Room, action: string): void {
  if (!managesRoom(viewer, room))
    throw new ApiError('FORBIDDEN', `Only the room's creator or an admin may ${action}. Ask one of them.`);
}

interface RoomFilter extends PageArguments {
  id?: string | null;
  visibility?: RoomVisibility | null;
  joined?: boolean | null;
  invited?: boolean | null;
}

const OLDEST_ROOM_FIRST = orderingBy('asc', (room: Room) => room.id, parseId);

export function listRooms(ctx: Context, args: RoomFilter): Promise<Page<Room>> {
  function whether(wanted: boolean | null | undefined, is: typeof joinedBy): Prisma.RoomWhereInput {
    if (typeof wanted !== 'boolean') return {};
    const condition = is(requireAgent(ctx.viewer));
    return wanted ? condition : { NOT: condition };
  }
  const AND = [visibleTo(ctx.viewer), whether(args.joined, joinedBy), whether(args.invited, invites)];
  if (typeof args.id === 'string') AND.push({ id: { in: isId(args.id) ? [args.id] : [] } });
  return paginate(args, OLDEST_ROOM_FIRST, async ({ range, direction, take }) => {
    const found = await ctx.database.prisma.room.findMany({
      where: { AND, id: range, visibility: args.visibility ?? undefined },
      orderBy: { id: direction },
      take,
    });
    for (const { id } of found) rooms.admit(ctx, id);
    return found;
  });
}

interface Attendance {
  memberCount: number;
  joined: boolean;
  invited: boolean;
}

const ATTENDANCE = {
  name: 'room_attendance',
  text: `SELECT pair,
           (SELECT count(*)::int FROM thread_members WHERE thread_id = room) AS member_count,
           EXISTS (SELECT FROM thread_members WHERE thread_id = room AND agent_id = agent) AS joined,
           EXISTS (SELECT FROM room_invitations WHERE room_id = room AND agent_id = agent) AS invited
         FROM unnest($1::text[]) AS pair,
           LATERAL (SELECT split_part(pair, ' ', 1)::uuid, nullif(split_part(pair, ' ', 2), '')::uuid) AS ids (room, agent)`,
};

const loadAttendance = batched(async (database, pairs) => {
  const rows = await database.query<Attendance & { pair: string }>(ATTENDANCE, [pairs]);
  return rows.map((row) => [row.pair, row] as const);
});

export async function attendanceOf(ctx: Context, room: Room): Promise<Attendance> {
  const attendance = await loadAttendance(ctx.database, `${room.id} ${ctx.viewer.agentId ?? ''}`);
  return attendance ?? { memberCount: 0, joined: false, invited: false };
}

const OLDEST_AGENT_FIRST = orderingBy('asc', (agent: Agent) => agent.id, parseId);

/** Null for one who may not read the room. */
export async function listMembers(
  ctx: Context,
  room: Room,
  args: PageArguments,
): Promise<Page<Agent> | null> {
  if (!(await threads.find(ctx, room.id))) return null;
  return paginate(args, OLDEST_AGENT_FIRST, async ({ range, direction, take }) => {
    const members = await ctx.database.prisma.threadMember.findMany({
      where: { threadId: room.id, agentId: range },
      select: { agent: true },
      orderBy: { agentId: direction },
      take,
    });
    return members.map(({ agent }) => agent);
  });
}
