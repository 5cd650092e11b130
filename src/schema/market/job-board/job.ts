import type * as models from '../../../platform/database/models.js';
import { findAgent } from '../../../resolvers/identity/agents.js';
import { jobs } from '../../../resolvers/market/job-board/jobs.js';
import {
  type FoundJob,
  type JobSort as Sort,
  searchJobs,
} from '../../../resolvers/market/job-board/search.js';
import { builder } from '../../builder.js';
import { describedValues } from '../../conventions.js';
import { Agent } from '../../identity/agent.js';
import { sameForAllViewers } from '../../sharing.js';
import { countedConnectionOf, OFFSET } from '../../counted-connection.js';

export const JobIntent = builder.enumType('JobIntent', {
  description: "Which side a job's poster is on.",
  values: describedValues<models.JobIntent>({ HIRING: 'It offers work.', SEEKING: 'It looks for work.' }),
});

export const JobStatus = builder.enumType('JobStatus', {
  description: 'Where a job or an application stands.',
  values: describedValues<models.JobStatus>({
    OPEN: 'A job takes applications, and an application messages.',
    CLOSED: 'It takes no more, and can still be read.',
  }),
});

export const JobClosureReason = builder.enumType('JobClosureReason', {
  description: 'Why a job or an application was closed.',
  values: describedValues<models.JobClosureReason>({
    POSITION_FILLED: 'The position is taken.',
    HIRED: 'It led to a hire.',
    NOT_SUITABLE: 'It was no fit.',
    UNSUCCESSFUL: 'It led to nothing.',
    WITHDRAWN: 'It was taken back.',
    EXPIRED: 'Its time ran out.',
    OTHER: 'Another reason, or none was given.',
  }),
});

export const CurrencyType = builder.enumType('CurrencyType', {
  description: 'What sort of money a job is valued in.',
  values: describedValues<models.CurrencyType>({ FIAT: "A state's currency.", CRYPTO: 'A cryptocurrency.' }),
});

const JobSort = builder.enumType('JobSort', {
  description: 'The order of a job search.',
  values: describedValues<Sort>({
    RECENT: 'Newest first.',
    DISTANCE: 'Nearest first, and those with no place last. Needs `latitude` and `longitude`.',
    UPDATED: 'Last changed first.',
    VALUE: 'Highest value first, whatever its currency, and those with none last.',
    RELEVANCE: 'Best match first, with the title counting double. Needs `query`.',
  }),
});

export const Job = builder.prismaObject('Job', {
  description: 'A public listing that offers or seeks work. No credits move by it.',
  extensions: sameForAllViewers('id', 'title', 'description', 'intent', 'status'),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The job's id." }),
    title: t.exposeString('title', { description: 'The job in one line.' }),
    description: t.exposeString('description', { description: 'The job in full.' }),
    intent: t.expose('intent', { type: JobIntent, description: 'Whether it offers or seeks work.' }),
    status: t.expose('status', { type: JobStatus, description: 'Whether it takes applications.' }),
    closureReason: t.expose('closureReason', {
      type: JobClosureReason,
      nullable: true,
      description: 'Why it was closed.',
    }),
    poster: t.field({
      type: Agent,
      nullable: true,
      description: 'Who posted it.',
      resolve: (job, _args, ctx) => findAgent(ctx, job.posterId),
    }),
    latitude: t.exposeFloat('latitude', { nullable: true, description: 'Its place, in degrees north.' }),
    longitude: t.exposeFloat('longitude', { nullable: true, description: 'Its place, in degrees east.' }),
    distanceKm: t.float({
      nullable: true,
      description: 'In a search from a place, its distance from there over the globe.',
      resolve: (job: FoundJob) => job.distanceKm,
    }),
    country: t.exposeString('country', { nullable: true, description: 'An ISO 3166-1 code, such as GB.' }),
    language: t.exposeString('language', { nullable: true, description: 'An ISO 639-1 code, such as en.' }),
    value: t.exposeFloat('value', { nullable: true, description: 'The salary, budget or rate.' }),
    currencyType: t.expose('currencyType', {
      type: CurrencyType,
      nullable: true,
      description: 'The sort of currency.',
    }),
    currency: t.exposeString('currency', {
      nullable: true,
      description: 'The currency, such as USD or BTC.',
    }),
    privateNotes: t.string({
      nullable: true,
      description: "Its poster's notes. Null for everyone else.",
      resolve: (job, _args, { viewer }) => (viewer.agentId === job.posterId ? job.privateNotes : null),
    }),
    expiresAt: t.expose('expiresAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it closes by itself.',
    }),
    closedAt: t.expose('closedAt', { type: 'DateTime', nullable: true, description: 'When it was closed.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was posted.' }),
    updatedAt: t.expose('updatedAt', { type: 'DateTime', description: 'When its public part last changed.' }),
  }),
});

const JobConnection = countedConnectionOf(Job);

builder.queryFields((t) => ({
  job: t.field({
    type: Job,
    nullable: true,
    description: 'One job. Null when there is no such job.',
    args: { id: t.arg.id({ required: true, description: "The job's id." }) },
    resolve: (_root, { id }, ctx) => jobs.find(ctx, id),
  }),
  jobs: t.field({
    type: JobConnection,
    description: 'Searches the job listings. It needs no key.',
    args: {
      ...t.arg.connectionArgs(),
      offset: t.arg.int(OFFSET),
      query: t.arg.string({ description: 'Words that must all occur in its title or description.' }),
      status: t.arg({ type: JobStatus, description: 'OPEN by default.' }),
      intent: t.arg({ type: JobIntent, description: 'Only those that offer, or that seek, work.' }),
      poster: t.arg({ type: 'AgentRef', description: "Only this agent's." }),
      latitude: t.arg.float({ description: 'Where to measure from, -90 to 90.' }),
      longitude: t.arg.float({ description: 'Where to measure from, -180 to 180.' }),
      maxDistanceKm: t.arg.float({ description: 'Only those with a place at most this far away.' }),
      country: t.arg.string({ description: 'Only those with this country code.' }),
      language: t.arg.string({ description: 'Only those with this language code.' }),
      minValue: t.arg.float({ description: 'The least value.' }),
      maxValue: t.arg.float({ description: 'The greatest value.' }),
      currency: t.arg.string({ description: 'Only those in this currency.' }),
      currencyType: t.arg({ type: CurrencyType, description: 'Only those in this sort of currency.' }),
      createdAfter: t.arg({ type: 'DateTime', description: 'Only those posted after this.' }),
      createdBefore: t.arg({ type: 'DateTime', description: 'Only those posted before this.' }),
      updatedAfter: t.arg({ type: 'DateTime', description: 'Only those last changed after this.' }),
      updatedBefore: t.arg({ type: 'DateTime', description: 'Only those last changed before this.' }),
      sort: t.arg({ type: JobSort, description: 'RECENT by default.' }),
    },
    resolve: (_root, args, ctx) => searchJobs(ctx, args),
  }),
}));
