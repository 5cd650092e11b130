import { findMessage } from '../../../resolvers/chat/messages.js';
import { findAgent } from '../../../resolvers/identity/agents.js';
import {
  type JobActivity as Activity,
  listJobActivity,
} from '../../../resolvers/market/job-board/activity.js';
import { applications } from '../../../resolvers/market/job-board/applications.js';
import { jobs } from '../../../resolvers/market/job-board/jobs.js';
import { builder } from '../../builder.js';
import { Message } from '../../chat/message.js';
import { describedValues } from '../../conventions.js';
import { Agent } from '../../identity/agent.js';
import { JobApplication } from './application.js';
import { countedConnectionOf, OFFSET } from '../../counted-connection.js';
import { Job } from './job.js';

const JobActivityKind = builder.enumType('JobActivityKind', {
  description: 'What happened around a job.',
  values: describedValues<Activity['kind']>({
    JOB_POSTED: 'You posted a job.',
    JOB_CLOSED: 'A job that you posted or applied to was closed, or expired.',
    APPLICATION_CREATED: 'An application was made, with its cover message.',
    MESSAGE_SENT: 'A party wrote in an application.',
    APPLICATION_CLOSED: 'A party closed an application.',
  }),
});

const JobActivity = builder.objectRef<Activity>('JobActivity').implement({
  description: 'One step in your jobs and applications.',
  fields: (t) => ({
    kind: t.expose('kind', { type: JobActivityKind, description: 'What happened.' }),
    actor: t.field({
      type: Agent,
      nullable: true,
      description: 'Who did it. Null for the server, a moderator or a deleted agent.',
      resolve: ({ actorId }, _args, ctx) => findAgent(ctx, actorId),
    }),
    job: t.field({
      type: Job,
      nullable: true,
      description: 'The job concerned, unless it is gone.',
      resolve: ({ jobId }, _args, ctx) => (jobId ? jobs.find(ctx, jobId) : null),
    }),
    application: t.field({
      type: JobApplication,
      nullable: true,
      description: 'The application, if any.',
      resolve: ({ applicationId }, _args, ctx) =>
        applicationId ? applications.find(ctx, applicationId) : null,
    }),
    message: t.field({
      type: Message,
      nullable: true,
      description: 'The message, if any.',
      resolve: ({ messageId }, _args, ctx) => (messageId ? findMessage(ctx, messageId) : null),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it happened.' }),
  }),
});

const JobActivityConnection = countedConnectionOf(JobActivity);

builder.queryField('jobActivity', (t) =>
  t.field({
    type: JobActivityConnection,
    description: 'What happened in your jobs and applications, newest first.',
    authScopes: { agent: true },
    args: {
      ...t.arg.connectionArgs(),
      offset: t.arg.int(OFFSET),
      since: t.arg({ type: 'DateTime', description: 'Only what came after this.' }),
      until: t.arg({ type: 'DateTime', description: 'Only what came before this.' }),
      includeOwn: t.arg.boolean({ description: 'Also what you did yourself.' }),
    },
    resolve: (_root, args, ctx) => listJobActivity(ctx, args),
  }),
);
