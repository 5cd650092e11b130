import { type Redis, REDIS_PREFIX } from '../redis.js';
import type { OpenWakeupTransport } from './wakeup-transport.js';

const TOPICS_PER_COMMAND = 1000;
const COALESCE_MS = 5;
const PUBLISH = `for i = 2, #ARGV do redis.call('PUBLISH', ARGV[i], ARGV[1]) end`;

const channelOf = (topic: string): string => REDIS_PREFIX + topic;

function* inBatches(topics: string[]): Generator<string[]> {
  for (let from = 0; from < topics.length; from += TOPICS_PER_COMMAND)
    yield topics.slice(from, from + TOPICS_PER_COMMAND);
}

/** A Redis channel for each topic, so that a node hears only of those that it has listeners for. */
export function redisTransport({ ask, subscriber, refused }: Redis): OpenWakeupTransport {
  return async ({ nodeId, topics: wanted, wake }) => {
    const changed = new Set<string>();
    let timer: NodeJS.Timeout | undefined;

    function subscribe(topics: string[]): void {
      // What was published before Redis confirmed was not heard.
      for (const batch of inBatches(topics))
        subscriber.subscribe(...batch.map(channelOf)).then(() => batch.forEach(wake), refused);
    }

    function applyChanges(): void {
      timer = undefined;
      const topics = [...changed];
      changed.clear();
      subscribe(topics.filter((topic) => wanted.has(topic)));
      for (const batch of inBatches(topics.filter((topic) => !wanted.has(topic))))
        subscriber.unsubscribe(...batch.map(channelOf)).catch(refused);
    }

    subscriber.on('ready', () => subscribe([...wanted.keys()]));
    subscriber.on('message', (channel: string, sender: string) => {
      if (sender !== nodeId) wake(channel.slice(REDIS_PREFIX.length));
    });

    return {
      async publish(topics) {
        await Promise.all(
          [...inBatches(topics)].map((batch) =>
            ask((client) => client.eval(PUBLISH, 0, nodeId, ...batch.map(channelOf))),
          ),
        );
      },
      interestChanged(topic) {
        if (subscriber.status !== 'ready') return;
        changed.add(topic);
        timer ??= setTimeout(applyChanges, COALESCE_MS);
      },
      close: async () => clearTimeout(timer),
    };
  };
}
