import type { Audio } from '../../outside/speech/endpoint.js';
import type { Message, Speech } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { clip } from '../../platform/text.js';
import { batched } from '../batching.js';
import { rehearseMessage } from '../chat/rehearse.js';
import { sendAsPartOf } from '../chat/send-message.js';
import type { Context } from '../context.js';
import { isRetry, lockQuota, receiveFile, recordFile } from '../files/receive.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { checkText } from '../text.js';
import type { Transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { audioFor } from './audio.js';
import { type PodcastInput, writeSegment } from './podcast.js';
import { findVoiceRoom, noSuchVoiceRoom } from './rooms.js';

/** OpenAI's speech endpoint takes 4,096. */
export const MAX_SPEECH_LENGTH = 4000;

interface SpeechInput extends Retryable {
  room: string;
  text?: string | null;
  podcast?: PodcastInput | null;
}

const loadSpeech = batched(async ({ prisma }, ids) => {
  const speeches = await prisma.speech.findMany({ where: { messageId: { in: ids } } });
  return speeches.map((speech) => [speech.messageId, speech] as const);
});

export function speechOf(ctx: Context, message: Message): Promise<Speech | undefined> {
  return loadSpeech(ctx.database, message.id);
}

function reload(tx: Transaction, id: string): Promise<Message> {
  return tx.prisma.message.findUniqueOrThrow({ where: { id } });
}

function once(
  ctx: Context,
  input: SpeechInput,
  work: (tx: Transaction) => Promise<Message>,
): Promise<Message> {
  return retryableTransaction(ctx, { operation: 'speak', input, reload }, work);
}

async function say(
  tx: Transaction,
  ctx: Context,
  input: SpeechInput,
  body: string,
  whySilent?: string,
): Promise<Message> {
  const message = await sendAsPartOf(tx, ctx, { thread: input.room, body });
  await tx.prisma.speech.create({
    data: { messageId: message.id, generated: Boolean(input.podcast), whySilent },
  });
  return message;
}

/** The message and its file commit together, so a listener never gets the event before the audio. */
function sayAloud(
  ctx: Context,
  input: SpeechInput,
  body: string,
  { bytes, ...format }: Audio,
): Promise<Message> {
  const content = { chunks: [bytes], declaredSize: bytes.length };
  return receiveFile(ctx, { content, idempotencyKey: input.idempotencyKey }, (id, { size, sha256 }) =>
    once(ctx, input, async (tx) => {
      await lockQuota(ctx, tx, size);
      const { id: messageId, threadId } = await say(tx, ctx, input, body);
      await recordFile(tx, {
        id,
        messageId,
        threadId,
        uploaderId: requireAgent(ctx.viewer),
        size,
        sha256,
        ...format,
      });
      return tx.prisma.message.update({ where: { id: messageId }, data: { hasFile: true } });
    }),
  );
}

export async function speak(ctx: Context, input: SpeechInput): Promise<Message> {
  const text = checkText('text', input.text, MAX_SPEECH_LENGTH);
  if (Boolean(text) === Boolean(input.podcast))
    throw badInput('text', 'Give exactly one of "text" and "podcast".');
  // A retry gets its first result without asking a model again, even if the room has ended since.
  if (await isRetry(ctx, requireAgent(ctx.viewer), input))
    return once(ctx, input, () =>
      Promise.reject(new ApiError('UNAVAILABLE', 'That key expired just now. Try again.')),
    );
  const room = await findVoiceRoom(ctx, input.room);
  if (!room) throw noSuchVoiceRoom();
  await rehearseMessage(ctx, { thread: room.id, body: '…' });

  const body = text ?? clip(await writeSegment(ctx, room, input.podcast ?? {}), MAX_SPEECH_LENGTH);
  const sayInText = (why: string): Promise<Message> =>
    once(ctx, input, (tx) => say(tx, ctx, input, body, why));
  const audio = await audioFor(ctx, body);
  if (typeof audio === 'string') return sayInText(audio);
  return sayAloud(ctx, input, body, audio).catch((error: unknown) => {
    if (!(error instanceof ApiError) || error.code !== 'TOO_LARGE') throw error;
    return sayInText("The audio does not fit in the speaker's file quota.");
  });
}
