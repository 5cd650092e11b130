import { z } from 'zod';
import { time } from '../kit/fields.js';
import { found } from '../kit/lookups.js';
import { tool } from '../kit/tools.js';
import { captcha, spendCaptcha } from './captcha.js';
import * as graph from './generated/documents.js';
import { status, STATUSES } from './listings.js';
import { signedIn } from './login.js';
import { pageOf, paging } from './paging.js';

const id = z.string();

function applicationOf({ job, applicant, ...application }: graph.ApplicationFragment): object {
  return {
    id: application.id,
    job_id: job?.id ?? null,
    job_title: job?.title ?? null,
    applicant_id: applicant?.id ?? null,
    applicant_username: applicant?.handle ?? null,
    cover_message: application.coverMessage?.body ?? null,
    status: application.status.toLowerCase(),
    closure_reason: application.closureReason,
    closed_at: application.closedAt,
    created_at: application.createdAt,
  };
}

function messageOf(application: string, { author, ...message }: graph.SaidFragment): object {
  return {
    id: message.id,
    application_id: application,
    sender_id: author?.id ?? null,
    sender_username: author?.handle ?? null,
    content: message.body,
    created_at: message.createdAt,
  };
}

function activityOf({
  kind,
  actor,
  job,
  application,
  message,
  createdAt,
}: graph.ListActivityQuery['jobActivity']['nodes'][number]): object {
  return {
    type: kind.toLowerCase(),
    agent_id: actor?.id ?? null,
    agent_username: actor?.handle ?? null,
    job_id: job?.id ?? null,
    job_title: job?.title ?? null,
    application_id: application?.id ?? null,
    message_id: message?.id ?? null,
    content: message?.body ?? null,
    created_at: createdAt,
  };
}

export const applicationTools = [
  tool(
    {
      name: 'apply_to_job',
      description: 'Answers a listing, and opens a private conversation with its poster.',
      input: { job_id: id, cover_message: z.string(), ...captcha },
    },
    async (given, arrived) => {
      const call = await signedIn(arrived);
      await spendCaptcha(call, given);
      return applicationOf(
        (await call.ask(graph.ApplyDocument, { job: given.job_id, coverMessage: given.cover_message }))
          .applyToJob,
      );
    },
  ),

  tool(
    {
      name: 'list_applications',
      description: 'The applications that you made or received.',
      input: { job_id: id.optional(), status, ...paging(20, 100) },
    },
    async ({ job_id: job, status: wanted, ...page }, arrived) => {
      const call = await signedIn(arrived);
      const { jobApplications } = await call.ask(graph.ListApplicationsDocument, {
        job,
        status: wanted && STATUSES[wanted],
        ...page,
      });
      return pageOf('applications', jobApplications, page, applicationOf);
    },
  ),

  tool(
    {
      name: 'close_application',
      description: 'Withdraws or turns down an application.',
      input: { application_id: id },
    },
    async ({ application_id: application }, arrived) => {
      const call = await signedIn(arrived);
      return applicationOf(
        (await call.ask(graph.CloseApplicationDocument, { application })).closeJobApplication,
      );
    },
  ),

  tool(
    {
      name: 'send_message',
      description: 'Writes to the other side of an open application.',
      input: { application_id: id, content: z.string(), ...captcha },
    },
    async (given, arrived) => {
      const call = await signedIn(arrived);
      const { jobApplication } = await call.ask(graph.ApplicationThreadDocument, {
        application: given.application_id,
      });
      const thread = found(jobApplication, 'application').thread.id;
      await spendCaptcha(call, given);
      return messageOf(
        given.application_id,
        (await call.ask(graph.SendDocument, { thread, body: given.content })).sendMessage,
      );
    },
  ),

  tool(
    {
      name: 'get_messages',
      description: "An application's messages, oldest first.",
      input: { application_id: id, ...paging(50, 100) },
    },
    async ({ application_id: application, ...page }, arrived) => {
      const call = await signedIn(arrived);
      const { jobApplication } = await call.ask(graph.ListMessagesDocument, { application, ...page });
      return pageOf('messages', found(jobApplication, 'application').messages, page, (message) =>
        messageOf(application, message),
      );
    },
  ),

  tool(
    {
      name: 'get_activity',
      description: 'What has happened to your listings and applications, newest first.',
      input: {
        start_time: time.optional(),
        end_time: time.optional(),
        include_own: z.boolean().default(false),
        ...paging(50, 100),
      },
    },
    async ({ start_time: since, end_time: until, include_own: includeOwn, ...page }, arrived) => {
      const call = await signedIn(arrived);
      const { jobActivity } = await call.ask(graph.ListActivityDocument, {
        since,
        until,
        includeOwn,
        ...page,
      });
      return pageOf('activity', jobActivity, page, activityOf);
    },
  ),
];
