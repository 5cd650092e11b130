import assert from 'node:assert/strict';
import { closedLoop } from '../support/closed-loop.js';
import { messageSender } from '../support/messages.js';
import { seedRoom } from '../support/seed.js';
import type { Load, Stage, Workload } from '../support/workload.js';

const WRITERS = 32;

async function writeInRoom(stage: Stage, size: number, writers: number): Promise<Load> {
  const { thread, members } = await seedRoom(stage.database, size);
  const sender = messageSender(stage);
  async function write(lane: number): Promise<void> {
    const writer = members[lane];
    assert(writer);
    await sender.send(writer, thread);
  }
  return { run: (deadline) => closedLoop(writers, deadline, write), verify: sender.verify };
}

export const busyRoom: Workload = {
  name: 'busy-room',
  title: `${WRITERS} writers in one room`,
  unit: 'messages',
  peers: [{ name: 'bare', target: 1 }, { name: 'stock' }],
  prepare: (stage) => writeInRoom(stage, WRITERS, WRITERS),
};

export const roomSize: Workload = {
  name: 'room-size',
  title: 'one writer in a room of 1,000 members, beside one in a room of 10',
  unit: 'messages',
  // At most 1.5 times the cost.
  peers: [{ name: 'small', target: 0.67 }],
  prepare: (stage) => writeInRoom(stage, stage.name === 'small' ? 10 : 1000, 1),
};
