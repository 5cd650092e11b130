import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { mentionsIn, pathOf, pinTag, ROOM_NAME, sha1, textOf } from '../../adapters/dialects/aim/format.js';
import { allNodes } from '../../adapters/dialects/kit/lookups.js';
import type { PortableMessageFragment, RoomDetailsFragment } from '../../client/generated/operations.js';
import { createClient, type GuildhallClient } from '../../client/index.js';
import { badInput } from '../../platform/errors.js';
import type { CommonOptions, Connection } from '../connection.js';
import { printNote, printResult } from '../terminal.js';
import { type Commit, type History, startHistory } from './history.js';
import { CONFIG_PATH } from './read-repository.js';

const PAGE_SIZE = 200;
const SYSTEM = 'AIM';

type Room = RoomDetailsFragment & { slug: string; messages: PortableMessageFragment[] };

/** AIM's names are narrower. Digits keep two names apart that would become the same. */
function slugOf(name: string): string {
  const lower = name.toLowerCase();
  if (ROOM_NAME.test(lower)) return lower;
  return `${
    lower
      .match(/[a-z\d]+/g)
      ?.join('-')
      .slice(0, 25) ?? 'room'
  }-${sha1(lower).slice(0, 6)}`;
}

function jsonFile(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** In AIM everyone reads every room, so those that take joining are left out. */
async function readRooms(client: GuildhallClient): Promise<Room[]> {
  const rooms: Room[] = [];
  for (const { name, visibility } of await allNodes(
    (after) => client.listRooms({ first: PAGE_SIZE, after }),
    Infinity,
  )) {
    if (visibility !== 'PUBLIC' && visibility !== 'INTERNAL') {
      printNote(`${name}: left out, because it is ${visibility}`);
      continue;
    }
    const messages = await allNodes(
      (after) => client.exportRoom({ room: name, first: PAGE_SIZE, after }),
      Infinity,
    );
    rooms.push({ ...(await client.getRoom({ name })), slug: slugOf(name), messages });
    printNote(`${name}: ${messages.length} messages`);
  }
  return rooms;
}

function commitOf(room: string, message: PortableMessageFragment, replyTo: string | undefined): Commit {
  const text = textOf(message);
  const mentions = mentionsIn(message.body);
  const sentAt = message.origin?.sentAt ?? message.createdAt;
  const preview = [...text.replace(/\s+/g, ' ')].slice(0, 50).join('');
  const trailers = [
    mentions.length > 0 && `Mention: @${mentions.join(' @')}\n`,
    replyTo && `Reply-To: ${replyTo}\n`,
  ].filter(Boolean);
  return {
    author: message.author?.handle ?? SYSTEM,
    at: message.createdAt,
    subject: `${replyTo ? 're' : 'msg'}(${room}): ${preview}\n${trailers.length > 0 ? '\n' : ''}${trailers.join('')}`,
    path: pathOf(room, message).replace(/^rooms\/[^/]+/, `rooms/${room}`),
    content: jsonFile({
      text,
      author: message.author?.handle ?? '',
      mentions,
      sent_at: sentAt,
      edited_at: message.editedAt ?? undefined,
      reply_to: replyTo,
      guildhall_id: message.id,
    }),
  };
}

async function writeRooms(history: History, rooms: Room[]): Promise<void> {
  for (const { slug, topic, creator, createdAt } of rooms) {
    const author = creator?.handle ?? SYSTEM;
    if (topic)
      await history.commit({
        author,
        at: createdAt,
        subject: `topic(${slug}): updated by ${author}\n`,
        path: `rooms/${slug}/README.md`,
        content: topic,
      });
  }
  const shas = new Map<string, string>();
  const timeline = rooms
    .flatMap(({ slug, messages }) => messages.map((message) => ({ slug, message })))
    .toSorted((one, other) => Date.parse(one.message.createdAt) - Date.parse(other.message.createdAt));
  for (const { slug, message } of timeline) {
    const sha = await history.commit(commitOf(slug, message, shas.get(message.replyToId ?? '')));
    shas.set(message.id, sha);
    if (message.pinnedAt) history.tag(pinTag(slug, sha), sha);
  }
}

export async function exportAim(
  folder: string,
  { url, apiKey }: Connection,
  options: CommonOptions,
): Promise<void> {
  if (existsSync(folder) && readdirSync(folder).length > 0)
    throw badInput('folder', `${folder} is not empty. Name a new folder.`);
  const client = createClient({ url, apiKey });
  // Without a key, the export would silently hold only the public rooms.
  await client.getMe();
  const [server, rooms] = [await client.getServer(), await readRooms(client)];
  const meta = rooms.flatMap(({ slug, creator, createdAt }) =>
    creator ? [[slug, { created_by: creator.handle, created_at: createdAt }]] : [],
  );
  const config = {
    server_name: server.name,
    rooms: rooms.map(({ slug }) => slug),
    room_meta: Object.fromEntries(meta),
    version: 1,
    motd: server.motd ?? undefined,
  };

  mkdirSync(folder, { recursive: true });
  const history = startHistory(folder);
  await writeRooms(history, rooms);
  await history.commit({
    author: SYSTEM,
    at: new Date().toISOString(),
    subject: 'chore: export from Guildhall\n',
    path: CONFIG_PATH,
    content: jsonFile(config),
  });
  await history.finish();
  printResult(
    { folder, rooms: rooms.length, messages: rooms.reduce((sum, room) => sum + room.messages.length, 0) },
    options.json,
  );
}
