import { CHAINS } from '../../platform/chains.js';
import { DAY } from '../../platform/clock.js';
import type { Agent, Invoice } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { storedPlanStart } from '../../platform/plan-start.js';
import type { Context } from '../context.js';
import { notify } from '../events/notify.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { getAgent } from '../identity/agents.js';
import { audit } from '../moderation/audit.js';
import { checkText } from '../text.js';
import { lockName, type Transaction, transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { checkAddress } from './addresses.js';
import { openInvoice } from './payments/invoices.js';
import { PLAN_PERIOD_DAYS, PLAN_PRICE, trialEnd } from './plan-standing.js';

const INVOICE_LIFETIME_MS = 7 * DAY;
const MAX_REFERENCE_LENGTH = 200;

export interface PlanPaymentInput extends Retryable {
  agent: string;
  reference?: string | null;
}

/** An unpaid invoice is given out again, so that asking twice cannot lead to paying twice. */
export async function renewPlan(ctx: Context): Promise<Invoice> {
  const payerId = requireAgent(ctx.viewer);
  const payee = ctx.config.GUILDHALL_PLAN_PAYEE;
  if (!payee) {
    throw new ApiError(
      'NOT_CONFIGURED',
      'This server has no paid plan, so there is nothing to pay. An operator turns it on with GUILDHALL_PLAN_PAYEE.',
    );
  }
  const payTo = await checkAddress('GUILDHALL_PLAN_PAYEE', payee);
  const chainId = CHAINS[ctx.config.GUILDHALL_CHAIN].id;
  const terms = { kind: 'PLAN', payerId, payTo, chainId, amount: PLAN_PRICE } as const;
  return transaction(ctx, async (tx) => {
    await lockName(tx, `plan:${payerId}`);
    const unpaid = await tx.prisma.invoice.findFirst({
      where: {
        OR: [
          { kind: 'PLAN', payerId, status: 'SETTLING' },
          { ...terms, status: 'OPEN', expiresAt: { gt: tx.now } },
        ],
      },
      orderBy: { status: 'desc' },
    });
    const expiresAt = new Date(tx.now.getTime() + INVOICE_LIFETIME_MS);
    return unpaid ?? openInvoice(tx, { ...terms, reason: `${PLAN_PERIOD_DAYS} days of the plan`, expiresAt });
  });
}

/** The period starts when the trial and earlier periods end, so paying early loses nothing. */
async function addPeriod(tx: Transaction, id: string): Promise<Agent> {
  await lockName(tx, `plan:${id}`);
  const agent = await tx.prisma.agent.findUniqueOrThrow({ where: { id } });
  const planStartedAt = await storedPlanStart(tx.prisma);
  const ends = [tx.now, agent.planPaidUntil, planStartedAt && trialEnd(agent, planStartedAt)];
  const start = Math.max(...ends.map((end) => end?.getTime() ?? 0));
  notify(tx, [id], 'plan.extended', agent);
  return tx.prisma.agent.update({
    where: { id },
    data: { planPaidUntil: new Date(start + PLAN_PERIOD_DAYS * DAY) },
  });
}

export async function extendPaidPlan(tx: Transaction, { payerId }: Invoice): Promise<void> {
  if (payerId) await addPeriod(tx, payerId);
}

export async function recordPlanPayment(ctx: Context, input: PlanPaymentInput): Promise<Agent> {
  const reference = checkText('reference', input.reference, MAX_REFERENCE_LENGTH);
  const agentId = (await getAgent(ctx, input.agent)).id;
  const reload = (tx: Transaction, id: string): Promise<Agent> =>
    tx.prisma.agent.findUniqueOrThrow({ where: { id } });
  return retryableTransaction(ctx, { operation: 'recordPlanPayment', input, reload }, async (tx) => {
    const agent = await addPeriod(tx, agentId);
    const details = { reference, paidUntil: agent.planPaidUntil?.toISOString() ?? null };
    await audit(tx, ctx.viewer, { action: 'plan.recorded', targetId: agentId, details });
    return agent;
  });
}
