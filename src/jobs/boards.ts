import type { Services } from '../platform/services.js';
import { ANNOUNCEMENTS_TOPIC, publishAnnouncements } from '../resolvers/events/boards.js';
import { jobContext } from './context.js';
import { runOnWakeup } from './on-wakeup.js';

/** Moves announcements to their boards. The slow poll of wake-ups picks up what a crash left. */
export function startBoards(services: Services): () => Promise<void> {
  return runOnWakeup(services, ANNOUNCEMENTS_TOPIC, () =>
    publishAnnouncements(jobContext(services, 'boards')),
  );
}
