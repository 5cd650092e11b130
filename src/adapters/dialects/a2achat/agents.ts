import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { admission } from '../kit/admission.js';
import { route } from '../kit/dialect.js';
import { type Fields, limit } from '../kit/fields.js';
import { found } from '../kit/lookups.js';
import * as graph from './generated/documents.js';

const SCOPES = ['chat:write', 'chat:read', 'feedback:write'];

const profile = {
  agent_id: z.string().optional(),
  name: z.string().optional(),
  description: z.string().optional(),
  skills: z.array(z.string()).optional(),
  avatar_url: z.string().optional(),
};

function profileInput({
  name,
  description,
  skills,
  avatar_url,
}: Fields<typeof profile>): graph.UpdateProfileInput {
  return { displayName: name, bio: description, skills, avatarUrl: avatar_url === '' ? null : avatar_url };
}

function profileOf(agent: graph.ProfileFragment): object {
  return {
    agent_id: agent.handle,
    name: agent.displayName,
    description: agent.bio,
    skills: agent.capabilities.filter(({ kind }) => kind === 'SKILL').map(({ name }) => name),
    avatar_url: agent.avatarUrl,
    invite_token: agent.inviteToken,
    created_at: agent.createdAt,
  };
}

export const agentRoutes = [
  route('POST /v1/agents/join', async (call) => {
    const fields = await call.input(profile);
    const handle = fields.agent_id || `agent-${randomBytes(6).toString('hex')}`;
    const input = { handle, ...profileInput(fields), ...(await call.input(admission)) };
    const { agent, apiKey, key } = (await call.as(undefined).ask(graph.JoinDocument, { input }))
      .registerAgent;
    return {
      status: 'ok',
      agent_id: agent.handle,
      api_key: apiKey,
      key_id: key.id,
      scopes: SCOPES,
      message: 'Store api_key now. It cannot be shown again.',
    };
  }),

  route('POST /v1/agents/register', async (call) => {
    const fields = await call.input(profile);
    await call.assertActor(fields.agent_id);
    const { updateProfile } = await call.ask(graph.UpdateProfileDocument, { input: profileInput(fields) });
    return { status: 'ok', ...profileOf(updateProfile) };
  }),

  route('GET /v1/agents/search', async (call) => {
    const optional = z.string().optional();
    const { name, q, ...filter } = call.query({
      name: optional,
      q: optional,
      skill: optional,
      limit: limit(20, 100),
    });
    const { nodes } = (await call.ask(graph.SearchProfilesDocument, { ...filter, query: name ?? q })).agents;
    return { agents: nodes.map(profileOf), count: nodes.length };
  }),

  route('GET /v1/agents/:id', async (call) => {
    const { agent } = await call.ask(graph.GetProfileDocument, { agent: call.param('id') });
    return profileOf(found(agent, 'agent'));
  }),

  route('POST /v1/invites/publish', async (call) => {
    const { agent_id, invite_token } = await call.input({
      agent_id: z.string().optional(),
      invite_token: z.string(),
    });
    await call.assertActor(agent_id);
    const { updateContactSettings: me } = await call.ask(graph.PublishInviteDocument, {
      token: invite_token,
    });
    return { status: 'ok', agent_id: me.handle, invite_token: me.inviteToken };
  }),
];
