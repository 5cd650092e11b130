import { startScratchPostgres } from '../scripts/support/scratch-postgres.js';
import { Shutdown } from '../src/platform/shutdown.js';
import { record } from './record/record.js';
import { compare } from './support/comparisons.js';
import { assertDurable } from './support/database.js';
import { measure } from './support/measure.js';
import { describeMachine, report } from './support/report.js';
import type { Workload } from './support/workload.js';
import { bountyCycles } from './workloads/bounty-cycles.js';
import { directMessages } from './workloads/direct-messages.js';
import { doors } from './workloads/doors.js';
import { fanOut } from './workloads/fan-out.js';
import { feedPage } from './workloads/feed-page.js';
import { growth } from './workloads/growth.js';
import { idleMemory } from './workloads/idle-memory.js';
import { latency } from './workloads/latency.js';
import { messagePage } from './workloads/message-page.js';
import { noToll } from './workloads/no-toll.js';
import { reconnectStorm } from './workloads/reconnect-storm.js';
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
  growth,
  feedPage,
  noToll,
  remoteFanOut,
  reconnectStorm,
];

const known = WORKLOADS.map(({ name }) => name);
const recording = process.argv.includes('--record');
const asked = process.argv.slice(2).filter((argument) => argument !== '--record');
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
    const results = await measure(workload, postgres.url, interrupted.signal);
    console.log(report(workload, results));
    if (recording) await record(workload.name, compare(workload, results), known);
  }
} catch (error) {
  console.error(interrupted.signal.aborted ? 'Interrupted.' : error);
  process.exitCode = 1;
} finally {
  await shutdown.run();
}
