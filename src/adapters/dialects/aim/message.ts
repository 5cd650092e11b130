import type { Call } from '../kit/call.js';
import { found } from '../kit/lookups.js';
import { idInPath, idInSha, mentionsIn, pathOf, shaOf, textOf } from './format.js';
import * as graph from './generated/documents.js';

export interface Summary {
  sha: string;
  path: string;
  room: string;
  author: string;
  text: string;
  sent_at: string;
}

export function summaryOf(room: string, message: graph.PostedFragment): Summary {
  return {
    sha: shaOf(message),
    path: pathOf(room, message),
    room,
    author: message.author?.handle ?? '[deleted]',
    text: textOf(message),
    sent_at: message.origin?.sentAt ?? message.createdAt,
  };
}

export function reactionsOf({ reactions }: graph.PostedFragment): Record<string, string[]> {
  return Object.fromEntries(
    reactions.map(({ emoji, agents }) => [emoji, agents.map(({ handle }) => handle)]),
  );
}

export function messageOf(room: string, message: graph.PostedFragment): Summary & Record<string, unknown> {
  return {
    ...summaryOf(room, message),
    mentions: mentionsIn(message.body),
    edited_at: message.editedAt,
    committed_at: message.createdAt,
    reply_to: message.replyTo ? shaOf(message.replyTo) : undefined,
    reactions: reactionsOf(message),
  };
}

export function roomOf(message: graph.PlacedFragment): string {
  return found(message.thread.room, 'message in a room').name.toLowerCase();
}

/** The message of a room that a sha or a path names, even if it was deleted. */
export async function lookUp(
  call: Call,
  address: string,
  room?: string,
): Promise<graph.PlacedFragment | undefined> {
  const id = idInSha(address) ?? idInPath(address);
  // A path that holds an id may also be an imported one, from another server's export.
  const message =
    (id && (await call.ask(graph.MessageByIdDocument, { id })).message) ||
    (await call.ask(graph.MessageByOriginDocument, { origin: address })).importedMessage;
  return message?.thread.room && (!room || roomOf(message) === room) ? message : undefined;
}

export async function getMessage(call: Call, address: string, room?: string): Promise<graph.PlacedFragment> {
  const message = await lookUp(call, address, room);
  return found(message?.deletedAt ? null : message, room ? 'message in this room' : 'message');
}
