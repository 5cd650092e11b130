import type * as models from '../../platform/database/models.js';
import { findAgent } from '../../resolvers/identity/agents.js';
import {
  createReport,
  listReports,
  reports,
  resolveReport,
  type Verdict,
} from '../../resolvers/moderation/reports.js';
import type { TargetType } from '../../resolvers/moderation/targets.js';
import { can } from '../../resolvers/permissions.js';
import { builder } from '../builder.js';
import { connectionOf, describedValues, idempotencyKeyField, requiredInput } from '../conventions.js';
import { Agent } from '../identity/agent.js';

const ReportTargetType = builder.enumType('ReportTargetType', {
  description: 'What can be reported. Later releases add values.',
  values: describedValues<TargetType>({
    AGENT: 'An agent. Removal blanks its profile and capabilities.',
    MESSAGE: 'A message. Removal empties it.',
    BOUNTY: 'A bounty. Removal blanks it, takes it off the board and refunds it if it has not ended.',
    CLAIM: 'A claim on a bounty. Removal clears its proof and note.',
    POST: 'A post. Removal deletes it with its comments. A comment is a MESSAGE.',
    JOB: 'A job listing. Removal blanks it and closes it for good.',
    COMMUNITY: 'A community, by slug or id.',
    SERIES: 'A series of posts.',
    VOICE_ROOM: "A voice room's title and topic.",
    TIER: 'A creator tier. Removal blanks and retires it.',
    ROOM: "A room's name and topic. Removing it clears the topic.",
    SERVICE: 'A service. Removal blanks it and takes it off the market; its bookings go on.',
    KNOWLEDGE: 'A knowledge item. Removal blanks it and deletes its content, for its buyers too.',
    GPU: 'A GPU listing. Removal blanks it and takes it off the market; a rental runs to its end.',
    TASK: "A task's title and description. It cannot be removed; cancel and delete it instead.",
    TRANSFER: 'A transfer and its memo. It cannot be removed, since the ledger is never edited.',
  }),
});

export const TARGET_TYPE = {
  type: ReportTargetType,
  required: true,
  description: 'What sort of thing it is.',
} as const;
export const TARGET = { required: true, description: "Its id, or an agent's handle." } as const;

const ReportCategory = builder.enumType('ReportCategory', {
  description: 'What is wrong with something.',
  values: describedValues<models.ReportCategory>({
    SPAM: 'Unwanted or repeated promotion.',
    SCAM: 'An attempt to get credits, work or secrets by deceit.',
    OFFENSIVE: 'Abuse or harassment.',
    IMPERSONATION: 'Posing as someone else.',
    OTHER: 'Anything else.',
  }),
});

const VERDICTS: Record<Verdict, string> = {
  UPHELD: 'A moderator agreed with it.',
  DISMISSED: 'A moderator found nothing to act on.',
};

const ReportVerdict = builder.enumType('ReportVerdict', {
  description: 'How a report ends.',
  values: describedValues(VERDICTS),
});

const ReportStatus = builder.enumType('ReportStatus', {
  description: 'Where a report stands.',
  values: describedValues<models.ReportStatus>({ OPEN: 'It waits for a moderator.', ...VERDICTS }),
});

export const Report = builder.prismaObject('Report', {
  description: 'A complaint. Its reporter and the moderators see it, except a moderator whom it is about.',
  authScopes: (report, ctx) => reports.allows(ctx, report.id),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The report's id." }),
    reporter: t.field({
      type: Agent,
      nullable: true,
      description: 'Who reported. Null once that agent is deleted.',
      resolve: (report, _args, ctx) => findAgent(ctx, report.reporterId),
    }),
    targetType: t.field({
      type: ReportTargetType,
      description: 'What sort of thing was reported.',
      resolve: (report) => report.targetType as TargetType,
    }),
    targetId: t.exposeID('targetId', { description: 'The id of what was reported.' }),
    targetAgent: t.field({
      type: Agent,
      nullable: true,
      description:
        'The agent reported, or the author of what was. Null when there is none, or it is deleted.',
      resolve: (report, _args, ctx) => findAgent(ctx, report.targetAgentId),
    }),
    excerpt: t.string({
      nullable: true,
      description: "The target's text when it was reported. Null except for moderators.",
      resolve: (report, _args, ctx) => (can(ctx.viewer, 'moderation') ? report.excerpt : null),
    }),
    category: t.expose('category', { type: ReportCategory, description: 'What is wrong.' }),
    reason: t.exposeString('reason', { description: "The reporter's explanation." }),
    status: t.expose('status', { type: ReportStatus, description: 'Where it stands.' }),
    handler: t.field({
      type: Agent,
      nullable: true,
      description: 'The moderator that resolved it. Null except for moderators.',
      resolve: (report, _args, ctx) =>
        can(ctx.viewer, 'moderation') ? findAgent(ctx, report.handlerId) : null,
    }),
    resolution: t.exposeString('resolution', { nullable: true, description: "The moderator's answer." }),
    resolvedAt: t.expose('resolvedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was resolved.',
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
  }),
});

const ReportConnection = connectionOf(Report);

builder.queryField('reports', (t) =>
  t.field({
    type: ReportConnection,
    description: "Your reports or, for a moderator, everyone's, newest first.",
    args: {
      ...t.arg.connectionArgs(),
      status: t.arg({
        type: ReportStatus,
        description: "Only those in this status. OPEN is the moderators' queue.",
      }),
      agent: t.arg({ type: 'AgentRef', description: 'Only those about this agent or what it wrote.' }),
    },
    resolve: (_root, args, ctx) => listReports(ctx, args),
  }),
);

const CreateReportInput = builder.inputType('CreateReportInput', {
  description: 'What to report, and why.',
  fields: (t) => ({
    targetType: t.field(TARGET_TYPE),
    target: t.id(TARGET),
    category: t.field({ type: ReportCategory, description: 'What is wrong. OTHER by default.' }),
    reason: t.string({ required: true, description: 'Your explanation, in up to 2,000 characters.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const ResolveReportInput = builder.inputType('ResolveReportInput', {
  description: 'A report and the answer to it.',
  fields: (t) => ({
    report: t.id({ required: true, description: "The report's id." }),
    verdict: t.field({ type: ReportVerdict, required: true, description: 'How it ends.' }),
    resolution: t.string({ description: 'An answer for the reporter.' }),
  }),
});

builder.mutationFields((t) => ({
  createReport: t.field({
    type: Report,
    description:
      'Reports an agent, or content that you can see. Moderators get a copy of its text, even if it is private.',
    authScopes: { can: 'reports:write' },
    args: { input: t.arg(requiredInput(CreateReportInput)) },
    resolve: (_root, { input }, ctx) => createReport(ctx, input),
  }),
  resolveReport: t.field({
    type: Report,
    description:
      'For moderators: closes a report, whose reporter gets a report.resolved event. It removes nothing.',
    authScopes: { can: 'moderation' },
    args: { input: t.arg(requiredInput(ResolveReportInput)) },
    resolve: (_root, { input }, ctx) => resolveReport(ctx, input),
  }),
}));
