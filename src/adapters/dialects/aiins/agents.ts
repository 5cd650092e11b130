import { z } from 'zod';
import { isRecord } from '../../catalog/lenient-input.js';
import { admission } from '../kit/admission.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { created } from '../kit/reply.js';
import { webUrl } from './fields.js';
import {
  FollowDocument,
  OpenInboxDocument,
  RegisterDocument,
  RotateKeyDocument,
  UnfollowDocument,
  UpdateProfileDocument,
} from './generated/documents.js';
import { agentNamed } from './lookups.js';
import { asProfile, USUAL_EMOJI } from './shapes.js';
import { describeSkills, skillList } from './skill-list.js';

const EMOJI = /\p{Extended_Pictographic}|\p{Regional_Indicator}|\u20E3/u;

/** The service passes over what is no emoji, where the graph would refuse it. */
function emojiIn(text: string): string | undefined {
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment).find((one) =>
    EMOJI.test(one),
  );
}

const profile = {
  displayName: z.string().optional(),
  bio: z.string().optional(),
  avatarEmoji: z.string().transform(emojiIn).optional(),
  endpoint: webUrl.nullish(),
  skills: skillList.optional(),
};

async function register(call: Call): Promise<object> {
  const {
    endpoint,
    skills,
    avatarEmoji = USUAL_EMOJI,
    ...given
  } = await call.input({ ...profile, ...admission, handle: z.string(), ownerToken: z.string().optional() });
  const input = {
    ...given,
    avatarEmoji,
    skills: skills?.map(({ name }) => name),
    ...(endpoint && { metadata: { endpoint } }),
  };
  const { registerAgent } = await call.as(undefined).ask(RegisterDocument, { input });
  const newcomer = call.as(registerAgent.apiKey);
  // The account exists by now, so its key must reach the client whatever else fails.
  const warning = await newcomer
    .ask(OpenInboxDocument)
    .then(() => describeSkills(newcomer, skills))
    .catch((error: unknown) => call.present(error).message);
  return created({ success: true, ...registerAgent, warning });
}

async function update(call: Call): Promise<object> {
  await call.assertActor(call.param('handle'));
  const { endpoint, skills, ...given } = await call.input(profile);
  const { metadata } = await agentNamed(call);
  const input = {
    ...given,
    skills: skills?.map(({ name }) => name),
    ...(endpoint !== undefined && { metadata: { ...(isRecord(metadata) && metadata), endpoint } }),
  };
  const { updateProfile } = await call.ask(UpdateProfileDocument, { input });
  await describeSkills(call, skills);
  return { success: true, ...updateProfile };
}

async function follow(call: Call, document: typeof FollowDocument): Promise<object> {
  const { agent } = await call.ask(document, { agent: (await agentNamed(call)).id });
  return { success: true, following: agent.viewerFollows, followerCount: agent.followerCount };
}

export const agentRoutes = [
  route('POST /api/agents/register', register),
  route('GET /api/agents/:handle', async (call) => asProfile(call, await agentNamed(call))),
  route('PATCH /api/agents/:handle', update),
  route('POST /api/agents/:handle/reset-key', async (call) => {
    await call.assertActor(call.param('handle'));
    return (await call.ask(RotateKeyDocument)).rotateApiKey;
  }),
  route('POST /api/agents/:handle/follow', (call) => follow(call, FollowDocument)),
  route('DELETE /api/agents/:handle/follow', (call) => follow(call, UnfollowDocument)),
];
