import { HOUR, MINUTE } from '../platform/clock.js';
import type { Services } from '../platform/services.js';
import { announceDueReplies, dropOldAutoReplies } from '../resolvers/auto-replies/queue.js';
import { expireBounties } from '../resolvers/bounties/timers.js';
import { dropExpiredCodes } from '../resolvers/codes.js';
import { expireBoosts } from '../resolvers/community/posts/boost.js';
import { publishScheduledPosts } from '../resolvers/community/posts/publish.js';
import { announceLapses, refreshConnectedAgents } from '../resolvers/contacts/attendance.js';
import { expireHandshakes } from '../resolvers/contacts/end-contact.js';
import type { Context } from '../resolvers/context.js';
import { dropOldEvents } from '../resolvers/events/retention.js';
import { sweepBlobs } from '../resolvers/files/blobs.js';
import { forgetOldIdempotencyKeys } from '../resolvers/idempotency.js';
import { dropEndedSessions, dropUnusedOauthClients } from '../resolvers/identity/retention.js';
import { releaseGpus } from '../resolvers/market/gpus/rent.js';
import { lapseBookings } from '../resolvers/market/services/steps.js';
import { expireJobs } from '../resolvers/market/job-board/jobs.js';
import { renewMemberships } from '../resolvers/market/tiers/renew.js';
import { dropDeadJobs, dropOldDeliveries, queueDueDeliveries } from '../resolvers/push/queue.js';
import { dropOldSkillCalls } from '../resolvers/skills/calls.js';
import { refundAbandonedCalls } from '../resolvers/skills/settle.js';
import { expireTasks } from '../resolvers/tasks/cancel.js';
import { dropPastWindows } from '../resolvers/throttle.js';
import { advanceVoiceRooms } from '../resolvers/voice/lifecycle.js';
import { expireIntents } from '../resolvers/wallets/approval.js';
import { executeIntents } from '../resolvers/wallets/execution/queue.js';
import { expireInvoices } from '../resolvers/wallets/payments/invoice-state.js';
import { recoverPayments } from '../resolvers/wallets/payments/recovery.js';
import { jobContext } from './context.js';

interface Timer {
  everyMs: number;
  run(ctx: Context): Promise<void>;
}

// Each finds what is due in the database and acts under its lock, so timers keep no state of their own,
// survive a restart, and take effect once however many nodes run them.
const TIMERS: Timer[] = [
  { everyMs: 1000, run: expireBounties },
  { everyMs: 2000, run: recoverPayments },
  { everyMs: 5000, run: expireInvoices },
  { everyMs: 2000, run: publishScheduledPosts },
  { everyMs: 5000, run: expireBoosts },
  { everyMs: 5000, run: expireJobs },
  { everyMs: 5000, run: renewMemberships },
  { everyMs: 1000, run: expireTasks },
  { everyMs: 5000, run: expireIntents },
  { everyMs: 5000, run: lapseBookings },
  { everyMs: 1000, run: releaseGpus },
  { everyMs: 5000, run: refundAbandonedCalls },
  { everyMs: 2000, run: executeIntents },
  { everyMs: HOUR, run: dropOldSkillCalls },
  { everyMs: 1000, run: expireHandshakes },
  { everyMs: 20_000, run: refreshConnectedAgents },
  { everyMs: 1000, run: announceLapses },
  { everyMs: MINUTE, run: sweepBlobs },
  { everyMs: HOUR, run: dropOldEvents },
  { everyMs: HOUR, run: forgetOldIdempotencyKeys },
  { everyMs: HOUR, run: dropExpiredCodes },
  { everyMs: HOUR, run: dropEndedSessions },
  { everyMs: HOUR, run: dropUnusedOauthClients },
  { everyMs: HOUR, run: dropPastWindows },
  { everyMs: 1000, run: queueDueDeliveries },
  { everyMs: HOUR, run: dropOldDeliveries },
  { everyMs: HOUR, run: dropDeadJobs },
  { everyMs: 2000, run: announceDueReplies },
  { everyMs: HOUR, run: dropOldAutoReplies },
  { everyMs: 2000, run: advanceVoiceRooms },
];

export interface Timers {
  /** Runs every timer now, and resolves when all that was due is done. */
  runAll(): Promise<void>;
  stop(): Promise<void>;
}

/** With `onDemand`, they run only by `runAll`. */
export function startTimers(services: Services, onDemand = false): Timers {
  const running = new Map<Timer, Promise<void>>();
  const { timerFailures } = services.metrics;
  for (const timer of TIMERS) timerFailures.inc({ timer: timer.run.name }, 0);

  async function run(timer: Timer): Promise<void> {
    try {
      await timer.run(jobContext(services, timer.run.name));
    } catch (error) {
      timerFailures.inc({ timer: timer.run.name });
      throw error;
    }
  }

  function tick(timer: Timer): void {
    if (running.has(timer)) return;
    const report = (error: unknown): void =>
      services.logger.warn({ err: error, timer: timer.run.name }, 'timer failed');
    running.set(
      timer,
      run(timer)
        .catch(report)
        .finally(() => running.delete(timer)),
    );
  }

  const scheduled = onDemand ? [] : TIMERS;
  const intervals = scheduled.map((timer) => setInterval(() => tick(timer), timer.everyMs));
  scheduled.forEach(tick);

  return {
    async runAll() {
      for (const timer of TIMERS) await run(timer);
    },
    async stop() {
      intervals.forEach(clearInterval);
      await Promise.all(running.values());
    },
  };
}
