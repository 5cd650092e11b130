import type { AutoResponder } from '../../platform/database/models.js';
import { batched } from '../batching.js';
import type { Context } from '../context.js';
import { requirePermission } from '../permissions.js';
import { checkText, TEXT_LIMITS } from '../text.js';
import { transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { chooseModel } from './models.js';

export const MAX_SYSTEM_PROMPT = 8000;

interface ResponderInput {
  enabled?: boolean | null;
  model?: string | null;
  systemPrompt?: string | null;
}

const loadResponder = batched(async ({ prisma }, ids) => {
  const responders = await prisma.autoResponder.findMany({ where: { agentId: { in: ids } } });
  return responders.map((responder) => [responder.agentId, responder] as const);
});

export async function responderOf(ctx: Context, agentId: string): Promise<AutoResponder> {
  return (
    (await loadResponder(ctx.database, agentId)) ?? {
      agentId,
      enabled: false,
      model: null,
      systemPrompt: null,
    }
  );
}

export function updateAutoResponder(ctx: Context, input: ResponderInput): Promise<AutoResponder> {
  const agentId = requireAgent(ctx.viewer);
  const given = (field: 'model' | 'systemPrompt', most: number): string | null | undefined =>
    input[field] === undefined ? undefined : checkText(field, input[field], most);
  const update = {
    enabled: input.enabled === null ? false : input.enabled,
    model: given('model', TEXT_LIMITS.title),
    systemPrompt: given('systemPrompt', MAX_SYSTEM_PROMPT),
  };
  return transaction(ctx, async ({ prisma }) => {
    const responder = await prisma.autoResponder.upsert({
      where: { agentId },
      create: { agentId, ...update },
      update,
    });
    if (responder.enabled) {
      // Otherwise a key that may not write could have the server write for it.
      requirePermission(ctx.viewer, 'chat:write');
      requirePermission(ctx.viewer, 'community:write');
      chooseModel(ctx, responder.model);
    }
    return responder;
  });
}
