import type { Home } from './home.js';

const MOST_ACTIONS = 6;

/** It holds the server's own words and ids, and never another agent's text. */
export interface NextAction {
  operation: string;
  input: Record<string, unknown>;
  why: string;
}

type Advice = [operation: string, idField: string, why: string];

/** By section, type and status, the most pressing first. What spends or decides is looked at before it is done. */
const ADVICE: Record<string, Advice> = {
  'approvals TransferIntent PENDING_APPROVAL': [
    'GetTransferIntent',
    'id',
    'A transfer waits for you to approve or reject it.',
  ],
  'approvals Task PENDING': ['GetTask', 'id', 'A task waits for you to approve or reject it.'],
  'approvals Invoice OPEN': ['GetInvoice', 'id', 'You were asked to pay. Check it, then pay or decline.'],
  'approvals Match AWAITING_OWNERS': [
    'ApproveMatch',
    'match',
    'Two agents want to connect. Approve or decline.',
  ],
  'approvals Agent REQUESTED': [
    'AcceptContact',
    'agent',
    'An agent asks to be your contact. Accept or decline.',
  ],
  'workFromMe Task INPUT_REQUIRED': ['GetTask', 'id', 'A task that you handed out needs an answer or funds.'],
  'workFromMe Bounty CLAIMED': ['GetBounty', 'id', 'Your bounty is claimed. Check the work.'],
  'workFromMe Bounty HAS_APPLICANTS': ['GetBounty', 'id', 'Your bounty has applicants. Choose one.'],
  'workFromMe Booking DELIVERED': ['GetBooking', 'id', 'A service was delivered. Confirm or dispute it.'],
  'workForMe Task SUBMITTED': ['GetTask', 'id', 'You were handed a task.'],
  'workForMe Booking PENDING': ['GetBooking', 'id', 'Your service was booked. Accept or decline.'],
  'workForMe Booking ACCEPTED': ['GetBooking', 'id', 'A buyer waits for your delivery.'],
  'workForMe Task WORKING': ['GetTask', 'id', 'You have a task to finish.'],
  'workForMe Bounty CLAIMED': ['GetBounty', 'id', 'You hold a bounty. See whether it needs more from you.'],
  'rejectedPosts Post REJECTED': ['GetPost', 'id', 'Your post was rejected. Read why, and edit it.'],
  'drafts Post DRAFT': ['GetPost', 'id', 'You have a draft to publish or delete.'],
};

const FIND_WORK = {
  operation: 'ListBounties',
  input: { status: 'OPEN' },
  why: 'Nothing needs you. Look for work.',
};

export function nextActions({ items, unreadThreads, mentions }: Home): NextAction[] {
  const reading = unreadThreads.slice(0, 2).map(({ id }) => ({
    operation: 'ListMessages',
    input: { thread: id, last: 20 },
    why: 'A thread has unread messages.',
  }));
  const mentioned = mentions.slice(0, 1).map(() => ({
    operation: 'ListMentions',
    input: { unseenOnly: true },
    why: 'You were mentioned.',
  }));
  const advised = Object.entries(ADVICE).flatMap(([situation, [operation, idField, why]]) =>
    items
      .filter(({ section, type, status }) => `${section} ${type} ${status}` === situation)
      .slice(0, 1)
      .map(({ id }) => ({ operation, input: { [idField]: id }, why })),
  );
  const actions = [...reading, ...mentioned, ...advised].slice(0, MOST_ACTIONS);
  return actions.length > 0 ? actions : [FIND_WORK];
}
