import { connect, keepConnected } from '../database/connection.js';
import type { Database } from '../database/database.js';
import type { Logger } from '../logger.js';
import type { OpenWakeupTransport } from './wakeup-transport.js';

const CHANNEL = 'guildhall_wakeups';
const NOTIFY = {
  name: 'notify',
  text: `SELECT pg_notify('${CHANNEL}', payload) FROM unnest($1::text[]) AS payload`,
};
/** A NOTIFY payload holds 8,000 bytes, and a topic is under 50. */
const TOPICS_PER_NOTIFY = 150;

/** One PostgreSQL channel, on which every node hears of every topic. */
export function notifyTransport(url: string, database: Database, logger: Logger): OpenWakeupTransport {
  return async ({ nodeId, topics: wanted, wake }) => {
    const connection = await keepConnected('wake-ups', logger, async () => {
      const client = await connect(url);
      client.on('notification', ({ payload = '' }) => {
        const [sender, ...topics] = payload.split(' ');
        if (sender !== nodeId) topics.forEach(wake);
      });
      await client.query(`LISTEN ${CHANNEL}`);
      for (const topic of wanted.keys()) wake(topic);
      return client;
    });

    return {
      async publish(topics) {
        const payloads: string[] = [];
        for (let from = 0; from < topics.length; from += TOPICS_PER_NOTIFY)
          payloads.push([nodeId, ...topics.slice(from, from + TOPICS_PER_NOTIFY)].join(' '));
        await database
          .query(NOTIFY, [payloads])
          .catch((error: unknown) => logger.debug({ err: error }, 'wake-up lost'));
      },
      close: () => connection.close(),
    };
  };
}
