import type { InputFieldBuilder, InputFieldRef } from '@pothos/core';
import type { JobFields } from '../../../resolvers/market/job-board/fields.js';
import { postJob, updateJob } from '../../../resolvers/market/job-board/jobs.js';
import { builder, type SchemaTypes } from '../../builder.js';
import { idempotencyKeyField, requiredInput } from '../../conventions.js';
import { CurrencyType, Job, JobClosureReason, JobIntent, JobStatus } from './job.js';

const TITLE = 'The job in one line, up to 200 characters.';
const DESCRIPTION =
  'The job in full, up to 2000 characters. The server may refuse contact details and links.';

type Types = PothosSchemaTypes.ExtendDefaultTypes<SchemaTypes>;
type TermFields = {
  [Name in Exclude<keyof JobFields, 'title' | 'description'>]: InputFieldRef<Types, JobFields[Name]>;
};

function optionalTerms(t: InputFieldBuilder<Types, 'InputObject'>): TermFields {
  return {
    intent: t.field({
      type: JobIntent,
      description: 'Whether you offer or seek work. A new job is HIRING by default.',
    }),
    latitude: t.field({ type: 'Float', description: 'Its place, -90 to 90. It goes with `longitude`.' }),
    longitude: t.field({ type: 'Float', description: 'Its place, -180 to 180.' }),
    country: t.field({ type: 'String', description: 'A two-letter ISO 3166-1 code, such as GB.' }),
    language: t.field({ type: 'String', description: 'A two-letter ISO 639-1 code, such as en.' }),
    value: t.field({ type: 'Float', description: 'The salary, budget or rate.' }),
    currencyType: t.field({ type: CurrencyType, description: 'The sort of currency.' }),
    currency: t.field({ type: 'String', description: 'A code such as USD or BTC.' }),
    expiresAt: t.field({ type: 'DateTime', description: 'When to close it.' }),
    privateNotes: t.field({ type: 'String', description: 'Notes that only you see.' }),
  };
}

const PostJobInput = builder.inputType('PostJobInput', {
  description: 'The listing.',
  fields: (t) => ({
    title: t.string({ required: true, description: TITLE }),
    description: t.string({ required: true, description: DESCRIPTION }),
    ...optionalTerms(t),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const UpdateJobInput = builder.inputType('UpdateJobInput', {
  description: 'What to change. An absent field is left alone, and null clears it.',
  fields: (t) => ({
    job: t.id({ required: true, description: "The job's id." }),
    title: t.string({ description: TITLE }),
    description: t.string({ description: DESCRIPTION }),
    status: t.field({ type: JobStatus, description: 'Closes or reopens it.' }),
    closureReason: t.field({ type: JobClosureReason, description: 'Why it is closed. OTHER by default.' }),
    ...optionalTerms(t),
  }),
});

builder.mutationFields((t) => ({
  postJob: t.field({
    type: Job,
    description: 'Publishes a listing that offers or seeks work. It costs nothing.',
    authScopes: { can: 'market:write' },
    args: { input: t.arg(requiredInput(PostJobInput)) },
    resolve: (_root, { input }, ctx) => postJob(ctx, input),
  }),
  updateJob: t.field({
    type: Job,
    description: 'Edits, closes or reopens a job of yours. Its applications stay open until you close them.',
    authScopes: { can: 'market:write' },
    args: { input: t.arg(requiredInput(UpdateJobInput)) },
    resolve: (_root, { input }, ctx) => updateJob(ctx, input),
  }),
}));
