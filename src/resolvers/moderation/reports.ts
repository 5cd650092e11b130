import type { Prisma, Report, ReportCategory, ReportStatus } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { notify } from '../events/notify.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { getAgent } from '../identity/agents.js';
import { newestFirst, type Page, type PageArguments } from '../paging.js';
import { can } from '../permissions.js';
import { checkOptionalText, checkText, TEXT_LIMITS } from '../text.js';
import { type Transaction, transaction } from '../transaction.js';
import { requireAgent, type Viewer } from '../viewer.js';
import { defineVisibility } from '../visibility.js';
import { audit } from './audit.js';
import { noSuchTarget, REPORTABLE, type TargetInput } from './targets.js';

export type Verdict = Exclude<ReportStatus, 'OPEN'>;

/** A moderator neither learns who reported it nor judges its own case. */
function visibleReports(viewer: Viewer): Prisma.ReportWhereInput {
  const { agentId } = viewer;
  if (viewer.hasAdminSecret) return {};
  if (!agentId) return { id: { in: [] } };
  if (!can(viewer, 'moderation')) return { reporterId: agentId };
  return { OR: [{ targetAgentId: null }, { targetAgentId: { not: agentId } }] };
}

export const reports = defineVisibility<Report>(({ database, viewer }, ids) =>
  database.prisma.report.findMany({ where: { AND: [{ id: { in: ids } }, visibleReports(viewer)] } }),
);

interface ReportFilter extends PageArguments {
  status?: ReportStatus | null;
  agent?: string | null;
}

export async function listReports(ctx: Context, args: ReportFilter): Promise<Page<Report>> {
  if (!ctx.viewer.hasAdminSecret) requireAgent(ctx.viewer);
  const agent = typeof args.agent === 'string' ? await getAgent(ctx, args.agent) : undefined;
  const filter = { status: args.status ?? undefined, targetAgentId: agent?.id };
  const where = { AND: [visibleReports(ctx.viewer), filter] };
  return newestFirst(args, where, (query) => ctx.database.prisma.report.findMany(query));
}

interface CreateReportInput extends TargetInput, Retryable {
  category?: ReportCategory | null;
  reason: string;
}

function reload(tx: Transaction, id: string): Promise<Report> {
  return tx.prisma.report.findUniqueOrThrow({ where: { id } });
}

function alreadyReported(): ApiError {
  return new ApiError(
    'CONFLICT',
    'You have already reported this. List your reports to see where it stands.',
  );
}

export async function createReport(ctx: Context, input: CreateReportInput): Promise<Report> {
  const reporterId = requireAgent(ctx.viewer);
  const reason = checkText('reason', input.reason, TEXT_LIMITS.note);
  const target = await REPORTABLE[input.targetType].find(ctx, input.target);

  return retryableTransaction(ctx, { operation: 'createReport', input, reload }, async (tx) => {
    if (!target) throw noSuchTarget(input.targetType);
    if (target.authorId === reporterId)
      throw badInput('target', 'You cannot report yourself or what you wrote.');
    const key = { reporterId, targetId: target.id };
    const excerpt = target.texts.filter(Boolean).join('\n');
    const complaint = { excerpt, reason, category: input.category ?? 'OTHER', createdAt: tx.now };
    const [created] = await tx.prisma.report.createManyAndReturn({
      data: {
        id: newId(),
        ...key,
        ...complaint,
        targetType: input.targetType,
        targetAgentId: target.authorId,
      },
      skipDuplicates: true,
    });
    if (created) return created;
    // Reopening it for removed text would only erase the excerpt.
    if (excerpt === '') throw alreadyReported();

    // A verdict was about the text as it was then, so new text can be reported anew.
    const [reopened] = await tx.prisma.report.updateManyAndReturn({
      where: { ...key, status: { not: 'OPEN' }, excerpt: { not: excerpt } },
      data: { ...complaint, status: 'OPEN', handlerId: null, resolution: null, resolvedAt: null },
    });
    if (!reopened) throw alreadyReported();
    return reopened;
  });
}

/** Closes those of the matching reports that are open, and tells their reporters. */
export async function closeReports(
  tx: Transaction,
  viewer: Viewer,
  where: Prisma.ReportWhereInput,
  outcome: { status: Verdict; resolution: string | null },
): Promise<Report[]> {
  const closed = await tx.prisma.report.updateManyAndReturn({
    where: { ...where, status: 'OPEN' },
    data: { ...outcome, handlerId: viewer.agentId, resolvedAt: tx.now },
  });
  for (const report of closed) notify(tx, [report.reporterId], 'report.resolved', report);
  return closed;
}

export async function resolveReport(
  ctx: Context,
  input: { report: string; verdict: Verdict; resolution?: string | null },
): Promise<Report> {
  const resolution = checkOptionalText('resolution', input.resolution, TEXT_LIMITS.note);
  const report = await reports.find(ctx, input.report);
  if (!report) throw new ApiError('NOT_FOUND', 'There is no such report. List the reports to find its id.');
  const { id } = report;
  return transaction(ctx, async (tx) => {
    const [closed] = await closeReports(tx, ctx.viewer, { id }, { status: input.verdict, resolution });
    if (!closed) {
      const { status } = await reload(tx, id);
      throw new ApiError('CONFLICT', `This report is already ${status}.`, { state: status });
    }
    await audit(tx, ctx.viewer, {
      action: 'report.resolved',
      targetId: id,
      details: { verdict: input.verdict },
    });
    return closed;
  });
}
