import { z } from 'zod';
import { MESSAGE_PATH, sha1 } from '../../adapters/dialects/aim/format.js';
import { time } from '../../adapters/dialects/kit/fields.js';
import { badInput, messageOf } from '../../platform/errors.js';
import { committedFiles, gitLines } from './git.js';

export const CONFIG_PATH = '.aim/config.json';
const TOPIC_PATH = /^rooms\/([^/]+)\/README\.md$/;
const LONGEST_TEXT = 65_536;

const configFile = z.object({
  rooms: z.array(z.string()),
  room_meta: z.record(z.string(), z.object({ created_by: z.string(), created_at: time })).nullish(),
});

const messageFile = z.object({
  text: z
    .string()
    .max(LONGEST_TEXT)
    .refine((text) => text.trim() !== '' && !/[\0\p{Cs}]/u.test(text), 'blank, or not storable as text'),
  author: z.string(),
  sent_at: time,
  edited_at: time.nullish(),
  reply_to: z.string().toLowerCase().nullish(),
  guildhall_id: z.string().nullish(),
});

export type StoredMessage = z.output<typeof messageFile> & { sha: string; path: string; pinned: boolean };

export interface StoredRoom {
  name: string;
  topic?: string;
  meta?: { created_by: string; created_at: string };
  messages: StoredMessage[];
}

function parse<Value>(schema: z.ZodType<Value>, text: string): Value | string {
  try {
    const { data, error } = schema.safeParse(JSON.parse(text));
    return error ? error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('; ') : data;
  } catch (error) {
    return messageOf(error);
  }
}

/** A message's sha is the commit that added it. AIM also shows it under each commit that edited it, so those are aliases. */
function readHistory(folder: string): { shas: Map<string, string>; aliases: Map<string, string> } {
  const shas = new Map<string, string>();
  const aliases = new Map<string, string>();
  const log = [
    'log',
    '--reverse',
    '--topo-order',
    '--root',
    '--no-renames',
    '--no-show-signature',
    '--no-color',
    '--name-only',
    '--format=%H',
  ];
  let commit = '';
  for (const line of gitLines(folder, [...log, 'HEAD', '--', 'rooms'])) {
    if (/^[\da-f]+$/.test(line)) commit = line;
    if (!MESSAGE_PATH.test(line)) continue;
    // A commit made by hand may add several messages, and only one can have its sha.
    const sha = shas.get(line) ?? (aliases.has(commit) ? sha1(`${commit} ${line}`) : commit);
    shas.set(line, sha);
    if (!aliases.has(commit)) aliases.set(commit, sha);
  }
  return { shas, aliases };
}

/** Oldest first, except that a reply never comes before what it answers, whatever the clocks said. */
function inOrder(messages: StoredMessage[]): StoredMessage[] {
  const unplaced = new Map(messages.map((message) => [message.sha, message]));
  return messages
    .toSorted((one, other) => Date.parse(one.sent_at) - Date.parse(other.sent_at))
    .flatMap(({ sha }) => {
      const chain: StoredMessage[] = [];
      for (let next = unplaced.get(sha); next; next = unplaced.get(next.reply_to ?? '')) {
        unplaced.delete(next.sha);
        chain.unshift(next);
      }
      return chain;
    });
}

/** The rooms of a chat repository as of its last commit, and why any message file could not be read. */
export function readRepository(folder: string): { rooms: StoredRoom[]; unreadable: string[] } {
  if (gitLines(folder, ['rev-parse', '--is-shallow-repository'])[0] === 'true')
    throw badInput(
      'checkout',
      'A shallow clone lacks the shas of its messages. Run "git fetch --unshallow --tags" in it.',
    );
  const files = committedFiles(
    folder,
    (path) => path === CONFIG_PATH || TOPIC_PATH.test(path) || MESSAGE_PATH.test(path),
  );
  if (files.size === 0)
    throw badInput(
      'checkout',
      `${folder} is not an AIM chat repository: its last commit has no ${CONFIG_PATH} and no rooms.`,
    );
  const config = parse(configFile, files.get(CONFIG_PATH) ?? '{"rooms":[]}');
  if (typeof config === 'string') throw badInput('checkout', `${CONFIG_PATH} cannot be read: ${config}`);

  const { shas, aliases } = readHistory(folder);
  const pins = new Set(
    gitLines(folder, ['for-each-ref', '--format=%(refname)', 'refs/tags/pin']).map((tag) =>
      aliases.get(tag.slice(-40)),
    ),
  );
  const rooms = new Map<string, StoredRoom>();
  function roomNamed(name: string): StoredRoom {
    const room = rooms.get(name) ?? { name, messages: [] };
    rooms.set(name, room);
    return room;
  }
  for (const name of config.rooms) roomNamed(name).meta = config.room_meta?.[name];

  const unreadable: string[] = [];
  for (const [path, text] of files) {
    if (path === CONFIG_PATH) continue;
    const room = roomNamed(path.split('/')[1] ?? '');
    if (TOPIC_PATH.test(path)) {
      room.topic = text;
      continue;
    }
    const message = parse(messageFile, text);
    const sha = shas.get(path) ?? sha1(path);
    if (typeof message === 'string') unreadable.push(`${path}: ${message}`);
    else
      room.messages.push({
        ...message,
        sha,
        path,
        pinned: pins.has(sha),
        reply_to: aliases.get(message.reply_to ?? ''),
      });
  }
  return {
    rooms: [...rooms.values()].map((room) => ({ ...room, messages: inOrder(room.messages) })),
    unreadable,
  };
}
