import type { Database } from '../../platform/database/database.js';
import type { Services } from '../../platform/services.js';
import { lapseTime, presenceTopic } from './presence.js';

const COALESCE_MS = 25;

// Rows are locked in order, since nodes share agents. An agent that is being deleted is skipped. One that signed
// off stays off, unless it has just arrived ($4). The result is those whom watchers took to be offline.
const MARK_PRESENT = {
  name: 'mark_present',
  text: `WITH marked AS (
           INSERT INTO presences AS p (agent_id, status, last_seen_at)
           SELECT id, 'ONLINE', $2 FROM agents WHERE id = ANY($1) ORDER BY id FOR KEY SHARE SKIP LOCKED
           ON CONFLICT (agent_id) DO UPDATE
           SET last_seen_at = $2, status = CASE p.status WHEN 'OFFLINE' THEN 'ONLINE' ELSE p.status END
           WHERE p.status <> 'OFFLINE' OR $4
           RETURNING agent_id)
         SELECT agent_id FROM marked LEFT JOIN presences earlier USING (agent_id)
         WHERE earlier.status IS NULL OR earlier.status = 'OFFLINE' OR earlier.last_seen_at <= $3`,
};

/** Who is connected to one node. Losing it loses nothing: the connections went with it. */
interface Attendance {
  subscriptions: Map<string, number>;
  arrivals: Set<string>;
  lapsesAnnouncedTo: Date;
}

const byNode = new WeakMap<Database, Attendance>();

function attendanceAt(services: Services): Attendance {
  const attendance = byNode.get(services.database) ?? {
    subscriptions: new Map(),
    arrivals: new Set(),
    lapsesAnnouncedTo: lapseTime(services),
  };
  byNode.set(services.database, attendance);
  return attendance;
}

async function markPresent(services: Services, agentIds: string[], haveArrived: boolean): Promise<void> {
  if (agentIds.length === 0) return;
  const values = [agentIds, services.clock.now(), lapseTime(services), haveArrived];
  const returned = await services.database.query<{ agentId: string }>(MARK_PRESENT, values);
  services.wakeups.send(returned.map(({ agentId }) => presenceTopic(agentId)));
}

function markArrivals(services: Services): void {
  const { arrivals } = attendanceAt(services);
  const agentIds = [...arrivals];
  arrivals.clear();
  if (services.stopping.aborted) return;
  markPresent(services, agentIds, true).catch((error: unknown) =>
    services.logger.warn({ err: error }, 'arrivals not recorded'),
  );
}

/** Counts an open subscription as the agent's heartbeat, until the returned function is first called. */
export function attend(services: Services, agentId: string | null): () => void {
  if (!agentId) return () => {};
  const { subscriptions, arrivals } = attendanceAt(services);
  if (!subscriptions.has(agentId)) {
    if (arrivals.size === 0) setTimeout(markArrivals, COALESCE_MS, services).unref();
    arrivals.add(agentId);
  }
  subscriptions.set(agentId, (subscriptions.get(agentId) ?? 0) + 1);

  let isOpen = true;
  return () => {
    if (!isOpen) return;
    isOpen = false;
    const left = (subscriptions.get(agentId) ?? 1) - 1;
    if (left > 0) subscriptions.set(agentId, left);
    else subscriptions.delete(agentId);
  };
}

export function refreshConnectedAgents(services: Services): Promise<void> {
  return markPresent(services, [...attendanceAt(services).subscriptions.keys()], false);
}

/** A lapse changes no row, so watchers are woken for the heartbeats that ran out since the last call. */
export async function announceLapses(services: Services): Promise<void> {
  const attendance = attendanceAt(services);
  const until = lapseTime(services);
  const lapsed = await services.database.prisma.presence.findMany({
    where: { lastSeenAt: { gt: attendance.lapsesAnnouncedTo, lte: until } },
    select: { agentId: true },
  });
  attendance.lapsesAnnouncedTo = until;
  services.wakeups.send(lapsed.map(({ agentId }) => presenceTopic(agentId)));
}
