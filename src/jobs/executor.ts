import type { Services } from '../platform/services.js';
import { executeIntents } from '../resolvers/wallets/execution/queue.js';
import { INTENTS_TOPIC } from '../resolvers/wallets/intent-state.js';
import { jobContext } from './context.js';
import { runOnWakeup } from './on-wakeup.js';

/** Pays an intent as soon as it is allowed. A timer follows up on those that then wait for the chain. */
export function startExecutor(services: Services): () => Promise<void> {
  return runOnWakeup(services, INTENTS_TOPIC, () => executeIntents(jobContext(services, 'executor')));
}
