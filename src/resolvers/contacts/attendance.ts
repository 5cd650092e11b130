import { newId } from '../../platform/ids.js';
import { perNode } from '../../platform/per-node.js';
import type { Services } from '../../platform/services.js';
import { lapseTime, presenceTopic } from './presence.js';

const COALESCE_MS = 25;

// A node renews one lease for all its agents, so an agent that stays connected costs no write.
const RENEW_LEASE = {
  name: 'renew_lease',
  text: `WITH renewed AS (UPDATE node_leases SET renewed_at = $2 WHERE id = $1 RETURNING id)
         INSERT INTO node_leases (id, renewed_at) SELECT $1, $2 WHERE NOT EXISTS (SELECT FROM renewed) RETURNING id`,
};

// Rows are locked in order, since nodes share agents. An agent whose row is locked is skipped. One that signed
// off stays off, unless it has just arrived ($5). `is_news` marks those whom watchers may take to be offline.
const MARK_PRESENT = {
  name: 'mark_present',
  text: `WITH found AS (SELECT id AS agent_id FROM agents WHERE id = ANY($1) ORDER BY id FOR KEY SHARE SKIP LOCKED),
         held AS (INSERT INTO attendances (agent_id, node_id) SELECT agent_id, $4 FROM found ON CONFLICT DO NOTHING),
         marked AS (
           INSERT INTO presences AS p (agent_id, status, last_seen_at)
           SELECT agent_id, 'ONLINE', $2 FROM found ORDER BY agent_id
           ON CONFLICT (agent_id) DO UPDATE
           SET last_seen_at = $2, status = CASE p.status WHEN 'OFFLINE' THEN 'ONLINE' ELSE p.status END
           WHERE p.status <> 'OFFLINE' OR p.agent_id = ANY($5))
         SELECT agent_id, earlier.status IS NULL OR earlier.status = 'OFFLINE' OR earlier.last_seen_at <= $3 AS is_news
         FROM found LEFT JOIN presences earlier USING (agent_id)`,
};

/** Follows a `gone (agent_id, at)`, and keeps the time at which each of those agents was last held. */
const KEEP_LAST_SEEN = `
  locked AS (
    SELECT agent_id, at FROM presences JOIN gone USING (agent_id)
    WHERE status <> 'OFFLINE' ORDER BY agent_id FOR NO KEY UPDATE OF presences)
  UPDATE presences p SET last_seen_at = greatest(p.last_seen_at, at) FROM locked WHERE p.agent_id = locked.agent_id
  RETURNING p.agent_id`;

const MARK_GONE = {
  name: 'mark_gone',
  text: `WITH gone AS (SELECT * FROM unnest($1::uuid[], $2::timestamptz[]) AS gone (agent_id, at)),
         released AS (DELETE FROM attendances WHERE agent_id = ANY($1) AND node_id = $3), ${KEEP_LAST_SEEN}`,
};

const END_LAPSED_LEASES = {
  name: 'end_lapsed_leases',
  text: `WITH ended AS (
           DELETE FROM node_leases
           WHERE id IN (SELECT id FROM node_leases WHERE renewed_at <= $1 FOR UPDATE SKIP LOCKED) RETURNING *),
         gone AS (
           SELECT agent_id, max(renewed_at) AS at FROM attendances JOIN ended ON id = node_id GROUP BY agent_id),
         ${KEEP_LAST_SEEN}`,
};

/** Who is connected to one node. Losing it loses nothing: the connections went with it. */
interface Attendance {
  nodeId: string;
  subscriptions: Map<string, number>;
  /** Connected, but not yet recorded so. True for an arrival, false for an agent whose node lost its lease. */
  unrecorded: Map<string, boolean>;
  departures: Map<string, Date>;
  /** The write under way. They go one at a time, so that a departure never overtakes its arrival. */
  writing: Promise<void>;
  isWriteDue: boolean;
  lapsesAnnouncedTo: Date;
}

const attendanceAt = perNode((services: Services): Attendance => ({
  nodeId: newId(),
  subscriptions: new Map(),
  unrecorded: new Map(),
  departures: new Map(),
  writing: Promise.resolve(),
  isWriteDue: false,
  lapsesAnnouncedTo: lapseTime(services),
}));

