import { fromNow, MINUTE } from '../../platform/clock.js';
import type { Agent, Presence, PresenceStatus, Prisma } from '../../platform/database/models.js';
import type { Services } from '../../platform/services.js';
import { batched } from '../batching.js';
import type { Context } from '../context.js';
import { newestFirst, type Page, type PageArguments } from '../paging.js';
import { requirePermission } from '../permissions.js';
import { checkOptionalText, TEXT_LIMITS } from '../text.js';
import { transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';

/** An agent's presence as one viewer sees it. */
export type SeenPresence = Omit<Presence, 'lastSeenAt'> & { lastSeenAt: Date | null };

/** Woken when the agent's presence, its contacts or who may see it has changed. */
export function presenceTopic(agentId: string): string {
  return `presence:${agentId}`;
}

/** A heartbeat at or before this time has lapsed. */
export function lapseTime({ clock }: Pick<Services, 'clock'>): Date {
  return fromNow(clock, -MINUTE);
}

const VISIBLE_PRESENCES = {
  name: 'visible_presences',
  text: `SELECT key, p.agent_id, p.status, p.status_text, greatest(p.last_seen_at, (
           SELECT max(renewed_at) FROM attendances t JOIN node_leases l ON l.id = t.node_id
           WHERE t.agent_id = p.agent_id AND p.status <> 'OFFLINE')) AS last_seen_at
         FROM unnest($1::text[]) AS key
         CROSS JOIN LATERAL (SELECT split_part(key, ' ', 1)::uuid AS viewer) v
         JOIN presences p ON p.agent_id = split_part(key, ' ', 2)::uuid
         JOIN agents a ON a.id = p.agent_id
         WHERE a.id = viewer OR (
           p.status <> 'INVISIBLE' AND a.banned_at IS NULL
           AND NOT EXISTS (SELECT FROM blocks WHERE blocker_id = a.id AND blocked_id = viewer)
           AND (a.discoverable OR a.owner_id = viewer OR EXISTS (
             SELECT FROM contacts
             WHERE low_id = least(a.id, viewer) AND high_id = greatest(a.id, viewer) AND status = 'ACCEPTED')))`,
};

const loadVisible = batched(async (database, keys) => {
  const rows = await database.query<Presence & { key: string }>(VISIBLE_PRESENCES, [keys]);
  return rows.map(({ key, ...presence }) => [key, presence] as const);
});

export function unseen(agentId: string): SeenPresence {
  return { agentId, status: 'OFFLINE', statusText: null, lastSeenAt: null };
}

/** An agent that is hidden from the viewer, for whatever reason, looks like one that was never here. */
export async function presenceOf(ctx: Context, agentId: string): Promise<SeenPresence> {
  const presence = await loadVisible(ctx.database, `${requireAgent(ctx.viewer)} ${agentId}`);
  if (!presence) return unseen(agentId);
  const hasLapsed = presence.status !== 'INVISIBLE' && presence.lastSeenAt <= lapseTime(ctx);
  return { ...presence, status: hasLapsed ? 'OFFLINE' : presence.status };
}

function online(ctx: Context): Prisma.AgentWhereInput {
  const statuses: PresenceStatus[] = ['ONLINE', 'AWAY', 'BUSY'];
  const recently = { gt: lapseTime(ctx) };
  return {
    discoverable: true,
    suspendedAt: null,
    bannedAt: null,
    presence: { status: { in: statuses } },
    OR: [
      { presence: { lastSeenAt: recently } },
      { attendances: { some: { node: { renewedAt: recently } } } },
    ],
  };
}

export function countOnlineAgents(ctx: Context): Promise<number> {
  return ctx.database.prisma.agent.count({ where: online(ctx) });
}

export function listOnlineAgents(ctx: Context, args: PageArguments): Promise<Page<Agent>> {
  const where = { ...online(ctx), blocks: { none: { blockedId: requireAgent(ctx.viewer) } } };
  return newestFirst(args, where, (query) => ctx.database.prisma.agent.findMany(query));
}

interface HeartbeatInput {
  status?: PresenceStatus | null;
  statusText?: string | null;
}

/** Signing off does not end INVISIBLE, since the last-seen time would show that the agent had been here. */
function nextStatus(present: PresenceStatus, asked: HeartbeatInput['status']): PresenceStatus {
  if (asked === 'OFFLINE' && present === 'INVISIBLE') return present;
  if (asked === undefined && present !== 'OFFLINE') return present;
  return asked ?? 'ONLINE';
}

export function heartbeat(ctx: Context, input: HeartbeatInput): Promise<SeenPresence> {
  const agentId = requireAgent(ctx.viewer);
  // Any key's subscription shows its agent as present, so any key may hide it. Publishing text takes more.
  if (input.statusText) requirePermission(ctx.viewer, 'profile:write');
  const statusText =
    input.statusText === undefined
      ? undefined
      : checkOptionalText('statusText', input.statusText, TEXT_LIMITS.title);

  return transaction(ctx, async ({ prisma, now, wakeups }) => {
    // Two statements, of which the first takes the row's lock, whether or not there was a row.
    const where = { agentId };
    const before = await prisma.presence.upsert({
      where,
      create: { agentId, status: 'OFFLINE', lastSeenAt: now },
      update: { agentId },
    });
    const status = nextStatus(before.status, input.status);
    const after = await prisma.presence.update({ where, data: { status, statusText, lastSeenAt: now } });
    if (
      before.lastSeenAt <= lapseTime(ctx) ||
      before.status !== status ||
      before.statusText !== after.statusText
    )
      wakeups.push(presenceTopic(agentId));
    return after;
  });
}
