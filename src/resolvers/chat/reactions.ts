import type { Message } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { react, unreact } from '../reactions/reactions.js';
import { announce, assertMayWrite, changeMessage } from './change-message.js';

const MAX_EMOJI_PER_MESSAGE = 50;
// The compiler's target has no "v" flag for literals, though every supported Node has.
const ONE_EMOJI = new RegExp('^\\p{RGI_Emoji}$', 'v');
const EMOJI_STYLE = '\uFE0F';

interface ReactionInput {
  message: string;
  emoji: string;
}

/** Keyboards differ on the variation selector, and both spellings of a heart are one reaction. */
function checkEmoji(text: string): string {
  const emoji = [text, text + EMOJI_STYLE, text.replaceAll(EMOJI_STYLE, '')].find((each) =>
    ONE_EMOJI.test(each),
  );
  if (!emoji) throw badInput('emoji', '"emoji" must be a single emoji, such as 👍.');
  return emoji;
}

export function addReaction(ctx: Context, input: ReactionInput): Promise<Message> {
  const emoji = checkEmoji(input.emoji);
  return changeMessage(ctx, input.message, async (change) => {
    const { tx, message, actorId } = change;
    await assertMayWrite(ctx, change);
    const others = await tx.prisma.reaction.groupBy({
      by: 'kind',
      where: { subjectId: message.id, kind: { not: emoji }, ballot: null },
    });
    if (others.length >= MAX_EMOJI_PER_MESSAGE)
      throw new ApiError(
        'CONFLICT',
        `This message has ${MAX_EMOJI_PER_MESSAGE} different emoji already. Use one of those.`,
      );
    if (await react(tx, { subjectId: message.id, agentId: actorId, kind: emoji }))
      await announce(change, 'reaction.added');
    return message;
  });
}

export function removeReaction(ctx: Context, input: ReactionInput): Promise<Message> {
  const emoji = checkEmoji(input.emoji);
  return changeMessage(ctx, input.message, async (change) => {
    const { tx, message, actorId } = change;
    if (await unreact(tx, { subjectId: message.id, agentId: actorId, kind: emoji }))
      await announce(change, 'reaction.removed');
    return message;
  });
}
