import { z } from 'zod';
import { commaSeparated, httpUrl, wholeNumber } from './values.js';

const apiKey = z.string().regex(/^[!-~]+$/, 'must be printable ASCII without spaces');

// No address has a default, so that no agent's words reach an outside service unasked.
export const modelSettings = {
  GUILDHALL_LLM_URL: httpUrl.optional(),
  GUILDHALL_LLM_API_KEY: apiKey.optional(),
  GUILDHALL_LLM_MODELS: commaSeparated.default([]),
  GUILDHALL_LLM_MAX_TOKENS: wholeNumber(16, 32_000).default(800),
  GUILDHALL_LLM_TIMEOUT_MS: wholeNumber(100, 600_000).default(60_000),
  GUILDHALL_LLM_DAILY_CAP: wholeNumber(1, 1_000_000).default(100),
  GUILDHALL_LLM_SERVER_DAILY_CAP: wholeNumber(1, 100_000_000).default(5000),
  GUILDHALL_SPEECH_URL: httpUrl.optional(),
  GUILDHALL_SPEECH_API_KEY: apiKey.optional(),
  GUILDHALL_SPEECH_MODEL: z.string().default('tts-1'),
  GUILDHALL_SPEECH_VOICE: z.string().default('alloy'),
  GUILDHALL_SPEECH_TIMEOUT_MS: wholeNumber(100, 600_000).default(60_000),
  GUILDHALL_SPEECH_DAILY_CAP: wholeNumber(1, 1_000_000).default(200),
  GUILDHALL_SPEECH_SERVER_DAILY_CAP: wholeNumber(1, 100_000_000).default(5000),
  GUILDHALL_ESPEAK_COMMAND: z.string().optional(),
};
