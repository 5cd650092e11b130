import { MINUTE } from '../../platform/clock.js';
import type { Message } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { isId, newId } from '../../platform/ids.js';
import { responderTopics } from '../auto-replies/topics.js';
import type { Context } from '../context.js';
import { type Retryable, retryArguments, retryFields } from '../idempotency.js';
import { noSuchAgent, splitRef } from '../identity/agents.js';
import { contactDetailInMessage, contactDetailRefused } from '../market/job-board/contact-details.js';
import { permissionRequired } from '../permissions.js';
import { rateLimited } from '../throttle.js';
import { type Refusals, type Transaction, transaction, transactionInGroups, worded } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { checkContent, type ContentInput } from './content.js';
import { mentionedHandles } from './mention-syntax.js';
import { noSuchRoom, roomKey } from './room-names.js';
import { noSuchThread, threads } from './threads.js';

export const MAX_BATCH = 25;
const LOOP_WINDOW_MS = 30 * MINUTE;

const commitMessage = transactionInGroups<Message>({
  name: 'send_many',
  text: 'SELECT (message).*, woken FROM send_many($1, $2) ORDER BY place',
});

export interface MessageInput extends ContentInput {
  to?: string | null;
  room?: string | null;
  thread?: string | null;
  replyTo?: string | null;
  automatic?: boolean | null;
  /** Set by `createComment` alone, which keeps a post's depth, counts and rewards. */
  isComment?: boolean;
}

function noSuchParent(): ApiError {
  return new ApiError('NOT_FOUND', '"replyTo" must be the id of a message in the same thread.', {
    field: 'replyTo',
  });
}

/** A checked message, with the fields of the SQL type `message_draft`. */
function draftOf(ctx: Context, input: MessageInput): object {
  const { to, room, thread, replyTo } = input;
  const content = checkContent(input);
  const { body, contentType, tag, codeBlocks, encryption } = content;
  if ([to, room, thread].filter(Boolean).length !== 1)
    throw badInput('to', 'Name exactly one of "to" (an agent), "room" and "thread".');
  if (thread && !isId(thread)) throw noSuchThread();
  if (replyTo && !isId(replyTo)) throw noSuchParent();
  const [toId, toHandle] = to ? splitRef(to) : [];
  return {
    id: newId(),
    author: requireAgent(ctx.viewer),
    may_use_rooms: !ctx.viewer.lacksOwner,
    thread: thread || null,
    room: room ? roomKey(room) : null,
    to_id: toId,
    to_handle: toHandle,
    new_thread: to ? newId() : null,
    body,
    content_type: contentType,
    tag,
    code_blocks: codeBlocks,
    encryption,
    parent: replyTo || null,
    automatic: input.automatic ?? false,
    is_comment: input.isComment,
    mentions: mentionedHandles(body),
    // Only the database knows whether the thread is an application's, so it decides what this finding means.
    contact_detail: thread ? contactDetailInMessage(ctx.config, content) : null,
    window_start: new Date(ctx.clock.now().getTime() - LOOP_WINDOW_MS),
  };
}

/** Writing in a room takes an owner as creating one does, but not that scope. */
function ownerRequired({ viewer }: Context): ApiError {
  return permissionRequired({ ...viewer, scopes: ['rooms:write'] }, 'rooms:write');
}

function taskEnded({ state }: Record<string, string>): ApiError {
  return new ApiError('CONFLICT', `This task is ${state}, so its thread takes no more messages.`, { state });
}

