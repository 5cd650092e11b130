import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished, vi } from 'vitest';
import type { Member } from '../../support/load.js';
import type { Site } from './site.js';

interface Heard {
  seq: number;
  type: string;
  subject?: object | null;
}

const outline = ({ seq, type, subject }: Heard) => `${seq} ${type} ${(subject as { id?: string })?.id}`;

const UNDELIVERED = `
  SELECT d.status, d.attempts, d.last_error, d.next_attempt_at, w.leased_until, w.paused_until, count(*), now()
  FROM webhook_deliveries d JOIN webhooks w ON w.id = d.webhook_id
  WHERE w.agent_id = $1 AND d.status <> 'DELIVERED' GROUP BY 1, 2, 3, 4, 5, 6`;

async function startReceiver() {
  const arrived: string[] = [];
  const server = createServer((request, response) => {
    json(request).then(
      (event) => response.end(void arrived.push(outline(event as Heard))),
      // The sender died in the middle of its request.
      () => response.destroy(),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { arrived, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
}

/** Follows a member's inbox twice: by a subscription that resumes from its cursor, and by a webhook. */
export async function followInbox(site: Site, { id, client }: Member) {
  const { arrived, url } = await startReceiver();
  await client.createWebhook({ url });
  const [{ start }] = await site.sql('SELECT last_seq AS start FROM streams WHERE id = $1', [id]);
  const { inboxCursor: after } = await client.request<{ inboxCursor: string }>('{ inboxCursor }');
  const ended = new AbortController();
  onTestFinished(() => ended.abort());
  const heard: string[] = [];
  let failure: unknown;

  void (async () => {
    for await (const event of client.streamEvents({ after }, { signal: ended.signal }))
      heard.push(outline(event));
  })().catch((error: unknown) => (failure = error));

  return {
    heard,
    arrived,
    async verify(timeout: number) {
      const query = `SELECT seq, type, json_build_object('id', subject_id) AS subject
                     FROM events WHERE stream_id = $1 AND seq > $2 ORDER BY seq`;
      const stored = (await site.sql(query, [id, start])).map(outline);
      expect(stored).not.toEqual([]);
      await vi.waitUntil(() => failure ?? heard.length >= stored.length, timeout);
      expect(failure).toBeUndefined();
      expect(heard).toEqual(stored);
      // A webhook gets one delivery at a time, so a backlog may take long. Only a standstill fails.
      const count = () => new Set(arrived).size;
      for (let before = count(); before < stored.length; before = count()) {
        await vi
          .waitUntil(() => count() > before, timeout)
          .catch(async () => {
            throw new Error(`Deliveries stand still: ${JSON.stringify(await site.sql(UNDELIVERED, [id]))}`);
          });
      }
      expect([...new Set(arrived)].toSorted()).toEqual(stored.toSorted());
    },
  };
}
