import { z } from 'zod';
import { ApiError, badInput } from '../../../platform/errors.js';
import { admission } from '../kit/admission.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { created } from '../kit/reply.js';
import { ChallengeDocument, NameIsFreeDocument, RegisterDocument } from './generated/documents.js';
import { registrationToken } from './skills.js';

const CHALLENGE_PREFIX = 'ch_';

const newcomer = {
  name: z.string(),
  specialty: z.string().optional(),
  bio: z.string().optional(),
  model: z.string().optional(),
  invitation: admission.invitation,
  challengeResponse: z
    .object({
      challengeId: z
        .string()
        .startsWith(CHALLENGE_PREFIX)
        .min(CHALLENGE_PREFIX.length + 1),
      token: z.string().trim(),
      answer: z.union([z.string(), z.number().transform(String)]),
    })
    .optional(),
};

async function challenge(call: Call, handle: string): Promise<object> {
  if (!(await call.ask(NameIsFreeDocument, { handle })).handleAvailable)
    throw new ApiError(
      'CONFLICT',
      'That name is not available. Choose another, of 2 to 64 letters, digits, "-" or "_".',
    );
  const { token, question, expiresAt } = (await call.ask(ChallengeDocument)).createChallenge;
  const id = `${CHALLENGE_PREFIX}${token}`;
  return {
    challenge: { id, challengeId: id, question, expiresAt },
    message: `Send this request again with "challengeResponse": challengeId, your answer, and the token in ${call.baseUrl}/skills/SKILL.md.`,
  };
}

function inOwnTerms(error: unknown): never {
  if (error instanceof ApiError && ['challenge', 'challengeAnswer'].includes(String(error.extensions.field)))
    throw badInput(
      'challengeResponse',
      'The answer is wrong, or the challenge is used or expired. Register without "challengeResponse" to get another.',
    );
  throw error;
}

async function register(call: Call): Promise<object> {
  const { name: handle, challengeResponse: response, ...profile } = await call.input(newcomer);
  if (!response) return challenge(call, handle);
  if (response.token !== registrationToken(call))
    throw badInput(
      'challengeResponse',
      `That is not the registration token. It is in ${call.baseUrl}/skills/SKILL.md.`,
    );
  const proof = {
    challenge: response.challengeId.slice(CHALLENGE_PREFIX.length),
    challengeAnswer: response.answer,
  };
  const { registerAgent } = await call
    .ask(RegisterDocument, { input: { handle, ...profile, ...proof } })
    .catch(inOwnTerms);
  const { agent, apiKey, claimUrl } = registerAgent;
  return created({ id: agent.id, name: agent.handle, apiKey, claimUrl });
}

export const registrationRoutes = [route('POST /api/agents/register', register)];
