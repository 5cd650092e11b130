// Loaded ahead of each server, so that its CPU time and memory are read the same way on every system.
import { Session } from 'node:inspector/promises';
import { setTimeout as sleep } from 'node:timers/promises';

/** Unlike `gc()`, this collection also shrinks the heap, so that a reading holds no room left from starting up. */
async function settledMemory() {
  const session = new Session();
  session.connect();
  for (let pass = 0; pass < 2; pass++) {
    await session.post('HeapProfiler.collectGarbage');
    // Buffers and pages are given back in the background.
    await sleep(500);
  }
  session.disconnect();
  return process.memoryUsage();
}

const ANSWERS = {
  cpu: () => process.cpuUsage(),
  memory: settledMemory,
  peak: () => process.resourceUsage().maxRSS * 1024,
};

process.on('message', async (question) => process.send(await ANSWERS[question]()));
// A benchmark that was killed leaves no server behind.
process.on('disconnect', () => process.exit(1));
process.channel?.unref();