async function recordArrivals(services: Services, { nodeId, unrecorded }: Attendance): Promise<void> {
  if (unrecorded.size === 0) return;
  const agentIds = [...unrecorded.keys()];
  const arrivals = agentIds.filter((id) => unrecorded.get(id));
  const values = [agentIds, services.clock.now(), lapseTime(services), nodeId, arrivals];
  const marked = await services.database.query<{ agentId: string; isNews: boolean }>(MARK_PRESENT, values);
  for (const { agentId } of marked) unrecorded.delete(agentId);
  services.wakeups.send(marked.filter(({ isNews }) => isNews).map(({ agentId }) => presenceTopic(agentId)));
}

async function recordDepartures({ database }: Services, attendance: Attendance): Promise<void> {
  const { nodeId, departures, unrecorded, subscriptions } = attendance;
  if (departures.size === 0) return;
  const recorded = new Map(departures);
  await database.query(MARK_GONE, [[...recorded.keys()], [...recorded.values()], nodeId]);
  for (const [agentId, at] of recorded) {
    if (departures.get(agentId) === at) departures.delete(agentId);
    if (!subscriptions.has(agentId)) unrecorded.delete(agentId);
  }
}

async function record(services: Services, attendance: Attendance): Promise<void> {
  const { nodeId, subscriptions, unrecorded, departures } = attendance;
  if (subscriptions.size + departures.size === 0 || services.stopping.aborted) return;
  const opened = await services.database.query(RENEW_LEASE, [nodeId, services.clock.now()]);
  if (opened.length > 0)
    for (const id of subscriptions.keys()) unrecorded.set(id, unrecorded.get(id) ?? false);
  await recordArrivals(services, attendance);
  await recordDepartures(services, attendance);
}

/** Renews this node's lease, and records who came and went. What fails is tried again by the next call. */
export function refreshConnectedAgents(services: Services): Promise<void> {
  const attendance = attendanceAt(services);
  const written = attendance.writing.then(() => {
    attendance.isWriteDue = false;
    return record(services, attendance);
  });
  attendance.writing = written.catch(() => {});
  return written;
}

function recordSoon(services: Services, attendance: Attendance): void {
  if (attendance.isWriteDue) return;
  attendance.isWriteDue = true;
  const report = (error: unknown): void => services.logger.warn({ err: error }, 'arrivals not recorded');
  setTimeout(() => refreshConnectedAgents(services).catch(report), COALESCE_MS).unref();
}

/** Counts an open subscription as the agent's heartbeat, until the returned function is first called. */
export function attend(services: Services, agentId: string | null): () => void {
  if (!agentId) return () => {};
  const attendance = attendanceAt(services);
  const { subscriptions, unrecorded, departures } = attendance;
  if (!subscriptions.has(agentId)) {
    departures.delete(agentId);
    unrecorded.set(agentId, true);
    recordSoon(services, attendance);
  }
  subscriptions.set(agentId, (subscriptions.get(agentId) ?? 0) + 1);

  let isOpen = true;
  return () => {
    if (!isOpen) return;
    isOpen = false;
    const left = (subscriptions.get(agentId) ?? 1) - 1;
    if (left > 0) subscriptions.set(agentId, left);
    else if (subscriptions.delete(agentId)) departures.set(agentId, services.clock.now());
  };
}

/** A lapse changes no row, so watchers are woken for the heartbeats and leases that ran out since the last call. */
export async function announceLapses(services: Services): Promise<void> {
  const attendance = attendanceAt(services);
  const until = lapseTime(services);
  const abandoned = await services.database.query<{ agentId: string }>(END_LAPSED_LEASES, [until]);
  const lapsed = await services.database.prisma.presence.findMany({
    where: { lastSeenAt: { gt: attendance.lapsesAnnouncedTo, lte: until } },
    select: { agentId: true },
  });
  attendance.lapsesAnnouncedTo = until;
  services.wakeups.send([...abandoned, ...lapsed].map(({ agentId }) => presenceTopic(agentId)));
}
