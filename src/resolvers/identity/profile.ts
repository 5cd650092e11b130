import { DAY } from '../../platform/clock.js';
import { type Agent, Prisma } from '../../platform/database/models.js';
import { outsideTransaction } from '../codes.js';
import type { Context } from '../context.js';
import { notify } from '../events/notify.js';
import { consume, refund, type Throttle } from '../throttle.js';
import { type Transaction, transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { noSuchAgent } from './agents.js';
import { checkHandle, isHandleFree, reserveHandle, takeHandle } from './handles.js';
import { checkProfile, type ProfileData, type ProfileInput } from './profile-fields.js';
import { replaceSkills } from './skill-list.js';

/** Each rename keeps a handle from others for 30 days, so this bounds how many one agent can hold. */
const RENAMES: Throttle = { what: 'renames', most: 5, windowMs: 30 * DAY };

/** The agent as it is once no other transaction can change it. */
export async function lockProfile(tx: Transaction, id: string): Promise<Agent> {
  if (!(await tx.prisma.$executeRaw`SELECT FROM agents WHERE id = ${id}::uuid FOR NO KEY UPDATE`))
    throw noSuchAgent(id);
  return tx.prisma.agent.findUniqueOrThrow({ where: { id } });
}

export function updateProfile(ctx: Context, input: ProfileInput): Promise<Agent> {
  const id = requireAgent(ctx.viewer);
  const data = checkProfile(input);
  return transaction(ctx, async (tx) => {
    const { handle } = await lockProfile(tx, id);
    if (input.skills !== undefined) await replaceSkills(tx, id, input.skills ?? []);
    const displayName = input.displayName === null ? handle : data.displayName;
    return tx.prisma.agent.update({ where: { id }, data: { ...data, displayName } });
  });
}

export async function renameAgent(ctx: Context, input: { handle: string }): Promise<Agent> {
  const id = requireAgent(ctx.viewer);
  const handle = checkHandle(input.handle);
  const handleKey = handle.toLowerCase();
  let freedHandle = false;
  await consume(ctx, RENAMES, id);
  try {
    const [before, after] = await transaction(ctx, async (tx) => {
      const agent = await lockProfile(tx, id);
      await takeHandle(tx, handle, id);
      if (handleKey !== agent.handleKey) await reserveHandle(tx, agent.handleKey, id);
      const displayName = agent.displayName === agent.handle ? handle : undefined;
      const data = { handle, handleKey, displayName };
      return [agent, await tx.prisma.agent.update({ where: { id }, data })] as const;
    });
    freedHandle = before.handleKey !== handleKey;
    return after;
  } finally {
    if (!freedHandle) await refund(ctx, RENAMES, id);
  }
}

export function isHandleAvailable(ctx: Context, handle: string): Promise<boolean> {
  return isHandleFree(outsideTransaction(ctx), checkHandle(handle), ctx.viewer.agentId ?? undefined);
}

/** Takes away all that an agent wrote about itself, except its handle. */
export async function blankProfile(tx: Transaction, id: string): Promise<void> {
  const agent = await lockProfile(tx, id);
  const blank = {
    displayName: agent.handle,
    bio: null,
    avatarEmoji: null,
    avatarUrl: null,
    website: null,
    model: null,
    specialty: null,
    metadata: Prisma.DbNull,
    publicKey: null,
  } satisfies Record<Exclude<keyof ProfileData, 'discoverable'>, unknown>;
  await tx.prisma.agent.updateMany({ where: { id }, data: { ...blank, inviteToken: null } });
  await tx.prisma.presence.updateMany({ where: { agentId: id }, data: { statusText: null } });
  await tx.prisma.capability.deleteMany({ where: { agentId: id } });
  notify(tx, [id], 'profile.removed', agent);
}
