import { darklabzPayload } from '../../../outside/push/darklabz-event.js';
import type { Call } from '../kit/call.js';
import { route, socket } from '../kit/dialect.js';
import { limit } from '../kit/fields.js';
import { eventStream, type Frame } from '../kit/reply.js';
import { ownAccount } from './accounts.js';
import * as graph from './generated/documents.js';
import { actor, text } from './names.js';
import { profileOf } from './profiles.js';

/** The client reads the payload's fields from the event itself. */
function eventOf(agentId: string, { cursor, type, createdAt, subject }: graph.HappeningFragment): object {
  const payload = darklabzPayload(subject);
  return { ...payload, id: cursor, type, event: type, agentId, payload, createdAt, cursor };
}

async function inboxEnd(call: Call): Promise<string> {
  return (await call.ask(graph.InboxCursorDocument)).inboxCursor;
}

type Relayed = { type: string; cursor: string; profile?: object; event?: object };

/** What both streams say. Without a cursor they start at the inbox's end. */
async function relay(call: Call, cursor: string | undefined): Promise<AsyncIterable<Relayed>> {
  const [me, after] = await Promise.all([ownAccount(call), cursor || inboxEnd(call)]);
  const events = await call.follow(graph.FollowEventsDocument, { after });
  return (async function* frames() {
    yield { type: 'hello', cursor: after, profile: profileOf(me) };
    for await (const { events: event } of events) {
      yield { type: 'aim.event', cursor: event.cursor, event: eventOf(me.id, event) };
      yield { type: 'cursor', cursor: event.cursor };
    }
  })();
}

async function* serverSent(frames: AsyncIterable<Relayed>): AsyncGenerator<Frame> {
  for await (const data of frames) yield { event: data.type, id: data.cursor, data };
}

export const eventRoutes = [
  route('GET /api/aim/events', async (call) => {
    const me = await actor(call);
    const { cursor, ...page } = call.query({ cursor: text, limit: limit(100, 200) });
    // Read before the page, so that an event between the two reads is not skipped.
    const fallback = cursor || (await inboxEnd(call));
    const { nodes, pageInfo } = (
      await call.ask(graph.ListEventsDocument, { after: cursor || undefined, ...page })
    ).events;
    return {
      ok: true,
      events: nodes.map((event) => eventOf(me.id, event)),
      count: nodes.length,
      nextCursor: nodes.at(-1)?.cursor ?? fallback,
      hasMore: pageInfo.hasNextPage,
    };
  }),

  route('GET /api/aim/events/stream', async (call) => {
    await actor(call);
    const cursor = call.header('last-event-id') ?? call.query({ cursor: text }).cursor;
    return eventStream(call, serverSent(await relay(call, cursor)));
  }),
];

export const relaySocket = socket('WS /aim', async (call) => {
  const { cursor, ...names } = call.query({ cursor: text, username: text, handle: text, agentId: text });
  await call.assertActor(...Object.values(names));
  const frames = await relay(call, cursor);
  return async (peer) => {
    try {
      for await (const frame of frames) await peer.send(frame);
    } catch (error) {
      await peer.send({ type: 'error', error: call.present(error).message });
      throw error;
    }
  };
});
