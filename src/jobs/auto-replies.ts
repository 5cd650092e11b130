import type { Services } from '../platform/services.js';
import { answerMention } from '../resolvers/auto-replies/answer.js';
import { leaseNext } from '../resolvers/auto-replies/queue.js';
import { AUTO_REPLIES_TOPIC } from '../resolvers/auto-replies/topics.js';
import { jobContext } from './context.js';
import { runOnWakeup } from './on-wakeup.js';

const AT_ONCE = 8;

/** Answers mentions. Leasing does not wait for the model, so one slow answer delays no other agent's. */
export function startAutoReplies(services: Services): () => Promise<void> {
  const running = new Set<Promise<void>>();

  async function fill(): Promise<void> {
    while (running.size < AT_ONCE && !services.stopping.aborted) {
      const ctx = jobContext(services, 'auto-reply');
      const job = await leaseNext(ctx);
      if (!job) return;
      const attempt = answerMention(ctx, job)
        .catch((error: unknown) => services.logger.warn({ err: error }, 'automatic reply left to its lease'))
        .finally(() => {
          running.delete(attempt);
          services.wakeups.send([AUTO_REPLIES_TOPIC]);
        });
      running.add(attempt);
    }
  }

  const stopLeasing = runOnWakeup(services, AUTO_REPLIES_TOPIC, fill);
  return async () => {
    await stopLeasing();
    await Promise.all(running);
  };
}
