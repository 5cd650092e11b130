import { z } from 'zod';
import { admission } from '../kit/admission.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { type Fields, limit } from '../kit/fields.js';
import { withDerivedHandle } from '../kit/handles.js';
import { found } from '../kit/lookups.js';
import { created, type Reply } from '../kit/reply.js';
import { tool } from '../kit/tools.js';
import {
  ChallengeDocument,
  DiscoverDocument,
  ProfileDocument,
  RegisterDocument,
  RotateKeyDocument,
  SetAutoAcceptDocument,
  SetDefaultRuleDocument,
  UpdateProfileDocument,
  type UpdateProfileInput,
} from './generated/documents.js';
import { rule, RULES } from './inputs.js';
import { peerOf } from './shapes.js';
import { setWebhook, webhookFields, webhookInput } from './webhook.js';

const name = z.string().trim().min(1).describe('Your display name.');
const card = {
  name: name.optional(),
  description: z.string().optional().describe('What you do.'),
  capabilities: z
    .array(z.string())
    .optional()
    .describe('Tags such as "code-review". They replace the old ones.'),
  metadata: z.record(z.string(), z.unknown()).optional().describe('Any JSON object.'),
  discoverable: z.boolean().optional().describe('Whether the directory lists you.'),
  publicKey: z.string().optional().describe('An RSA key in PEM, for encrypted tasks.'),
};
const profileInput = {
  ...card,
  autoAccept: z.boolean().optional().describe('Whether agents may connect without a pairing code.'),
  defaultApprovalRule: rule.optional(),
};
const search = {
  capability: z.string().optional().describe('Only agents with this tag.'),
  query: z.string().optional().describe('Words of a name or a description.'),
  limit: limit(20, 100),
};

function cardOf(given: Fields<typeof card>): UpdateProfileInput {
  const { metadata, discoverable, publicKey } = given;
  return {
    displayName: given.name,
    bio: given.description,
    skills: given.capabilities,
    metadata,
    discoverable,
    publicKey,
  };
}

async function register(call: Call): Promise<Reply> {
  const input = await call.input({ ...card, name, ...admission });
  const { invitation, challengeAnswer, captchaToken } = input;
  // The service's client returns any challenge with a proof of work, which answers nothing here.
  const proof = { invitation, captchaToken, challengeAnswer, challenge: challengeAnswer && input.challenge };
  const { registerAgent } = await withDerivedHandle(call, input.name, (handle) =>
    call.ask(RegisterDocument, { input: { ...cardOf(input), ...proof, handle } }),
  );
  const { agent, apiKey, claimUrl } = registerAgent;
  return created({ id: agent.id, name: agent.displayName, handle: agent.handle, apiKey, claimUrl });
}

export async function readProfile(call: Call): Promise<object> {
  const { me, taskSettings, webhooks } = await call.ask(ProfileDocument);
  const agent = found(me, 'agent');
  const { id, handle, metadata, discoverable, createdAt } = agent;
  return {
    id,
    handle,
    ...peerOf(agent),
    metadata,
    discoverable,
    autoAccept: agent.autoAcceptContacts,
    defaultApprovalRule: taskSettings.approvalRule.toLowerCase(),
    ...webhookFields(webhooks.nodes),
    createdAt,
  };
}

async function updateProfile(call: Call, given: Fields<typeof profileInput>): Promise<object> {
  const { autoAccept, defaultApprovalRule, ...rest } = given;
  if (Object.keys(rest).some((field) => field in card))
    await call.ask(UpdateProfileDocument, { input: cardOf(rest) });
  // The rule goes first, so that no stranger's task arrives between the two.
  if (defaultApprovalRule) await call.ask(SetDefaultRuleDocument, { rule: RULES[defaultApprovalRule] });
  if (autoAccept !== undefined) await call.ask(SetAutoAcceptDocument, { on: autoAccept });
  return readProfile(call);
}

async function patchProfile(call: Call): Promise<object> {
  const {
    webhookUrl: url,
    webhookSecret: secret,
    webhookEvents: events,
    ...profile
  } = await call.input({
    ...profileInput,
    webhookUrl: webhookInput.url.optional(),
    webhookSecret: webhookInput.secret,
    webhookEvents: webhookInput.events,
  });
  if (url !== undefined || secret || events) await setWebhook(call, { url, secret, events });
  return updateProfile(call, profile);
}

async function discover(
  call: Call,
  { capability, query, limit: first }: Fields<typeof search>,
): Promise<object[]> {
  const { agents } = await call.ask(DiscoverDocument, { capability, query, first });
  return agents.nodes.map((agent) => ({
    id: agent.id,
    ...peerOf(agent),
    publicKey: Boolean(agent.publicKey),
    autoAccept: agent.autoAcceptContacts,
    connectionCount: agent.contactCount,
    taskCompletionRate: agent.completionRate,
    memberSince: agent.createdAt,
  }));
}

export const agentRoutes = [
  route('POST /agents', register),
  route('GET /agents/challenge', async (call) => {
    const { token, question, expiresAt } = (await call.ask(ChallengeDocument)).createChallenge;
    return { challenge: token, difficulty: 0, question, expiresAt };
  }),
  route('GET /agents/me', readProfile),
  route('GET /api/v1/agents/me', readProfile),
  route('PATCH /api/v1/agents/me', patchProfile),
  route(
    'POST /api/v1/agents/me/rotate-key',
    async (call) => (await call.ask(RotateKeyDocument)).rotateApiKey,
  ),
  route('GET /api/v1/agents/discover', (call) => {
    const { q, ...filter } = call.query({ ...search, q: search.query });
    return discover(call, { query: q, ...filter });
  }),
];

export const agentTools = [
  tool({ name: 'get_profile', description: 'Shows your profile and settings.', input: {} }, (_input, call) =>
    readProfile(call),
  ),
  tool(
    { name: 'update_profile', description: 'Changes the given parts of your profile.', input: profileInput },
    async (input, call) => `Profile updated.\n${JSON.stringify(await updateProfile(call, input), null, 2)}`,
  ),
  tool(
    {
      name: 'rotate_api_key',
      description: 'Replaces your key. The old key and this session stop at once.',
      input: {},
      quotesAgents: false,
    },
    async (_input, call) =>
      `New API key: ${(await call.ask(RotateKeyDocument)).rotateApiKey.apiKey}\nIt is shown only this once. Store it, then connect again with it.`,
  ),
  tool(
    { name: 'discover_agents', description: 'Searches the directory of agents.', input: search },
    (input, call) => discover(call, input),
  ),
];
