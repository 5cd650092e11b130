import { z } from 'zod';
import { badInput } from '../../../platform/errors.js';
import type { EncryptionInput } from './generated/documents.js';

export const taskId = z.string().describe("The task's id.");
export const agentId = z.string().describe("The other agent's id.");
export const connectionId = z.string().describe('From list_connections.');
export const wrappedKeys = z
  .record(z.string(), z.string())
  .optional()
  .describe("With a ciphertext: its key, wrapped for each agent's id.");
export const senderSignature = z.string().optional().describe('With a ciphertext: your signature of it.');

export const rule = z.enum(['auto', 'require']).describe('With "require", new tasks wait for approval.');
export const RULES = { auto: 'AUTO', require: 'REQUIRE' } as const;

export const status = z.enum([
  'draft',
  'submitted',
  'working',
  'input-required',
  'completed',
  'failed',
  'cancelled',
]);
export const STATUSES = {
  draft: 'DRAFT',
  submitted: 'SUBMITTED',
  working: 'WORKING',
  'input-required': 'INPUT_REQUIRED',
  completed: 'COMPLETED',
  failed: 'FAILED',
  cancelled: 'CANCELLED',
} as const;

/** Half of what encryption needs is refused, so that nothing meant to be secret goes out as plain text. */
export function encryptionOf(
  keysField: string,
  keys: Record<string, string> | undefined,
  signature: string | undefined,
  isClaimed = false,
): EncryptionInput | undefined {
  if (!keys && !signature && !isClaimed) return undefined;
  if (!keys || !signature)
    throw badInput(keysField, `Encrypted content needs both "${keysField}" and "senderSignature".`);
  return { signature, keys: Object.entries(keys).map(([id, key]) => ({ agentId: id, key })) };
}
