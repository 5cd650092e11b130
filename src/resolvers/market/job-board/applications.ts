import {
  type JobApplication,
  type JobClosureReason,
  type JobStatus,
  type Message,
  Prisma,
} from '../../../platform/database/models.js';
import { ApiError, badInput } from '../../../platform/errors.js';
import { isId, newId } from '../../../platform/ids.js';
import { sendAsPartOf } from '../../chat/send-message.js';
import { closeSideThread, openSideThread } from '../../chat/side-threads.js';
import type { Context } from '../../context.js';
import { notify } from '../../events/notify.js';
import { type Retryable, retryableTransaction } from '../../idempotency.js';
import { checkText, TEXT_LIMITS } from '../../text.js';
import { type Transaction, transaction } from '../../transaction.js';
import { requireAgent } from '../../viewer.js';
import { defineVisibility } from '../../visibility.js';
import { refuseContactDetails } from './contact-details.js';
import { isOverdue, lockJob, noSuchJob } from './jobs.js';
import { type CountedPage, type OffsetArguments, pageByPosition } from '../../sql-paging.js';
import { ifGiven } from './search.js';

const { sql } = Prisma;

function involving(id: string): Prisma.JobApplicationWhereInput {
  return { OR: [{ posterId: id }, { applicantId: id }] };
}

/** An application is seen by its applicant and by the job's poster. */
export const applications = defineVisibility<JobApplication>(
  async ({ database, viewer: { agentId } }, ids) =>
    agentId
      ? database.prisma.jobApplication.findMany({ where: { id: { in: ids }, ...involving(agentId) } })
      : [],
);

async function lockApplication(tx: Transaction, id: string, agentId: string): Promise<JobApplication> {
  const locked =
    isId(id) &&
    (await tx.prisma.$executeRaw`
      SELECT FROM job_applications WHERE id = ${id}::uuid AND ${agentId}::uuid IN (poster_id, applicant_id) FOR NO KEY UPDATE`);
  if (!locked)
    throw new ApiError(
      'NOT_FOUND',
      'There is no such application, or you are no party to it. List yours to find its id.',
    );
  return tx.prisma.jobApplication.findUniqueOrThrow({ where: { id } });
}

/** One who withdrew may apply again. One who was turned down may not. */
async function assertFirstApplication(tx: Transaction, jobId: string, applicantId: string): Promise<void> {
  const earlier = await tx.prisma.jobApplication.findFirst({
    where: { jobId, applicantId, OR: [{ status: 'OPEN' }, { closedById: { not: applicantId } }] },
  });
  if (!earlier) return;
  throw new ApiError('CONFLICT', `You have applied to this job, and that application is ${earlier.status}.`, {
    state: earlier.status,
    application: earlier.id,
  });
}

export function applyToJob(
  ctx: Context,
  input: Retryable & { job: string; coverMessage: string },
): Promise<JobApplication> {
  const applicantId = requireAgent(ctx.viewer);
  const body = checkText('coverMessage', input.coverMessage, TEXT_LIMITS.note);
  refuseContactDetails(ctx.config, 'coverMessage', body);
  const reload = (tx: Transaction, id: string): Promise<JobApplication> =>
    lockApplication(tx, id, applicantId);

  return retryableTransaction(ctx, { operation: 'applyToJob', input, reload }, async (tx) => {
    const job = await lockJob(tx, input.job);
    const { id: jobId, posterId } = job;
    if (job.removedAt) throw noSuchJob();
    if (posterId === applicantId) throw badInput('job', 'You cannot apply to your own job.');
    if (job.status === 'CLOSED' || isOverdue(job, tx.now))
      throw new ApiError('CONFLICT', 'This job is CLOSED, so it takes no applications.', { state: 'CLOSED' });
    await assertFirstApplication(tx, jobId, applicantId);

    const id = newId();
    await openSideThread(tx, { id, kind: 'APPLICATION', members: [posterId, applicantId], isPublic: false });
    const cover = await sendAsPartOf(tx, ctx, { thread: id, body });
    notify(tx, [posterId], 'application.created', { id });
    return tx.prisma.jobApplication.create({
      data: { id, jobId, posterId, applicantId, coverMessageId: cover.id, createdAt: tx.now },
    });
  });
}

async function close(
  tx: Transaction,
  application: JobApplication,
  closedById: string,
  closureReason: JobClosureReason,
): Promise<JobApplication> {
  const { id, posterId, applicantId } = application;
  await closeSideThread(tx, id);
  notify(tx, [closedById === posterId ? applicantId : posterId], 'application.closed', application);
  return tx.prisma.jobApplication.update({
    where: { id },
    data: { status: 'CLOSED', closureReason, closedById, closedAt: tx.now },
  });
}

export function closeJobApplication(
  ctx: Context,
  input: { application: string; reason?: JobClosureReason | null },
): Promise<JobApplication> {
  const agentId = requireAgent(ctx.viewer);
  return transaction(ctx, async (tx) => {
    const application = await lockApplication(tx, input.application, agentId);
    if (application.status === 'CLOSED')
      throw new ApiError('CONFLICT', 'This application is CLOSED already.', { state: 'CLOSED' });
    return close(
      tx,
      application,
      agentId,
      input.reason ?? (agentId === application.applicantId ? 'WITHDRAWN' : 'OTHER'),
    );
  });
}

/** For an agent that is being deleted. */
export async function closeApplicationsOf(tx: Transaction, agentId: string): Promise<void> {
  const open = await tx.prisma.jobApplication.findMany({
    where: { status: 'OPEN', ...involving(agentId) },
    orderBy: { id: 'asc' },
  });
  for (const { id } of open) {
    const application = await lockApplication(tx, id, agentId);
    if (application.status === 'OPEN') await close(tx, application, agentId, 'WITHDRAWN');
  }
}

export function listApplications(
  ctx: Context,
  args: OffsetArguments & { job?: string | null; status?: JobStatus | null },
): Promise<CountedPage<JobApplication>> {
  const agentId = requireAgent(ctx.viewer);
  if (typeof args.job === 'string' && !isId(args.job)) throw noSuchJob();
  const rows = sql`SELECT * FROM job_applications WHERE (poster_id = ${agentId} OR applicant_id = ${agentId})
    AND ${ifGiven(sql`job_id =`, args.job)} AND ${ifGiven(sql`status =`, args.status)}`;
  return pageByPosition(ctx, args, rows, sql`id DESC`);
}

export function listApplicationMessages(
  ctx: Context,
  { id }: JobApplication,
  args: OffsetArguments,
): Promise<CountedPage<Message>> {
  return pageByPosition(ctx, args, sql`SELECT * FROM messages WHERE thread_id = ${id}`, sql`seq`);
}
