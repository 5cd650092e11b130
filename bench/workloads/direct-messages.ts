import assert from 'node:assert/strict';
import { closedLoop } from '../support/closed-loop.js';
import { follow, messageSender, type Sender } from '../support/messages.js';
import { seedAgent, seedDirectThread } from '../support/seed.js';
import { Subscribers } from '../support/subscribers.js';
import type { Stage, Workload } from '../support/workload.js';

const PAIRS = 200;
const IN_FLIGHT = 32;
const MOST_OPENING_MESSAGES = 50;

/** Returns the step of one pair: a message is sent, and its recipient has it. */
async function preparePair(stage: Stage, sender: Sender, index: number): Promise<() => Promise<void>> {
  const author = await seedAgent(stage.database, `author-${index}`);
  const recipient = await seedAgent(stage.database, `recipient-${index}`);
  const thread = await seedDirectThread(stage.database, author, recipient);
  const listener = new Subscribers(stage);
  await listener.add(recipient.apiKey, follow(), { thread });

  let seq = 0;
  for (; !listener.allLive; seq++) {
    assert(seq < MOST_OPENING_MESSAGES, 'A subscription never became live');
    await sender.send(author, thread);
  }
  await listener.reach(seq);

  return async () => {
    const message = await sender.send(author, thread);
    await listener.reach(++seq);
    assert.deepEqual((listener.events.get(seq) as { subject: unknown }).subject, {
      ...message,
      author: { handle: author.handle },
    });
  };
}

export const directMessages: Workload = {
  name: 'direct-messages',
  title: `stored and delivered among ${PAIRS} pairs, ${IN_FLIGHT} at a time`,
  unit: 'messages',
  peers: [{ name: 'stock' }],

  async prepare(stage) {
    const sender = messageSender(stage);
    const idle: (() => Promise<void>)[] = [];
    for (let index = 0; index < PAIRS; index++) idle.push(await preparePair(stage, sender, index));

    async function nextPair(): Promise<void> {
      const step = idle.shift();
      assert(step);
      await step();
      idle.push(step);
    }
    return { run: (deadline) => closedLoop(IN_FLIGHT, deadline, nextPair), verify: sender.verify };
  },
};
