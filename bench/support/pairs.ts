import assert from 'node:assert/strict';
import { follow, messageSender, type Sender } from './messages.js';
import { seedAgent, seedDirectThread } from './seed.js';
import { Subscribers } from './subscribers.js';
import type { Stage } from './workload.js';

export const PAIRS = 200;
export const IN_FLIGHT = 32;
const MOST_OPENING_MESSAGES = 50;

/** Sends a message, and returns the time at which its recipient had it. */
type Exchange = () => Promise<number>;

async function preparePair(stage: Stage, sender: Sender, index: number): Promise<Exchange> {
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
    return listener.lastArrival;
  };
}

/** Each exchange goes to the pair that has been idle longest, and waits for one if all are busy. */
export async function preparePairs(stage: Stage): Promise<{ exchange: Exchange; verify: Sender['verify'] }> {
  const sender = messageSender(stage);
  const idle: Exchange[] = [];
  const waiting: ((pair: Exchange) => void)[] = [];
  for (let index = 0; index < PAIRS; index++) idle.push(await preparePair(stage, sender, index));

  async function exchange(): Promise<number> {
    const pair = idle.shift() ?? (await new Promise<Exchange>((resolve) => waiting.push(resolve)));
    try {
      return await pair();
    } finally {
      const next = waiting.shift();
      if (next) next(pair);
      else idle.push(pair);
    }
  }
  return { exchange, verify: sender.verify };
}