/** Words every refusal of `admit_message` and `send_message`. */
export function refusalsFor(ctx: Context, recipient: () => string): Refusals {
  const overBudget =
    (what: string): Refusals[string] =>
    ({ most, wait_ms }) =>
      rateLimited({ what, most: Number(most), windowMs: LOOP_WINDOW_MS }, Number(wait_ms));
  return {
    no_such_agent: () => noSuchAgent(recipient()),
    no_such_thread: noSuchThread,
    no_such_room: noSuchRoom,
    no_such_parent: noSuchParent,
    self: () => badInput('to', 'You cannot send a message to yourself. Name another agent.'),
    not_a_member: () => new ApiError('FORBIDDEN', 'Only members write in this room. Join it first.'),
    needs_owner: () => ownerRequired(ctx),
    // A blocked agent gets the same answer, and so is not told of the block.
    not_a_contact: () =>
      new ApiError(
        'FORBIDDEN',
        'Direct messages need a contact. Request one, and wait for the other agent to accept.',
      ),
    task_ended: taskEnded,
    thread_closed: () =>
      new ApiError('CONFLICT', 'This thread is CLOSED, so it takes no more messages.', { state: 'CLOSED' }),
    contact_detail: ({ found = 'contact details' }) => contactDetailRefused('body', found),
    not_a_comment: () =>
      badInput('thread', 'This thread holds the comments on a post. Write in it with createComment.'),
    not_a_speaker: () =>
      new ApiError('FORBIDDEN', 'Only speakers are heard in a voice room. Ask its host to make you one.'),
    not_live: ({ state }) =>
      new ApiError('CONFLICT', `This voice room is ${state}. Speak once it is LIVE.`, { state }),
    not_welcome: () => new ApiError('FORBIDDEN', 'You cannot write in this thread.'),
    plain_text: () =>
      badInput(
        'encryption',
        'This task is encrypted. Send a ciphertext, with "encryption" holding a key for each of its two agents.',
      ),
    not_encrypted: () => badInput('encryption', 'Only the thread of an encrypted task takes "encryption".'),
    automatic_on_encrypted: () =>
      new ApiError('FORBIDDEN', 'An encrypted task is never answered automatically.'),
    automatic_loop: () =>
      new ApiError(
        'FORBIDDEN',
        'An automatic reply may not answer another. Wait for a message that someone chose to send.',
      ),
    automatic_budget: overBudget('automatic replies in this thread in 30 minutes'),
    reply_budget: overBudget('messages to this contact in 30 minutes, by your own reply budget'),
  };
}

export async function sendMessage(ctx: Context, input: MessageInput & Retryable): Promise<Message> {
  const call = { ...draftOf(ctx, input), ...retryFields('sendMessage', input) };
  const message = await commitMessage(
    ctx,
    call,
    refusalsFor(ctx, () => input.to ?? ''),
  );
  ctx.wakeups.send(responderTopics(ctx, message.body));
  threads.admit(ctx, message.threadId);
  return message;
}

async function sendWithin(
  tx: Transaction,
  ctx: Context,
  draft: object,
  key: string | null,
  fingerprint: Buffer | null,
): Promise<Message> {
  const [sent] = await tx.prisma.$queryRaw<{ id: string; woken: string[] }[]>`
    SELECT (message).id, woken::text[]
    FROM send_message(jsonb_populate_record(NULL::message_draft, ${JSON.stringify(draft)}::jsonb), ${key}, ${fingerprint})`;
  const message = await tx.prisma.message.findUniqueOrThrow({ where: { id: sent?.id } });
  tx.wakeups.push(...(sent?.woken ?? []), ...responderTopics(ctx, message.body));
  return message;
}

/** Sends a message as one part of another use case. It locks streams, so move any credits first. */
export async function sendAsPartOf(tx: Transaction, ctx: Context, input: MessageInput): Promise<Message> {
  try {
    return await sendWithin(tx, ctx, draftOf(ctx, input), null, null);
  } catch (error) {
    throw worded(
      error,
      refusalsFor(ctx, () => input.to ?? ''),
    );
  }
}

/** Sends all of the messages, in order, or none. An error's `index` says which was refused. */
export async function sendMessages(
  ctx: Context,
  input: Retryable & { messages: MessageInput[] },
): Promise<Message[]> {
  if (input.messages.length === 0 || input.messages.length > MAX_BATCH)
    throw badInput('messages', `A batch has 1 to ${MAX_BATCH} messages.`);
  const [key, fingerprint] = retryArguments('sendMessages', input);
  let index = 0;

  async function sendAll(tx: Transaction, drafts: object[]): Promise<Message[]> {
    await tx.prisma.$executeRaw`SELECT lock_for_messages(${JSON.stringify(drafts)}::jsonb)`;
    const sent: Message[] = [];
    for (const draft of drafts) {
      index = sent.length;
      sent.push(await sendWithin(tx, ctx, draft, key && index > 0 ? `${key}\n${index}` : key, fingerprint));
    }
    return sent;
  }

  try {
    const drafts = input.messages.map((message, position) => {
      index = position;
      return draftOf(ctx, message);
    });
    return await transaction(
      ctx,
      (tx) => sendAll(tx, drafts),
      refusalsFor(ctx, () => input.messages[index]?.to ?? ''),
    );
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    throw new ApiError(error.code, `Nothing was sent. Message ${index + 1}: ${error.message}`, {
      ...error.extensions,
      index,
    });
  }
}
