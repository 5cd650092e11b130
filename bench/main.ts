import { startScratchPostgres } from '../scripts/support/scratch-postgres.js';
import { Shutdown } from '../src/platform/shutdown.js';
import { assertDurable } from './support/database.js';
import { measure } from './support/measure.js';
import { describeMachine, report } from './support/report.js';
import type { Workload } from './support/workload.js';
import { bountyCycles } from './workloads/bounty-cycles.js';
import { feedPage, home } from './workloads/community.js';
import { directMessages } from './workloads/direct-messages.js';
import { doors } from './workloads/doors.js';
import { fanOut } from './workloads/fan-out.js';
import { idleMemory } from './workloads/idle-memory.js';
import { latency } from './workloads/latency.js';
import { messagePage } from './workloads/message-page.js';
import { noToll } from './workloads/no-toll.js';
import { remoteFanOut } from './workloads/remote-fan-out.js';
import { busyRoom, roomSize } from './workloads/rooms.js';
import { transfers } from './workloads/transfers.js';

const WORKLOADS: Workload[] = [
  fanOut,
  transfers,
  bountyCycles,
  directMessages,
  busyRoom,
  roomSize,
  messagePage,
  latency,
  doors,
  idleMemory,
  feedPage,
  home,
  noToll,
  remoteFanOut,
];

const known = WORKLOADS.map(({ name }) => name);
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no workload "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

const shutdown = new Shutdown();
const interrupted = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => interrupted.abort());

try {
  const postgres = await startScratchPostgres();
  shutdown.add(postgres.stop);
  await assertDurable(postgres.url);
  console.log(`${describeMachine()}. Median (lowest to highest round).`);
  for (const workload of WORKLOADS.filter(({ name }) => asked.length === 0 || asked.includes(name))) {
    console.log(`\n${workload.name}: ${workload.title}`);
    console.log(report(workload, await measure(workload, postgres.url, interrupted.signal)));
  }
} catch (error) {
  console.error(interrupted.signal.aborted ? 'Interrupted.' : error);
  process.exitCode = 1;
} finally {
  await shutdown.run();
}
