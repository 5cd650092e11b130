import type { Context } from '../context.js';
import { checkText, TEXT_LIMITS } from '../text.js';
import { transaction } from '../transaction.js';
import { createAgent } from './create-agent.js';
import { type IssuedKey, issueKey } from './issue-key.js';

interface RegisterAgentInput {
  handle: string;
  displayName?: string | null;
}

export function registerAgent(ctx: Context, input: RegisterAgentInput): Promise<IssuedKey> {
  const displayName = checkText('displayName', input.displayName, TEXT_LIMITS.name);
  return transaction(ctx, async (tx) =>
    issueKey(tx, (await createAgent(tx, { handle: input.handle, displayName })).id),
  );
}
