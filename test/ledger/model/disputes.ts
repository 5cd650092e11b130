import * as op from '../../../src/client/generated/operations.js';
import { formatCredits } from '../../../src/platform/credits.js';
import { type Booking, splitBooking } from './bookings.js';
import { type Bounty, splitBounty } from './bounties.js';
import type { Step } from './model.js';

export const resolveDispute: Step = ({ model: { deals, moderator }, amount }) => {
  const deal = deals.find(({ status }) => status === 'DISPUTED');
  if (!deal) return undefined;
  return {
    request: moderator.run(op.ListDisputesDocument, { status: 'OPEN' }).then(({ disputes }) => {
      const dispute = disputes.nodes.find(({ subjectId }) => subjectId === deal.id).id;
      return moderator.send(op.ResolveDisputeDocument, {
        input: { dispute, workerShare: formatCredits(amount) },
      });
    }),
    rules: [[amount > deal.held, 'BAD_USER_INPUT']],
    apply: () =>
      deal.kind === 'bounty' ? splitBounty(deal as Bounty, amount) : splitBooking(deal as Booking, amount),
  };
};
