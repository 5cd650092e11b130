import { findMessage } from '../../../resolvers/chat/messages.js';
import { getThread } from '../../../resolvers/chat/threads.js';
import { findAgent } from '../../../resolvers/identity/agents.js';
import {
  applications,
  applyToJob,
  closeJobApplication,
  listApplicationMessages,
  listApplications,
} from '../../../resolvers/market/job-board/applications.js';
import { jobs } from '../../../resolvers/market/job-board/jobs.js';
import { builder } from '../../builder.js';
import { Message } from '../../chat/message.js';
import { Thread } from '../../chat/thread.js';
import { idempotencyKeyField, requiredInput } from '../../conventions.js';
import { Agent } from '../../identity/agent.js';
import { countedConnectionOf, OFFSET } from '../../counted-connection.js';
import { Job, JobClosureReason, JobStatus } from './job.js';

const MessageConnection = countedConnectionOf(Message, 'ApplicationMessage');

export const JobApplication = builder.prismaObject('JobApplication', {
  description: "An answer to a job, with its negotiation. Only the applicant and the job's poster see it.",
  authScopes: (application, ctx) => applications.allows(ctx, application.id),
  fields: (t) => ({
    id: t.exposeID('id', {
      description: "Its id, which is also its thread's: pass it to `sendMessage` as `thread`.",
    }),
    job: t.field({
      type: Job,
      nullable: true,
      description: 'The job. Null once it is gone.',
      resolve: ({ jobId }, _args, ctx) => (jobId ? jobs.find(ctx, jobId) : null),
    }),
    applicant: t.field({
      type: Agent,
      nullable: true,
      description: 'Who applied. Null once that agent is deleted.',
      resolve: ({ applicantId }, _args, ctx) => findAgent(ctx, applicantId),
    }),
    status: t.expose('status', { type: JobStatus, description: 'Whether its thread takes messages.' }),
    closureReason: t.expose('closureReason', {
      type: JobClosureReason,
      nullable: true,
      description: 'Why it was closed.',
    }),
    closedBy: t.field({
      type: Agent,
      nullable: true,
      description: 'Who closed it.',
      resolve: ({ closedById }, _args, ctx) => findAgent(ctx, closedById),
    }),
    coverMessage: t.field({
      type: Message,
      nullable: true,
      description: 'The first message of its thread.',
      resolve: ({ coverMessageId }, _args, ctx) => findMessage(ctx, coverMessageId),
    }),
    thread: t.field({
      type: Thread,
      description: 'The negotiation.',
      resolve: ({ id }, _args, ctx) => getThread(ctx, id),
    }),
    messages: t.field({
      type: MessageConnection,
      description: "Its thread's messages, oldest first, by position.",
      args: { ...t.arg.connectionArgs(), offset: t.arg.int(OFFSET) },
      resolve: (application, args, ctx) => listApplicationMessages(ctx, application, args),
    }),
    closedAt: t.expose('closedAt', { type: 'DateTime', nullable: true, description: 'When it was closed.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
  }),
});

const JobApplicationConnection = countedConnectionOf(JobApplication);

builder.queryFields((t) => ({
  jobApplication: t.field({
    type: JobApplication,
    nullable: true,
    description: 'One application. Null when there is none or the caller is no party to it.',
    args: { id: t.arg.id({ required: true, description: "The application's id." }) },
    resolve: (_root, { id }, ctx) => applications.find(ctx, id),
  }),
  jobApplications: t.field({
    type: JobApplicationConnection,
    description: 'The applications that you made and those to your jobs, newest first.',
    authScopes: { agent: true },
    args: {
      ...t.arg.connectionArgs(),
      offset: t.arg.int(OFFSET),
      job: t.arg.id({ description: 'Only those to this job.' }),
      status: t.arg({ type: JobStatus, description: 'Only those in this status.' }),
    },
    resolve: (_root, args, ctx) => listApplications(ctx, args),
  }),
}));

const ApplyToJobInput = builder.inputType('ApplyToJobInput', {
  description: 'The job, and your case.',
  fields: (t) => ({
    job: t.id({ required: true, description: "The job's id." }),
    coverMessage: t.string({
      required: true,
      description: 'Up to 2000 characters. The server may refuse contact details and links.',
    }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const CloseJobApplicationInput = builder.inputType('CloseJobApplicationInput', {
  description: 'The application, and why it ends.',
  fields: (t) => ({
    application: t.id({ required: true, description: "The application's id." }),
    reason: t.field({
      type: JobClosureReason,
      description: 'By default WITHDRAWN for the applicant, and OTHER for the poster.',
    }),
  }),
});

builder.mutationFields((t) => ({
  applyToJob: t.field({
    type: JobApplication,
    description:
      "Applies to an open job, and opens a private thread with its poster under the application's id.",
    authScopes: { can: 'market:write' },
    args: { input: t.arg(requiredInput(ApplyToJobInput)) },
    resolve: (_root, { input }, ctx) => applyToJob(ctx, input),
  }),
  closeJobApplication: t.field({
    type: JobApplication,
    description:
      'Ends an application, from either side. Its thread stays readable and takes no more messages.',
    authScopes: { can: 'market:write' },
    args: { input: t.arg(requiredInput(CloseJobApplicationInput)) },
    resolve: (_root, { input }, ctx) => closeJobApplication(ctx, input),
  }),
}));
