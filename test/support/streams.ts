import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import type { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, vi } from 'vitest';
import WebSocket from 'ws';
import { SendMessageDocument } from '../../src/client/generated/operations.js';
import { connect } from '../../src/platform/database/connection.js';
import type { Actor, Transport } from './actor.js';
import type { World } from './world.js';

/** For state that announces no change. */
export function eventually<Value>(read: () => Value) {
  return expect.poll(read, { timeout: 20_000, interval: 10 });
}

export function range(from: number, count: number) {
  return Array.from({ length: count }, (_, index) => from + index);
}

export async function say(author: Actor, thread: string, body = 'hello') {
  return (await author.run(SendMessageDocument, { input: { thread, body } })).sendMessage;
}

/** Takes a lock in a session of its own, and keeps it until `release`. */
export async function holdLock(world: World, statement: string, values?: unknown[]) {
  const session = await connect(world.databaseUrl);
  onTestFinished(() => session.end());
  await session.query('BEGIN');
  await session.query(statement, values);
  const waiting =
    "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";
  return {
    waitedFor: () => eventually(async () => (await world.sql(waiting)).length).toBeGreaterThan(0),
    release: () => session.query('COMMIT'),
  };
}

/** Counts the wake-up listeners that the world's first node adds and removes from now on. */
export function watchListeners({ server }: World) {
  const { wakeups } = server.services;
  const listen = wakeups.listen.bind(wakeups);
  const open = new Set<object>();
  const spy = vi.spyOn(wakeups, 'listen').mockImplementation((topic, listener) => {
    const stop = listen(topic, listener);
    open.add(stop);
    return () => {
      open.delete(stop);
      stop();
    };
  });
  onTestFinished(() => spy.mockRestore());
  return { open: () => open.size, added: () => spy.mock.calls.length };
}

/** A subscriber at the first node that reads nothing until `resume`, which stock clients cannot be made to do. */
export async function stalledSubscriber(
  world: World,
  { headers }: Actor,
  query: string,
  transport: Transport,
) {
  const url = `${world.url}/graphql`;
  const accepted = once(world.server.http, 'connection') as Promise<[Socket]>;
  const results: { data: Record<string, { seq: number }> }[] = [];

  async function overWebSocket() {
    const client = new WebSocket(url.replace('http', 'ws'), 'graphql-transport-ws');
    await once(client, 'open');
    client.send(JSON.stringify({ type: 'connection_init', payload: headers }));
    await once(client, 'message');
    client.send(JSON.stringify({ id: '1', type: 'subscribe', payload: { query } }));
    client.on('message', (frame) => results.push(JSON.parse(String(frame)).payload)).pause();
    return { resume: () => client.resume(), drop: () => client.terminate() };
  }

  function overSse() {
    const client = request(`${url}?query=${encodeURIComponent(query)}`, {
      agent: false,
      headers: { ...headers, accept: 'text/event-stream' },
    });
    const answered = new Promise<IncomingMessage>((resolve) => client.on('response', resolve));
    client.on('error', () => {}).end();
    const resume = async () =>
      createInterface(await answered)
        .on('error', () => {})
        .on('line', (line) => line.startsWith('data: ') && results.push(JSON.parse(line.slice(6))));
    return { resume, drop: () => void client.destroy() };
  }

  const client = transport === 'ws' ? await overWebSocket() : overSse();
  onTestFinished(client.drop);
  const [serverSocket] = await accepted;
  return { ...client, results, serverSocket };
}
