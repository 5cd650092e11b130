import { ApiError, badInput } from '../../platform/errors.js';
import { isId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { checkOptionalText, TEXT_LIMITS } from '../text.js';
import { transaction } from '../transaction.js';
import { audit } from './audit.js';
import { closeReports } from './reports.js';
import { noSuchTarget, REPORTABLE, type Target, type TargetInput, type TargetType } from './targets.js';

/** It names what was removed without showing it, since the moderator may have no right to read it. */
export interface Removal {
  targetType: TargetType;
  targetId: string;
  upheldReports: number;
}

/** What is private comes within a moderator's reach only by being reported. */
async function findRemovable(
  ctx: Context,
  { targetType, target }: TargetInput,
): Promise<Omit<Target, 'texts'>> {
  const visible = await REPORTABLE[targetType].find(ctx, target);
  if (visible) return visible;
  const report =
    isId(target) && (await ctx.database.prisma.report.findFirst({ where: { targetType, targetId: target } }));
  if (!report) throw noSuchTarget(targetType);
  return { id: report.targetId, authorId: report.targetAgentId };
}

export async function removeContent(
  ctx: Context,
  input: TargetInput & { resolution?: string | null },
): Promise<Removal> {
  const { viewer } = ctx;
  const { targetType } = input;
  const resolution = checkOptionalText('resolution', input.resolution, TEXT_LIMITS.note);
  const { remove } = REPORTABLE[targetType];
  if (!remove)
    throw badInput('targetType', `A ${targetType} cannot be removed. Resolve its report, or ban its author.`);
  const { id: targetId, authorId } = await findRemovable(ctx, input);
  // Or a moderator could read the proof on its own bounty and then take the reward back.
  if (!viewer.hasAdminSecret && authorId === viewer.agentId)
    throw new ApiError('FORBIDDEN', 'You cannot moderate your own content. Ask another moderator.');

  return transaction(ctx, async (tx) => {
    await remove(tx, targetId);
    const upheld = await closeReports(tx, viewer, { targetId }, { status: 'UPHELD', resolution });
    await audit(tx, viewer, { action: 'content.removed', targetId, details: { targetType, authorId } });
    return { targetType, targetId, upheldReports: upheld.length };
  });
}
