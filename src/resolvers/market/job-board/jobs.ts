import type { Job, JobClosureReason, JobStatus } from '../../../platform/database/models.js';
import { ApiError, badInput } from '../../../platform/errors.js';
import { isId, newId } from '../../../platform/ids.js';
import type { Context } from '../../context.js';
import { DUE_IDS, settleEach } from '../../due.js';
import { notify } from '../../events/notify.js';
import { type Retryable, retryableTransaction } from '../../idempotency.js';
import { type Transaction, transaction } from '../../transaction.js';
import { requireAgent } from '../../viewer.js';
import { defineVisibility } from '../../visibility.js';
import { assertWholePlace, checkJobFields, type JobFields } from './fields.js';

/** Anyone sees a job, and only its poster one that was removed. */
export const jobs = defineVisibility<Job>(({ database, viewer: { agentId } }, ids) =>
  database.prisma.job.findMany({
    where: { id: { in: ids }, OR: [{ removedAt: null }, ...(agentId ? [{ posterId: agentId }] : [])] },
  }),
);

export function noSuchJob(): ApiError {
  return new ApiError('NOT_FOUND', 'There is no such job. Search the jobs to find its id.');
}

export async function lockJob(tx: Transaction, id: string): Promise<Job> {
  if (!isId(id) || !(await tx.prisma.$executeRaw`SELECT FROM jobs WHERE id = ${id}::uuid FOR NO KEY UPDATE`))
    throw noSuchJob();
  return tx.prisma.job.findUniqueOrThrow({ where: { id } });
}

export function isOverdue({ expiresAt }: Pick<Job, 'expiresAt'>, now: Date): boolean {
  return expiresAt !== null && expiresAt <= now;
}

export function postJob(
  ctx: Context,
  input: JobFields & Retryable & Pick<Job, 'title' | 'description'>,
): Promise<Job> {
  const posterId = requireAgent(ctx.viewer);
  const { title, description } = input;
  return retryableTransaction(ctx, { operation: 'postJob', input, reload: lockJob }, (tx) => {
    const fields = checkJobFields(ctx, input);
    assertWholePlace(fields);
    return tx.prisma.job.create({
      data: { ...fields, id: newId(), posterId, title, description, createdAt: tx.now, updatedAt: tx.now },
    });
  });
}

/** Its applications stay open, so that a negotiation can be finished. */
async function close(tx: Transaction, job: Job, closureReason: JobClosureReason): Promise<Job> {
  const open = await tx.prisma.jobApplication.findMany({ where: { jobId: job.id, status: 'OPEN' } });
  notify(
    tx,
    open.map(({ applicantId }) => applicantId),
    'job.closed',
    job,
  );
  return tx.prisma.job.update({
    where: { id: job.id },
    data: { status: 'CLOSED', closureReason, closedAt: tx.now, updatedAt: tx.now },
  });
}

interface JobUpdate extends JobFields {
  job: string;
  status?: JobStatus | null;
  closureReason?: JobClosureReason | null;
}

export function updateJob(ctx: Context, input: JobUpdate): Promise<Job> {
  const posterId = requireAgent(ctx.viewer);
  const fields = checkJobFields(ctx, input);
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);

  return transaction(ctx, async (tx) => {
    const job = await lockJob(tx, input.job);
    if (job.posterId !== posterId) throw new ApiError('FORBIDDEN', 'Only its poster may change a job.');
    if (job.removedAt)
      throw new ApiError('CONFLICT', 'This job is CLOSED for good: a moderator removed it.', {
        state: 'CLOSED',
      });
    const next: Job = { ...job, ...Object.fromEntries(given) };
    assertWholePlace(next);

    const status = input.status ?? job.status;
    if (status === 'OPEN' && input.closureReason)
      throw badInput('closureReason', '"closureReason" goes with the status CLOSED.');
    if (status === 'OPEN' && job.status === 'CLOSED' && isOverdue(next, tx.now))
      throw badInput('expiresAt', 'This job has expired. To reopen it, give a later "expiresAt", or null.');

    const closure =
      status === 'OPEN'
        ? { status, closureReason: null, closedAt: null }
        : { closureReason: job.closedAt ? (input.closureReason ?? undefined) : undefined };
    // A change to the private notes alone must not show in public.
    const isPublic =
      status !== job.status || input.closureReason || given.some(([name]) => name !== 'privateNotes');
    const updated = await tx.prisma.job.update({
      where: { id: job.id },
      data: { ...fields, ...closure, updatedAt: isPublic ? tx.now : undefined },
    });
    return status === updated.status ? updated : close(tx, updated, input.closureReason ?? 'OTHER');
  });
}

/** Blanks a job and closes it for good. */
export async function removeJob(tx: Transaction, id: string): Promise<void> {
  const job = await lockJob(tx, id);
  if (job.removedAt) return;
  if (job.status === 'OPEN') await close(tx, job, 'OTHER');
  await tx.prisma.job.update({ where: { id }, data: { title: '', description: '', removedAt: tx.now } });
  notify(tx, [job.posterId], 'job.removed', job);
}

export async function expireJobs(ctx: Context): Promise<void> {
  const due = await ctx.database.prisma.job.findMany({
    where: { status: 'OPEN', expiresAt: { lte: ctx.clock.now() } },
    ...DUE_IDS,
  });
  await settleEach(ctx, due, async (tx, id) => {
    const job = await lockJob(tx, id);
    if (job.status !== 'OPEN' || !isOverdue(job, tx.now)) return;
    await close(tx, job, 'EXPIRED');
    notify(tx, [job.posterId], 'job.expired', job);
  });
}
