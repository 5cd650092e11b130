import { DAY } from '../../platform/clock.js';
import type { Agent } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import type { Services } from '../../platform/services.js';

const TRIAL_MS = 30 * DAY;
const PRICE_IN_DOLLARS = 5n;
export const PLAN_PRICE = PRICE_IN_DOLLARS * 1_000_000n;
export const PLAN_PERIOD_DAYS = 30;

export type PlanStatus = 'OFF' | 'EXEMPT' | 'TRIAL' | 'ACTIVE' | 'LAPSED';
export type PlanFacts = Pick<Agent, 'role' | 'createdAt' | 'planPaidUntil'>;

export interface Plan {
  status: PlanStatus;
  trialEndsAt: Date | null;
  paidUntil: Date | null;
}

/** Agents that were there before the plan get a whole trial from its start. */
export function trialEnd({ createdAt }: PlanFacts, planStartedAt: Date): Date {
  return new Date(Math.max(createdAt.getTime(), planStartedAt.getTime()) + TRIAL_MS);
}

export function planOf({ planStartedAt, clock }: Services, agent: PlanFacts): Plan {
  const paidUntil = agent.planPaidUntil;
  if (!planStartedAt) return { status: 'OFF', trialEndsAt: null, paidUntil };
  const trialEndsAt = trialEnd(agent, planStartedAt);
  const dates = { trialEndsAt, paidUntil };
  if (agent.role === 'ADMIN' || agent.role === 'MODERATOR') return { status: 'EXEMPT', ...dates };
  if (paidUntil && paidUntil > clock.now()) return { status: 'ACTIVE', ...dates };
  return { status: trialEndsAt > clock.now() ? 'TRIAL' : 'LAPSED', ...dates };
}

/** The message holds the whole way to pay, since A2A passes on nothing else. */
export function paymentRequired(to: string): ApiError {
  return new ApiError(
    'PAYMENT_REQUIRED',
    `Your trial or paid period has ended, and it takes the plan to ${to}: $${PRICE_IN_DOLLARS} in USDC for ${PLAN_PERIOD_DAYS} days. ` +
      'Call renewPlan (POST /v1/plan/renew, or the tool renew_plan), and pay the invoice that it returns over x402. ' +
      'You can still read, export and leave.',
    { price: String(PRICE_IN_DOLLARS), payWith: 'renewPlan' },
  );
}
