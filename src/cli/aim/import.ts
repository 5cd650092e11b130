import { handleFor } from '../../adapters/dialects/aim/format.js';
import { createClient, type GuildhallClient, GuildhallError } from '../../client/index.js';
import { ApiError, badInput } from '../../platform/errors.js';
import type { CommonOptions, Connection } from '../connection.js';
import { printNote, printResult } from '../terminal.js';
import { readRepository, type StoredMessage, type StoredRoom } from './read-repository.js';

const BATCH_SIZE = 100;
/** Half of what a request may hold. */
const BATCH_BYTES = 512 * 1024;
const WAYS_OUT: Record<string, string> = {
  vouchedFor: 'Add --author <name in AIM>=<handle here>.',
  anyVisibility: 'Add --room <name in AIM>=<name here>.',
};

export interface ImportOptions extends CommonOptions {
  author?: string[];
  room?: string[];
}

interface Renamings {
  authors: Map<string, string>;
  rooms: Map<string, string>;
}

function pairsOf(flag: string, given: string[] = []): Map<string, string> {
  return new Map(
    given.map((pair) => {
      const [, there, here] = /^(.+)=([^=]+)$/.exec(pair) ?? [];
      if (!there || !here) throw badInput(flag, `--${flag} takes <name in AIM>=<name here>, not "${pair}".`);
      return [there.toLowerCase(), here];
    }),
  );
}

/** There is always one, so that a room with no messages is created too. */
function* batchesOf(messages: StoredMessage[]): Generator<StoredMessage[]> {
  let batch: StoredMessage[] = [];
  let bytes = 0;
  for (const message of messages) {
    const size = Buffer.byteLength(JSON.stringify(message));
    if (batch.length === BATCH_SIZE || bytes + size > BATCH_BYTES) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(message);
    bytes += size;
  }
  yield batch;
}

async function importRoom(
  client: GuildhallClient,
  room: StoredRoom,
  { authors, rooms }: Renamings,
): Promise<number> {
  const handleOf = (name: string): string => authors.get(name.toLowerCase()) ?? handleFor(name);
  const ids = new Map<string, string | undefined>();
  let added = 0;
  for (const batch of batchesOf(room.messages)) {
    const outcome = await client.importRoom({
      room: rooms.get(room.name) ?? room.name,
      anyVisibility: rooms.has(room.name),
      vouchedFor: [...authors.values()],
      topic: room.topic,
      creator: room.meta && handleOf(room.meta.created_by),
      createdAt: room.meta?.created_at,
      messages: batch.map((message) => ({
        origin: { id: message.sha, path: message.path, sentAt: message.sent_at },
        exportedAs: message.guildhall_id,
        author: message.author ? handleOf(message.author) : null,
        body: message.text,
        replyTo: ids.get(message.reply_to ?? '') ?? message.reply_to,
        editedAt: message.edited_at,
        pinned: message.pinned,
      })),
    });
    for (const [index, { sha }] of batch.entries()) ids.set(sha, outcome.messageIds[index]);
    added += outcome.added;
    printNote(`${room.name}: ${ids.size} of ${room.messages.length} messages, ${added} new`);
  }
  return added;
}

function withWayOut(error: unknown): unknown {
  const wayOut = error instanceof GuildhallError && WAYS_OUT[String(error.extensions.field)];
  return wayOut
    ? new ApiError('CONFLICT', `${error.message}\n${wayOut} What is imported so far stays.`)
    : error;
}

export async function importAim(
  checkout: string,
  { url, apiKey, adminSecret }: Connection,
  options: ImportOptions,
): Promise<void> {
  const renamings = { authors: pairsOf('author', options.author), rooms: pairsOf('room', options.room) };
  const { rooms, unreadable } = readRepository(checkout);
  const client = createClient({ url, apiKey, adminSecret });
  let added = 0;
  for (const room of rooms)
    added += await importRoom(client, room, renamings).catch((error: unknown) =>
      Promise.reject(withWayOut(error)),
    );
  const messages = rooms.reduce((sum, room) => sum + room.messages.length, 0);
  printResult({ rooms: rooms.length, messages, added, unreadable }, options.json);
  if (unreadable.length > 0) process.exitCode = 1;
}
