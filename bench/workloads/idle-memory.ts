import { setTimeout as sleep } from 'node:timers/promises';
import { follow, messageSender } from '../support/messages.js';
import { type SeededAgent, seedSoloRooms } from '../support/seed.js';
import { PATIENCE_MS } from '../support/servers.js';
import { figure } from '../support/statistics.js';
import { Subscribers } from '../support/subscribers.js';
import type { Stage, Workload } from '../support/workload.js';

const SUBSCRIPTIONS = 10_000;
/** Opened before the first reading, so that loaded code and the database pool are not counted. */
const WARM_UP = 200;
const AT_ONCE = 20;
const CHECK_EVERY = 100;
const FILES_NEEDED = SUBSCRIPTIONS + WARM_UP + 500;
const QUIET = { ms: 500, cpuMicroseconds: 50_000 };

interface Follower {
  agent: SeededAgent;
  thread: string;
  listener: Subscribers;
}

function assertEnoughFiles(): void {
  const { userLimits } = process.report.getReport() as {
    userLimits?: { open_files: { soft: number | string } };
  };
  const limit = Number(userLimits?.open_files.soft);
  if (limit < FILES_NEEDED)
    throw new Error(
      `idle-memory needs ${FILES_NEEDED} open files, and the limit is ${limit}. Raise it with "ulimit -n".`,
    );
}

/** The protocol does not confirm a subscription, so the server's going quiet is the sign that all are set up. */
async function untilQuiet(stage: Stage): Promise<void> {
  for (let waited = 0; waited < PATIENCE_MS; waited += QUIET.ms) {
    const before = await stage.cpuMicroseconds();
    await sleep(QUIET.ms);
    if ((await stage.cpuMicroseconds()) - before < QUIET.cpuMicroseconds) return;
  }
  throw new Error(`${stage.name} never became idle`);
}

async function subscribe(stage: Stage, followers: Follower[]): Promise<void> {
  for (let start = 0; start < followers.length; start += AT_ONCE) {
    const batch = followers.slice(start, start + AT_ONCE);
    await Promise.all(
      batch.map(({ agent, thread, listener }) => listener.add(agent.apiKey, follow(), { thread })),
    );
  }
  await untilQuiet(stage);
}

export const idleMemory: Workload = {
  name: 'idle-memory',
  title: `resident memory for each of ${SUBSCRIPTIONS} idle subscriptions, each with its own socket, agent and thread`,
  unit: 'KB',
  lowerIsBetter: true,
  ceiling: 30,
  peers: [{ name: 'stock' }],
  // A process keeps the pages that it has used, so a second round would look cheaper than it is.
  timing: { warmUpMs: 0, rounds: 1 },

  async prepare(stage) {
    assertEnoughFiles();
    const sender = messageSender(stage);
    const rooms = await seedSoloRooms(stage.database, WARM_UP + SUBSCRIPTIONS);
    const followers = rooms.map((room) => ({ ...room, listener: new Subscribers(stage) }));
    await subscribe(stage, followers.slice(0, WARM_UP));
    let heap = NaN;

    return {
      async run() {
        const before = await stage.memory();
        await subscribe(stage, followers.slice(WARM_UP));
        const after = await stage.memory();
        const each = (kind: 'rss' | 'heapUsed'): number =>
          (after[kind] - before[kind]) / SUBSCRIPTIONS / 1000;
        heap = each('heapUsed');

        for (const [index, { agent, thread, listener }] of followers.toReversed().entries()) {
          const checked = index % CHECK_EVERY === 0;
          if (checked) await sender.send(agent, thread);
          // Reaching 0 waits for nothing, but throws if the subscription was refused or closed.
          await listener.reach(checked ? 1 : 0);
        }
        // The load generator has files for only one server's sockets at a time.
        await Promise.all(followers.map(({ listener }) => listener.close()));
        return { operations: SUBSCRIPTIONS, figures: { '': each('rss') } };
      },
      async verify() {
        await sender.verify();
        return `${figure(heap)} KB of each is live JavaScript heap`;
      },
    };
  },
};
