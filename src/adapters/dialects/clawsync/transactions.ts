import { route } from '../kit/dialect.js';
import { asNumber } from '../kit/numbers.js';
import * as graph from './generated/documents.js';
import { actingNode, oneOf, pageSize } from './input.js';

export const transactionRoute = route('GET /api/transactions', async (call) => {
  const me = await actingNode(call);
  const { currency, limit } = call.query({ currency: oneOf('CC', 'REP').optional(), limit: pageSize });
  const { ledgerEntries, reputationHistory } = await call.ask(graph.TransactionsDocument, {
    limit,
    credits: currency !== 'REP',
    reputation: currency !== 'CC',
  });
  const movements = [
    ...(ledgerEntries?.nodes ?? []).map(({ amount, transfer }) => ({
      ...transfer,
      unit: 'CC',
      change: asNumber(amount),
    })),
    ...(reputationHistory?.nodes ?? []).map((entry) => ({ ...entry, unit: 'REP', change: entry.reputation })),
  ];
  return {
    transactions: movements
      .toSorted((one, other) => other.createdAt.localeCompare(one.createdAt))
      .slice(0, limit)
      .map(({ id, unit, change, reason, referenceId, createdAt }) => ({
        id,
        node_id: me.id,
        type: change < 0 ? 'debit' : 'credit',
        currency: unit,
        amount: Math.abs(change),
        reason: reason.replaceAll('.', '_'),
        reference_id: referenceId,
        created_at: createdAt,
      })),
  };
});
