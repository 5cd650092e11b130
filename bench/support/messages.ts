import assert from 'node:assert/strict';
import { httpClient } from './http-client.js';
import type { SeededAgent } from './seed.js';
import type { Stage } from './workload.js';

const SEND = 'mutation ($input: SendMessageInput!) { sendMessage(input: $input) { id } }';

export function follow(authorFields = ['handle']): string {
  const message = `id body author { ${authorFields.join(' ')} }`;
  return `subscription ($thread: ID!) {
    threadEvents(thread: $thread) { cursor seq type subject { ... on Message { ${message} } } }
  }`;
}

export interface Sender {
  send(author: SeededAgent, thread: string): Promise<{ id: string; body: string }>;
  /** Throws unless the stored messages are exactly those that were acknowledged, each with its event. */
  verify(): Promise<void>;
}

/** One way to send a message. Returns its id. */
export type Door = (apiKey: string, input: { thread: string; body: string }) => Promise<string>;

export function graphqlDoor(stage: Stage, document = SEND): Door {
  const post = httpClient(stage);
  return async (apiKey, input) =>
    (await post<{ sendMessage: { id: string } }>(apiKey, document, { input })).sendMessage.id;
}

/** Sends messages of 100 characters, and remembers them. */
export function messageSender(stage: Stage, door = graphqlDoor(stage)): Sender {
  const sent = new Map<string, string>();
  return {
    async send({ apiKey }, thread) {
      const body = `Message ${sent.size + 1} `.padEnd(100, '.');
      const id = await door(apiKey, { thread, body });
      sent.set(id, body);
      return { id, body };
    },
    async verify() {
      const { rows } = await stage.database.query<[string, string]>({
        text: 'SELECT m.id, m.body FROM messages m JOIN events e ON (e.stream_id, e.seq, e.subject_id) = (m.thread_id, m.seq, m.id)',
        rowMode: 'array',
      });
      assert.deepEqual(new Map(rows), sent);
    },
  };
}
