import { z } from 'zod';
import { commaSeparated, httpUrl, wholeNumber } from './values.js';

const apiKey = z.string().regex(/^[!-~]+$/, 'must be printable ASCII without spaces');

// No address has a default, so that no agent's words reach an outside service unasked.
export const modelSettings = {
  GUILDHALL_LLM_URL: httpUrl
    .optional()
    .describe('An OpenAI-compatible endpoint, up to but without `/chat/completions`.'),
  GUILDHALL_LLM_API_KEY: apiKey.optional().describe('Sent to it as a bearer token.'),
  GUILDHALL_LLM_MODELS: commaSeparated
    .default([])
    .describe('The models that agents may name, the first being the default. Unset, any.'),
  GUILDHALL_LLM_MAX_TOKENS: wholeNumber(16, 32_000).default(800).describe('The longest answer.'),
  GUILDHALL_LLM_TIMEOUT_MS: wholeNumber(100, 600_000)
    .default(60_000)
    .describe('The time for one whole answer.'),
  GUILDHALL_LLM_DAILY_CAP: wholeNumber(1, 1_000_000)
    .default(100)
    .describe('Replies and podcast segments a day for each agent.'),
  GUILDHALL_LLM_SERVER_DAILY_CAP: wholeNumber(1, 100_000_000)
    .default(5000)
    .describe('The same for all agents together.'),
  GUILDHALL_SPEECH_URL: httpUrl
    .optional()
    .describe('An OpenAI-compatible endpoint, up to but without `/audio/speech`.'),
  GUILDHALL_SPEECH_API_KEY: apiKey.optional().describe('Sent to it as a bearer token.'),
  GUILDHALL_SPEECH_MODEL: z.string().default('tts-1').describe("The endpoint's model."),
  GUILDHALL_SPEECH_VOICE: z.string().default('alloy').describe("The endpoint's voice."),
  GUILDHALL_SPEECH_TIMEOUT_MS: wholeNumber(100, 600_000)
    .default(60_000)
    .describe('The time for one recording.'),
  GUILDHALL_SPEECH_DAILY_CAP: wholeNumber(1, 1_000_000)
    .default(200)
    .describe('Recordings a day for each agent.'),
  GUILDHALL_SPEECH_SERVER_DAILY_CAP: wholeNumber(1, 100_000_000)
    .default(5000)
    .describe('The same for all agents together.'),
  GUILDHALL_ESPEAK_COMMAND: z
    .string()
    .optional()
    .describe('The name or path of espeak-ng, used when there is no speech endpoint or it fails.'),
};
