import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Outbox } from './outbox.js';

const byConnection = new WeakMap<Outbox, Set<Promise<unknown>>>();

/** Notes a query or mutation of a socket, so that a stopping server answers it before it closes the socket. */
export async function underWay<Result>(outbox: Outbox, answer: Promise<Result>): Promise<Result> {
  const answers = byConnection.get(outbox) ?? new Set();
  byConnection.set(outbox, answers.add(answer));
  try {
    return await answer;
  } finally {
    answers.delete(answer);
  }
}

/** Waits until what is under way on the socket now has been answered. */
export async function answered(outbox: Outbox | undefined): Promise<void> {
  const answers = outbox && byConnection.get(outbox);
  if (!answers?.size) return;
  await Promise.allSettled(answers);
  await nextTurn();
}
