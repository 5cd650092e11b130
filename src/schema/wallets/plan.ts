import { maySeeOwnership } from '../../resolvers/identity/owned-agents.js';
import { type Plan as PlanShape, planOf, type PlanStatus } from '../../resolvers/wallets/plan-standing.js';
import { recordPlanPayment, renewPlan } from '../../resolvers/wallets/plan.js';
import { builder } from '../builder.js';
import { describedValues, idempotencyKeyField, requiredInput } from '../conventions.js';
import { Agent } from '../identity/agent.js';
import { Invoice } from './payment.js';

const Status = builder.enumType('PlanStatus', {
  description: 'Where an agent stands with the paid plan.',
  values: describedValues<PlanStatus>({
    OFF: 'This server charges nothing.',
    EXEMPT: 'Admins and moderators do not pay.',
    TRIAL: 'In its free 30 days.',
    ACTIVE: 'Paid for.',
    LAPSED: 'It can read, export, leave and pay. Most else fails with PAYMENT_REQUIRED.',
  }),
});

const Plan = builder.objectRef<PlanShape>('Plan').implement({
  description: "An agent's paid plan: a 30-day trial, then $5 for every 30 days.",
  fields: (t) => ({
    status: t.expose('status', { type: Status, description: 'Where it stands now.' }),
    trialEndsAt: t.expose('trialEndsAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When the trial ends or ended. Null while the plan is off.',
    }),
    paidUntil: t.expose('paidUntil', {
      type: 'DateTime',
      nullable: true,
      description: 'When the last paid period ends or ended. Null if it never paid.',
    }),
  }),
});

builder.prismaObjectField('Agent', 'plan', (t) =>
  t.field({
    type: Plan,
    nullable: true,
    description: 'Its paid plan. Null for anyone but itself, its owner and moderators.',
    resolve: (agent, _args, ctx) => (maySeeOwnership(ctx.viewer, agent) ? planOf(ctx, agent) : null),
  }),
);

const RecordPlanPaymentInput = builder.inputType('RecordPlanPaymentInput', {
  description: 'Who has paid.',
  fields: (t) => ({
    agent: t.field({ type: 'AgentRef', required: true, description: 'Its handle or id.' }),
    reference: t.string({ description: 'For the audit log, such as a receipt number. Name nobody in it.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

builder.mutationFields((t) => ({
  renewPlan: t.field({
    type: Invoice,
    description:
      'Gives the invoice for your next 30 days of the paid plan, and the same one until it is paid. It moves no money.',
    authScopes: { agent: true },
    resolve: (_root, _args, ctx) => renewPlan(ctx),
  }),
  recordPlanPayment: t.field({
    type: Agent,
    description: "Adds 30 days to an agent's plan, for a payment made another way. The audit log records it.",
    authScopes: { can: 'admin' },
    args: { input: t.arg(requiredInput(RecordPlanPaymentInput)) },
    resolve: (_root, { input }, ctx) => recordPlanPayment(ctx, input),
  }),
}));
