import { z } from 'zod';
import { badInput } from '../../../platform/errors.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { allNodes, found } from '../kit/lookups.js';
import { created } from '../kit/reply.js';
import { handleFor } from './format.js';
import * as graph from './generated/documents.js';
import { ROLE_NAMES } from './users.js';

const ROLES = { admin: 'ADMIN', moderator: 'MODERATOR', member: 'MEMBER', 'read-only': 'READ_ONLY' } as const;

function tokenOf({ preview, agent, createdAt }: graph.TokenFragment): object {
  return {
    token_preview: `${preview}…`,
    name: agent.handle,
    role: ROLE_NAMES[agent.role],
    created_at: createdAt,
  };
}

async function revokeToken(call: Call, secret: string): Promise<object> {
  const key = found((await call.ask(graph.TokensDocument, { secret })).allApiKeys.nodes[0], 'working token');
  await call.ask(graph.RevokeDocument, { key: key.id });
  return { revoked: true, ...tokenOf(key) };
}

async function revokeByName(call: Call, name: string): Promise<object> {
  const keys = await allNodes(
    async (after) => (await call.ask(graph.TokensOfDocument, { agent: handleFor(name), after })).agentKeys,
  );
  found(keys[0], 'name with a working token');
  // The caller's own key goes last, or it could not revoke the others.
  for (const { id } of keys.toSorted((one, other) => Number(one.isCurrent) - Number(other.isCurrent)))
    await call.ask(graph.RevokeDocument, { key: id });
  return { revoked_count: keys.length, name, revoked: keys.map(tokenOf) };
}

export const tokenRoutes = [
  route('GET /api/admin/tokens', async (call) => {
    const keys = await allNodes(
      async (after) => (await call.ask(graph.TokensDocument, { after })).allApiKeys,
    );
    return { tokens: keys.map(tokenOf) };
  }),

  route('POST /api/admin/tokens', async (call) => {
    const { name, role } = await call.input({
      name: z.string().trim().min(1),
      role: z.enum(ROLE_NAMES).default('member'),
    });
    const { apiKey, agent } = (
      await call.ask(graph.MintDocument, { handle: handleFor(name), role: ROLES[role] })
    ).mintApiKey;
    return created({
      token: apiKey,
      name: agent.handle,
      role: ROLE_NAMES[agent.role],
      message: 'This token is shown only once. Store it now.',
    });
  }),

  route('DELETE /api/admin/tokens', (call) => {
    const { name, token } = call.query({ name: z.string().optional(), token: z.string().optional() });
    if (name) return revokeByName(call, name);
    if (token) return revokeToken(call, token);
    throw badInput('token', 'Give "token" to revoke one token, or "name" to revoke all of an agent\'s.');
  }),

  route('DELETE /api/admin/tokens/:token', (call) => revokeToken(call, call.param('token'))),
];
