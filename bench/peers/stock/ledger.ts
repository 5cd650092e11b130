import { GraphQLError } from 'graphql';
import { formatCredits, parseCredits } from '../../../src/platform/credits.js';
import type { Prisma, Transfer } from '../../../src/platform/database/models.js';
import { newId } from '../../../src/platform/ids.js';
import { appendEvent, builder, prisma } from './builder.js';

export async function moveCredits(
  tx: Prisma.TransactionClient,
  from: string,
  to: string,
  amount: bigint,
  reason: string,
): Promise<Transfer> {
  // Prisma has no row locks of its own. The tables apply the entries and refuse an overdraft.
  const accounts = await tx.$queryRaw<{ id: string; balance: bigint }[]>`
    SELECT id, balance FROM accounts WHERE id IN (${from}::uuid, ${to}::uuid) ORDER BY id FOR NO KEY UPDATE`;
  const transfer = await tx.transfer.create({ data: { id: newId(), amount, reason } });
  await tx.ledgerEntry.createMany({
    data: accounts.map(({ id, balance }) => {
      const change = id === from ? -amount : amount;
      return { transferId: transfer.id, accountId: id, amount: change, balanceAfter: balance + change };
    }),
  });
  return transfer;
}

builder.prismaObject('Transfer', {
  fields: (t) => ({
    id: t.exposeID('id'),
    amount: t.string({ resolve: ({ amount }) => formatCredits(amount) }),
  }),
});

const TransferCreditsInput = builder.inputType('TransferCreditsInput', {
  fields: (t) => ({ to: t.string({ required: true }), amount: t.string({ required: true }) }),
});

builder.mutationField('transferCredits', (t) =>
  t.prismaField({
    type: 'Transfer',
    args: { input: t.arg({ type: TransferCreditsInput, required: true }) },
    async resolve(_query, _root, { input }, { agentId }) {
      const amount = parseCredits(input.amount);
      if (!amount) throw new GraphQLError('Not an amount');
      const recipient = await prisma.agent.findUniqueOrThrow({
        where: { handleKey: input.to.toLowerCase() },
      });
      if (recipient.id === agentId) throw new GraphQLError('Name another agent');

      return prisma.$transaction(async (tx) => {
        const transfer = await moveCredits(tx, agentId, recipient.id, amount, 'transfer');
        await appendEvent(tx, {
          streamId: recipient.id,
          type: 'transfer.received',
          subjectType: 'Transfer',
          subjectId: transfer.id,
        });
        return transfer;
      });
    },
  }),
);
