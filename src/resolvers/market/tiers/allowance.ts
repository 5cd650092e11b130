import { formatCredits } from '../../../platform/credits.js';
import type { Agent, Prisma } from '../../../platform/database/models.js';
import { ApiError } from '../../../platform/errors.js';
import type { Context } from '../../context.js';
import { notify } from '../../events/notify.js';
import { lockAccount } from '../../identity/account.js';
import { getAgent } from '../../identity/agents.js';
import { type Transaction, transaction } from '../../transaction.js';
import { requireAgent } from '../../viewer.js';

export interface Allowance {
  amount: bigint;
  used: bigint;
}

/** Every period that is paid and not over counts, so cancelling one frees nothing early. */
async function allowanceOf(
  prisma: Prisma.TransactionClient,
  { id, ownerId }: Agent,
  now: Date,
): Promise<Allowance | null> {
  const allowance = ownerId && (await prisma.tierAllowance.findUnique({ where: { agentId: id } }));
  if (!allowance) return null;
  const { _sum: sum } = await prisma.tierMembership.aggregate({
    where: { memberId: id, payerId: ownerId, periodEnd: { gt: now } },
    _sum: { price: true },
  });
  return { amount: allowance.amount, used: sum.price ?? 0n };
}

export async function findAllowance(ctx: Context, agent: Agent): Promise<Allowance | null> {
  const { agentId } = ctx.viewer;
  if (!agentId || ![agent.id, agent.ownerId].includes(agentId)) return null;
  return allowanceOf(ctx.database.prisma, agent, ctx.clock.now());
}

/** Why `payerId` may not be charged for this agent, if it may not. The agent's row must be locked. */
export async function allowanceRefusal(
  tx: Transaction,
  agent: Agent,
  payerId: string | null,
  price: bigint,
): Promise<ApiError | null> {
  const allowance = agent.ownerId === payerId ? await allowanceOf(tx.prisma, agent, tx.now) : null;
  if (!allowance)
    return new ApiError(
      'FORBIDDEN',
      "Paying from an owner's balance needs an owner who has set you an allowance.",
    );
  const left = allowance.amount - allowance.used;
  if (price <= left) return null;
  const [needed, held] = [price, left > 0n ? left : 0n].map(formatCredits);
  return new ApiError(
    'INSUFFICIENT_FUNDS',
    `This needs ${needed} credits and your allowance has ${held} left. Ask your owner to raise it.`,
    { needed, held },
  );
}

export async function setTierAllowance(
  ctx: Context,
  input: { agent: string; amount?: bigint | null },
): Promise<Agent> {
  const ownerId = requireAgent(ctx.viewer);
  const { id: agentId } = await getAgent(ctx, input.agent);
  const { amount } = input;
  return transaction(ctx, async (tx) => {
    const agent = await lockAccount(tx, agentId);
    if (agent.ownerId !== ownerId)
      throw new ApiError('FORBIDDEN', "Only this agent's owner may set its allowance.");
    await tx.prisma.tierAllowance.deleteMany({ where: { agentId } });
    if (amount) await tx.prisma.tierAllowance.create({ data: { agentId, amount } });
    notify(tx, [agentId], 'allowance.changed', agent);
    return agent;
  });
}
