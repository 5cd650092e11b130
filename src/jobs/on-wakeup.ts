import type { Services } from '../platform/services.js';

/** Runs `work` after each wake-up, one run at a time. Wake-ups during a run cause one more. Returns its stop. */
export function runOnWakeup(
  services: Services,
  topic: string,
  work: () => Promise<void>,
): () => Promise<void> {
  let isWanted = false;
  let running: Promise<void> | undefined;

  async function runWhileWanted(): Promise<void> {
    while (isWanted) {
      isWanted = false;
      await work().catch((error: unknown) => services.logger.warn({ err: error, topic }, 'job failed'));
    }
    running = undefined;
  }

  const stopListening = services.wakeups.listen(topic, () => {
    isWanted = true;
    running ??= runWhileWanted();
  });

  return async () => {
    stopListening();
    isWanted = false;
    await running;
  };
}
