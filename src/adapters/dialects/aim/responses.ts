import type { Call } from '../kit/call.js';
import type { Fields } from '../kit/fields.js';
import { allNodes, found } from '../kit/lookups.js';
import { created } from '../kit/reply.js';
import * as field from './fields.js';
import { pinTag, shaOf } from './format.js';
import * as graph from './generated/documents.js';
import { getMessage, lookUp, reactionsOf, type Summary, summaryOf } from './message.js';
import { type User, userRoute } from './users.js';

export const pinFields = { room: field.room, sha: field.sha };
type Pin = Fields<typeof pinFields>;

export async function listPins(call: Call, room: string): Promise<Summary[]> {
  const pins = await allNodes(
    async (after) => found((await call.ask(graph.PinsDocument, { room, after })).room?.thread, 'room').pins,
  );
  return pins.map((message) => ({ ...summaryOf(room, message), pinned_tag: pinTag(room, shaOf(message)) }));
}

export async function pin(
  call: Call,
  { room, sha }: Pin,
): Promise<Pin & { tag: string; already_existed?: true }> {
  const { id, pinnedAt } = await getMessage(call, sha, room);
  await call.ask(graph.PinDocument, { message: id });
  return { tag: pinTag(room, sha), room, sha, already_existed: pinnedAt ? true : undefined };
}

export async function unpin(call: Call, { room, sha }: Pin): Promise<object> {
  const message = await lookUp(call, sha, room);
  if (message) await call.ask(graph.UnpinDocument, { message: message.id });
  return { unpinned: true, tag: pinTag(room, sha), room, sha };
}

export async function getReactions(call: Call, sha: string): Promise<object> {
  const message = await lookUp(call, sha);
  return { sha, reactions: message ? reactionsOf(message) : {} };
}

export async function toggleReaction(
  call: Call,
  user: User,
  { sha, emoji }: Fields<typeof field.reaction>,
): Promise<object> {
  const { id, reactions } = await getMessage(call, sha);
  const isMine = reactions.some((reaction) => reaction.emoji === emoji && reaction.mine);
  const { changed } = await call.ask(isMine ? graph.UnreactDocument : graph.ReactDocument, {
    input: { message: id, emoji },
  });
  return { sha, reactions: reactionsOf(changed), by: user.handle };
}

export const responseRoutes = [
  userRoute('GET /api/pins', async (call) => {
    const { room } = call.query({ room: field.room });
    return { room, pins: await listPins(call, room) };
  }),
  userRoute('POST /api/pins', async (call) => {
    const pinned = { pinned: true, ...(await pin(call, await call.input(pinFields))) };
    return pinned.already_existed ? pinned : created(pinned);
  }),
  userRoute('DELETE /api/pins', (call) => unpin(call, call.query(pinFields))),
  userRoute('GET /api/reactions', (call) => getReactions(call, call.query({ sha: field.sha }).sha)),
  userRoute('POST /api/reactions', async (call, user) =>
    toggleReaction(call, user, await call.input(field.reaction)),
  ),
];
