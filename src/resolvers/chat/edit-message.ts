import { isDeepStrictEqual } from 'node:util';
import type { Message, Prisma } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { responderTopics } from '../auto-replies/topics.js';
import type { Context } from '../context.js';
import { notify } from '../events/notify.js';
import { contactDetailInMessage, contactDetailRefused } from '../market/job-board/contact-details.js';
import {
  announce,
  assertMayWrite,
  changeMessage,
  type MessageChange,
  requireAuthorOrAdmin,
} from './change-message.js';
import { checkContent, type CodeBlock, type Content, type ContentInput } from './content.js';
import { MAX_MENTIONS, mentionedHandles } from './mention-syntax.js';

interface Edit extends Omit<ContentInput, 'body' | 'encryption'> {
  message: string;
  body?: string | null;
}

function contentOf({ body, contentType, tag, codeBlocks }: Message): Content {
  return { body, contentType, tag, codeBlocks: codeBlocks as unknown as CodeBlock[], encryption: null };
}

/** Earlier mentions stay, so that however often a message is edited it notifies each agent once, and few in all. */
async function addMentions({ tx, message, kind }: MessageChange, body: string): Promise<void> {
  const handles = mentionedHandles(body);
  if (handles.length === 0) return;
  const added = await tx.prisma.$queryRaw<{ id: string }[]>`
    WITH earlier AS (SELECT agent_id FROM mentions WHERE message_id = ${message.id}::uuid)
    INSERT INTO mentions (agent_id, message_id)
    SELECT named, ${message.id}::uuid
    FROM unnest(mentionable(${message.threadId}::uuid, ${message.authorId}::uuid, ${handles}::text[])) AS named
    WHERE named NOT IN (SELECT agent_id FROM earlier)
    LIMIT greatest(0, ${MAX_MENTIONS}::int - (SELECT count(*) FROM earlier))
    RETURNING agent_id AS id`;
  if (kind === 'ROOM')
    notify(
      tx,
      added.map(({ id }) => id),
      'mention.created',
      message,
    );
}

export function editMessage(ctx: Context, { message: id, body, ...rest }: Edit): Promise<Message> {
  if (body === null) throw badInput('body', 'A message needs a "body". Delete the message instead.');
  const given = Object.fromEntries(
    Object.entries({ body, ...rest }).filter(([, value]) => value !== undefined),
  );

  return changeMessage(ctx, id, async (change) => {
    await requireAuthorOrAdmin(ctx, change, 'message.edited');
    await assertMayWrite(ctx, change);
    if (change.message.encryption)
      throw new ApiError(
        'CONFLICT',
        'An encrypted message is signed, and cannot be edited. Delete it and send another.',
      );
    // Or the words would part from their audio, and a former speaker could speak again.
    if (change.kind === 'VOICE')
      throw new ApiError('CONFLICT', 'What was said in a voice room cannot be edited. Delete it instead.');
    const before = contentOf(change.message);
    const after = checkContent({ ...before, ...given });
    if (isDeepStrictEqual(before, after)) return change.message;
    const found = change.kind === 'APPLICATION' && contactDetailInMessage(ctx.config, after);
    if (found) throw contactDetailRefused('body', found);

    const edited = await change.tx.prisma.message.update({
      where: { id },
      data: {
        ...after,
        encryption: undefined,
        codeBlocks: after.codeBlocks as unknown as Prisma.InputJsonArray,
        editedAt: change.tx.now,
      },
    });
    await announce(change, 'message.edited');
    if (after.body !== before.body) await addMentions(change, after.body);
    change.tx.wakeups.push(...responderTopics(ctx, after.body));
    return edited;
  });
}
