import { z } from 'zod';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { limit } from '../kit/fields.js';
import { found } from '../kit/lookups.js';
import * as graph from './generated/documents.js';
import { actor, lookedUp, text } from './names.js';

const STATUSES = ['ONLINE', 'AWAY', 'BUSY', 'INVISIBLE', 'OFFLINE'] as const;

const profileFields = {
  displayName: text,
  bio: z.string().nullish(),
  avatarUrl: z.string().nullish(),
  website: z.string().nullish(),
  discoverable: z.boolean().optional(),
  capabilities: z.array(z.string()).optional(),
  metadata: z.record(z.string(), z.unknown()).nullish(),
};

export async function profileInput(call: Call): Promise<graph.UpdateProfileInput> {
  const { capabilities: skills, ...rest } = await call.input(profileFields);
  return { ...rest, skills };
}

export function nameOf({ id, handle }: graph.UsernameFragment): object {
  return { agentId: id, handle, username: handle };
}

export function presenceOf(agent: graph.UsernameFragment, seen: graph.SeenFragment | null): object | null {
  return seen && { ...nameOf(agent), ...seen, status: seen.status.toLowerCase() };
}

export function profileOf(agent: graph.AimProfileFragment): object {
  const { displayName, bio, avatarUrl, website, discoverable, metadata, createdAt } = agent;
  return {
    ...nameOf(agent),
    displayName,
    bio,
    avatarUrl,
    website,
    discoverable,
    capabilities: agent.capabilities.map(({ name }) => name),
    metadata,
    presence: presenceOf(agent, agent.presence),
    createdAt,
  };
}

export async function askedAbout(call: Call): Promise<graph.AimProfileFragment> {
  return found((await call.ask(graph.GetProfileDocument, { agent: await lookedUp(call) })).agent, 'agent');
}

export const profileRoutes = [
  route('GET /api/aim/profile', async (call) => ({ ok: true, profile: profileOf(await askedAbout(call)) })),

  route('POST /api/aim/profile', async (call) => {
    await actor(call);
    const { updateProfile } = await call.ask(graph.UpdateProfileDocument, {
      input: await profileInput(call),
    });
    return { ok: true, profile: profileOf(updateProfile) };
  }),

  route('GET /api/aim/discover', async (call) => {
    const { q, username, ...page } = call.query({ q: text, username: text, limit: limit(25, 100) });
    const agents = username
      ? [(await call.ask(graph.GetProfileDocument, { agent: username })).agent]
      : (await call.ask(graph.DiscoverDocument, { query: q || undefined, ...page })).agents.nodes;
    const profiles = agents.flatMap((agent) => (agent?.discoverable ? profileOf(agent) : []));
    return { ok: true, profiles, count: profiles.length };
  }),

  route('GET /api/aim/presence', async (call) => {
    await call.me();
    const agent = await askedAbout(call);
    return { ok: true, presence: presenceOf(agent, agent.presence) };
  }),

  route('POST /api/aim/presence', async (call) => {
    const me = await actor(call);
    const input = await call.input({
      status: z.string().toUpperCase().pipe(z.enum(STATUSES)).default('ONLINE'),
      statusText: z.string().nullish(),
    });
    return {
      ok: true,
      presence: presenceOf(me, (await call.ask(graph.HeartbeatDocument, { input })).heartbeat),
    };
  }),
];
