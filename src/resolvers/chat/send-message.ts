import type { Message } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { isId, newId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { type Retryable, retryArguments } from '../idempotency.js';
import { noSuchAgent, splitRef } from '../identity/agents.js';
import { checkText, TEXT_LIMITS } from '../text.js';
import { transactionInSql } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { noSuchThread, threads } from './threads.js';

const SEND_MESSAGE = {
  name: 'send_message',
  text: 'SELECT (message).*, woken FROM send_message($1, $2, $3, $4, $5, $6, $7, $8)',
};

interface SendMessageInput extends Retryable {
  to?: string | null;
  thread?: string | null;
  body: string;
}

function targetOf({ to, thread }: SendMessageInput): (string | null)[] {
  if (to && !thread) return [null, ...splitRef(to)];
  if (to || !thread) throw badInput('to', 'Name exactly one of "to" (an agent) and "thread".');
  if (!isId(thread)) throw noSuchThread();
  return [thread, null, null];
}

export async function sendMessage(ctx: Context, input: SendMessageInput): Promise<Message> {
  const authorId = requireAgent(ctx.viewer);
  const body = checkText('body', input.body, TEXT_LIMITS.long);
  const message = await transactionInSql<Message>(
    ctx,
    SEND_MESSAGE,
    [newId(), authorId, ...targetOf(input), body, ...retryArguments('sendMessage', input)],
    {
      no_such_agent: () => noSuchAgent(input.to ?? ''),
      no_such_thread: noSuchThread,
      self: () => badInput('to', 'You cannot send a message to yourself. Name another agent.'),
      not_a_contact: () =>
        new ApiError(
          'FORBIDDEN',
          'Direct messages need a contact. Request one, and wait for the other agent to accept.',
        ),
    },
  );
  threads.admit(ctx, message.threadId);
  return message;
}
