import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { WebSocket } from 'ws';
import { encodeCursor } from '../../src/platform/streams/cursor.js';
import { closedLoop } from '../support/closed-loop.js';
import { messageSender } from '../support/messages.js';
import { type SeededAgent, seedSoloRooms } from '../support/seed.js';
import { PATIENCE_MS } from '../support/servers.js';
import type { Workload } from '../support/workload.js';

const SOCKETS = 5000;
const ROOMS = 500;
const MOST_MISSED = 5;
const WRITERS = 32;
const MOST_DIALS = 5;

const RESUME = `subscription ($thread: ID!, $after: String) {
  threadEvents(thread: $thread, after: $after) { seq subject { ... on Message { id body author { handle } } } }
}`;

interface Room {
  agent: SeededAgent;
  thread: string;
  /** Its messages as a subscriber should get them. */
  history: object[];
}

/** A socket that resumes a room, and holds each event to the room's history. */
class Returner {
  #socket: WebSocket;
  readonly #progress = new EventEmitter();
  readonly #events: unknown[] = [];
  #fault: unknown;

  constructor(
    url: string,
    private readonly room: Room,
    private readonly after: number,
  ) {
    this.#socket = this.#dial(url, 1);
  }

  #dial(url: string, attempt: number): WebSocket {
    const { room, after } = this;
    let wasOpen = false;
    const socket = new WebSocket(`${url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
    const variables = { thread: room.thread, after: encodeCursor(room.thread, after) };
    const send = (frame: object): void => socket.send(JSON.stringify(frame));
    socket.on('open', () =>
      send({ type: 'connection_init', payload: { authorization: `Bearer ${room.agent.apiKey}` } }),
    );
    socket.on('message', (frame) => {
      const { type, payload } = JSON.parse(String(frame)) as { type: string; payload: unknown };
      if (type === 'connection_ack')
        send({ id: '1', type: 'subscribe', payload: { query: RESUME, variables } });
      else this.#events.push(payload);
      this.#progress.emit('change');
    });
    const fail = (fault: unknown): void => {
      this.#fault ??= fault;
      this.#progress.emit('change');
    };
    socket.on('open', () => (wasOpen = true)).on('error', () => {});
    socket.on('close', (code) => {
      // The kernel resets connections that overflow its queue, and a real client dials again.
      if (!wasOpen && !this.#fault && attempt < MOST_DIALS) this.#socket = this.#dial(url, attempt + 1);
      else fail(new Error(`A socket was closed with ${code} on dial ${attempt}`));
    });
    return socket;
  }

  /** Waits until it has all that the room holds now. Throws after any gap, repeat or difference. */
  async catchUp(): Promise<void> {
    const expected = this.room.history.slice(this.after).map((threadEvents) => ({ data: { threadEvents } }));
    while (!this.#fault && this.#events.length < expected.length)
      await once(this.#progress, 'change', { signal: AbortSignal.timeout(3 * PATIENCE_MS) });
    if (this.#fault) throw this.#fault;
    assert.deepEqual(this.#events, expected);
  }

  drop(): void {
    this.#fault ??= new Error('The socket was dropped');
    this.#socket.terminate();
  }
}

/** A round lasts as long as its storm. The peer is the same server with the same writers, in quiet. */
export const reconnectStorm: Workload = {
  name: 'reconnect-storm',
  title: `${WRITERS} writers while ${SOCKETS} sockets resume ${ROOMS} rooms, each up to ${MOST_MISSED} events behind`,
  unit: 'messages',
  peers: [{ name: 'plain' }],
  timing: { rounds: 3 },

  async prepare(stage) {
    const sender = messageSender(stage);
    const seeded = await seedSoloRooms(stage.database, ROOMS + WRITERS);
    const rooms = seeded.map(({ agent, thread }): Room => ({ agent, thread, history: [] }));
    const writersRooms = rooms.splice(ROOMS);

    async function say({ agent, thread, history }: Room): Promise<void> {
      const message = await sender.send(agent, thread);
      history.push({ seq: history.length + 1, subject: { ...message, author: { handle: agent.handle } } });
    }
    async function sayInEveryRoom(): Promise<void> {
      for (let first = 0; first < ROOMS; first += WRITERS)
        await Promise.all(rooms.slice(first, first + WRITERS).map(say));
    }
    const write = (lane: number): Promise<void> => say(writersRooms[lane] as Room);
    for (let count = 0; count < MOST_MISSED; count++) await sayInEveryRoom();
    if (stage.name === 'plain')
      return { run: (deadline) => closedLoop(WRITERS, deadline, write), verify: sender.verify };

    let returners: Returner[] = [];
    const dropAll = (): void => returners.forEach((returner) => returner.drop());
    stage.shutdown.add(dropAll);
    const seconds: string[] = [];

    async function storm(): Promise<void> {
      const started = performance.now();
      dropAll();
      returners = Array.from({ length: SOCKETS }, (_, index) => {
        const after = Math.floor(index / ROOMS) % MOST_MISSED;
        return new Returner(stage.url, rooms[index % ROOMS] as Room, after);
      });
      await Promise.all(returners.map((returner) => returner.catchUp()));
      seconds.push(((performance.now() - started) / 1000).toFixed(1));
    }

    return {
      async run() {
        let [isOver, written] = [false, 0];
        async function keepWriting(lane: number): Promise<void> {
          for (; ; written++) {
            if (isOver) return;
            await write(lane);
          }
        }
        await Promise.all([
          storm().finally(() => (isOver = true)),
          ...writersRooms.map((_, lane) => keepWriting(lane)),
        ]);
        return written;
      },
      async verify() {
        await sayInEveryRoom();
        await Promise.all(returners.map((returner) => returner.catchUp()));
        await sender.verify();
        return `every socket got just what it had missed, and went on live; the storms took ${seconds.join(', ')} s`;
      },
    };
  },
};
