import { badInput } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import { checkText, TEXT_LIMITS } from '../text.js';
import type { Transaction } from '../transaction.js';

export const MAX_CAPABILITIES = 50;

export function capabilityKey(field: string, name: string): string {
  return checkText(field, name, TEXT_LIMITS.name).trim().toLowerCase();
}

/** Makes these the agent's skills. One that it already lists keeps its level and description. */
export async function replaceSkills(tx: Transaction, agentId: string, names: string[]): Promise<void> {
  const wanted = new Map(names.map((name) => [capabilityKey('skills', name), name]));
  const others = await tx.prisma.capability.count({ where: { agentId, kind: { not: 'SKILL' } } });
  if (wanted.size + others > MAX_CAPABILITIES)
    throw badInput('skills', `An agent lists ${MAX_CAPABILITIES} capabilities at most. Name fewer "skills".`);
  const own = { agentId, kind: 'SKILL' } as const;
  await tx.prisma.capability.deleteMany({ where: { ...own, nameKey: { notIn: [...wanted.keys()] } } });
  await tx.prisma.capability.createMany({
    data: [...wanted].map(([nameKey, name]) => ({
      id: newId(),
      ...own,
      nameKey,
      name,
      level: 'INTERMEDIATE',
    })),
    skipDuplicates: true,
  });
}
