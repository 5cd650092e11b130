import { z } from 'zod';
import { MINUTE } from '../../../platform/clock.js';
import type { Call } from '../kit/call.js';
import { type DialectRoute, route } from '../kit/dialect.js';
import { allNodes, found } from '../kit/lookups.js';
import * as graph from './generated/documents.js';

export type User = NonNullable<graph.PresentFragment['agent']>;

export const ROLE_NAMES = {
  ADMIN: 'admin',
  MODERATOR: 'moderator',
  MEMBER: 'member',
  READ_ONLY: 'read-only',
} as const;
const TOPIC_RIGHTS = { ADMIN: 'any', MODERATOR: 'own_rooms_only', MEMBER: false, READ_ONLY: false };
const STATUSES = { available: 'ONLINE', away: 'AWAY', invisible: 'INVISIBLE' } as const;

/** In AIM every request needs a key, and counts as a heartbeat. */
export async function arrive(call: Call): Promise<User> {
  return found((await call.ask(graph.HeartbeatDocument, { input: {} })).heartbeat.agent, 'agent');
}

export function userRoute(
  name: Parameters<typeof route>[0],
  handle: (call: Call, user: User) => Promise<object>,
): DialectRoute {
  return route(name, async (call) => handle(call, await arrive(call)));
}

export function isStaff({ role }: User): boolean {
  return role === 'ADMIN' || role === 'MODERATOR';
}

export function identityOf(user: User): object {
  const writes = user.role !== 'READ_ONLY';
  return {
    name: user.handle,
    role: ROLE_NAMES[user.role],
    created_at: user.createdAt,
    can: {
      read_messages: true,
      send_messages: writes,
      pin_messages: writes,
      create_rooms: isStaff(user),
      set_topics: TOPIC_RIGHTS[user.role],
    },
  };
}

export async function listOnline(call: Call): Promise<object[]> {
  const agents = await allNodes(
    async (after) => (await call.ask(graph.OnlineDocument, { after })).onlineAgents,
  );
  return agents.map(({ handle, presence }) => ({
    name: handle,
    status: presence?.status === 'ONLINE' ? 'available' : 'away',
    last_seen: presence?.lastSeenAt,
  }));
}

export const presenceRoutes = [
  userRoute('GET /api/presence', async (call) => ({
    online: await listOnline(call),
    heartbeat_ms: MINUTE / 2,
    ttl_ms: MINUTE,
  })),

  route('POST /api/presence', async (call) => {
    const { handle } = await call.me();
    const { status } = await call.input({
      status: z
        .string()
        .toLowerCase()
        .pipe(z.enum(['available', 'away', 'invisible']))
        .default('available'),
    });
    const { heartbeat } = await call.ask(graph.HeartbeatDocument, { input: { status: STATUSES[status] } });
    return { ok: true, name: handle, status, last_seen: heartbeat.lastSeenAt };
  }),

  route('DELETE /api/presence', async (call) => {
    const { heartbeat } = await call.ask(graph.HeartbeatDocument, { input: { status: 'OFFLINE' } });
    return { ok: true, cleared: heartbeat.agent?.handle };
  }),
];
