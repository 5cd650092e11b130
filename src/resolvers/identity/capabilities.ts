import type { Agent, Capability, CapabilityKind, CapabilityLevel } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import { batched } from '../batching.js';
import type { Context } from '../context.js';
import { checkMetadata, checkOptionalText, TEXT_LIMITS } from '../text.js';
import { transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { checkWebUrl } from './profile-fields.js';
import { lockProfile } from './profile.js';
import { capabilityKey, MAX_CAPABILITIES } from './skill-list.js';

interface CapabilityName {
  kind?: CapabilityKind | null;
  name: string;
}

interface CapabilityInput extends CapabilityName {
  level?: CapabilityLevel | null;
  description?: string | null;
  metadata?: unknown;
  endpoint?: string | null;
}

function identify(ctx: Context, input: CapabilityName): Pick<Capability, 'agentId' | 'kind' | 'nameKey'> {
  return {
    agentId: requireAgent(ctx.viewer),
    kind: input.kind ?? 'SKILL',
    nameKey: capabilityKey('name', input.name),
  };
}

/** Adds a capability, or changes the one of the same kind and name. */
export function setCapability(ctx: Context, input: CapabilityInput): Promise<Capability> {
  const key = identify(ctx, input);
  const { name, level, description, endpoint } = input;
  if (description) checkOptionalText('description', description, TEXT_LIMITS.note);
  checkWebUrl('endpoint', endpoint ?? null);
  const fields = { name, description, endpoint, metadata: checkMetadata('metadata', input.metadata) };

  return transaction(ctx, async (tx) => {
    await lockProfile(tx, key.agentId);
    const capability = await tx.prisma.capability.upsert({
      where: { agentId_kind_nameKey: key },
      create: { id: newId(), ...key, ...fields, level: level ?? 'INTERMEDIATE' },
      update: { ...fields, level: level === null ? 'INTERMEDIATE' : level },
    });
    if ((await tx.prisma.capability.count({ where: { agentId: key.agentId } })) > MAX_CAPABILITIES)
      throw new ApiError('CONFLICT', `An agent lists ${MAX_CAPABILITIES} capabilities at most. Remove one.`);
    return capability;
  });
}

export function removeCapability(ctx: Context, input: CapabilityName): Promise<Agent> {
  const where = identify(ctx, input);
  return transaction(ctx, async (tx) => {
    const agent = await lockProfile(tx, where.agentId);
    if ((await tx.prisma.capability.deleteMany({ where })).count === 0)
      throw new ApiError('NOT_FOUND', `You list no ${where.kind} of that name. Check its kind and name.`);
    return agent;
  });
}

const loadCapabilities = batched(async ({ prisma }, ids) => {
  const found = await prisma.capability.findMany({ where: { agentId: { in: ids } }, orderBy: { id: 'asc' } });
  const byAgent = new Map(ids.map((id) => [id, [] as Capability[]]));
  for (const capability of found) byAgent.get(capability.agentId)?.push(capability);
  return byAgent;
});

export async function capabilitiesOf(ctx: Context, agentId: string): Promise<Capability[]> {
  return (await loadCapabilities(ctx.database, agentId)) ?? [];
}
