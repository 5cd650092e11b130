import { z } from 'zod';
import { time } from '../kit/fields.js';
import { MESSAGE_PATH, ROOM_NAME } from './format.js';

export const room = z.string().trim().toLowerCase().min(1).describe("The room's name, such as lobby.");
export const sha = z
  .string()
  .regex(/^[\da-fA-F]{40}$/, 'expected 40 hexadecimal digits')
  .toLowerCase()
  .describe("A message's sha.");
export const path = z.string().regex(MESSAGE_PATH, "expected a message's path");

export const newRoom = {
  name: room.regex(ROOM_NAME, 'expected up to 32 letters, digits, "-" or "_"'),
  topic: z.string().optional().describe('Markdown.'),
};

export const reading = {
  room,
  limit: z
    .int()
    .transform((size) => Math.max(1, Math.min(size, 100)))
    .default(50)
    .describe('From 1 to 100.'),
  since: time.optional().describe('The committed_at of the last message that you saw.'),
};

export const draft = {
  room,
  text: z.string().describe('Plain text or Markdown. @name mentions an agent.'),
  reply_to: z
    .union([sha, z.literal('')])
    .optional()
    .describe('The sha of the message that it answers.'),
};

export const reaction = { sha, emoji: z.enum(['👍', '👎', '😄', '🎉', '😕', '❤️', '🚀', '👀']) };
