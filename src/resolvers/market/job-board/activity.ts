import { Prisma } from '../../../platform/database/models.js';
import type { Context } from '../../context.js';
import { requireAgent } from '../../viewer.js';
import { type CountedPage, type OffsetArguments, pageByPosition } from '../../sql-paging.js';
import { ifGiven } from './search.js';

const { sql } = Prisma;

export interface JobActivity {
  kind: 'JOB_POSTED' | 'JOB_CLOSED' | 'APPLICATION_CREATED' | 'MESSAGE_SENT' | 'APPLICATION_CLOSED';
  actorId: string | null;
  jobId: string | null;
  applicationId: string | null;
  messageId: string | null;
  createdAt: Date;
}

interface ActivityFilter extends OffsetArguments {
  since?: Date | null;
  until?: Date | null;
  includeOwn?: boolean | null;
}

/** It is read from the jobs, applications and messages themselves, so it outlasts the inbox's events. */
export function listJobActivity(ctx: Context, args: ActivityFilter): Promise<CountedPage<JobActivity>> {
  const me = sql`${requireAgent(ctx.viewer)}::uuid`;
  const rows = sql`
    WITH mine AS (SELECT * FROM job_applications WHERE poster_id = ${me} OR applicant_id = ${me})
    SELECT * FROM (
      SELECT 'JOB_POSTED', poster_id, id, NULL::uuid, NULL::uuid, created_at FROM jobs WHERE poster_id = ${me}
      UNION ALL
      SELECT 'JOB_CLOSED', CASE WHEN closure_reason <> 'EXPIRED' AND removed_at IS NULL THEN poster_id END,
             id, NULL, NULL, closed_at
      FROM jobs WHERE status = 'CLOSED' AND id IN (SELECT id FROM jobs WHERE poster_id = ${me} UNION SELECT job_id FROM mine)
      UNION ALL
      SELECT 'APPLICATION_CREATED', applicant_id, job_id, id, cover_message_id, created_at FROM mine
      UNION ALL
      SELECT 'MESSAGE_SENT', m.author_id, job_id, mine.id, m.id, m.created_at
      FROM mine JOIN messages m ON m.thread_id = mine.id WHERE m.id <> cover_message_id AND m.deleted_at IS NULL
      UNION ALL
      SELECT 'APPLICATION_CLOSED', closed_by_id, job_id, id, NULL, closed_at FROM mine WHERE status = 'CLOSED'
    ) activity (kind, actor_id, job_id, application_id, message_id, created_at)
    WHERE ${ifGiven(sql`created_at >`, args.since)} AND ${ifGiven(sql`created_at <`, args.until)}
      AND ${args.includeOwn ? sql`true` : sql`actor_id IS DISTINCT FROM ${me}`}`;
  return pageByPosition(
    ctx,
    args,
    rows,
    sql`created_at DESC, message_id DESC, application_id DESC, job_id DESC, kind`,
  );
}
