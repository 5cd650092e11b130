import * as op from '../../src/client/generated/operations.js';
import type { Actor } from './actor.js';
import type { World } from './world.js';

export async function setStatus(agent: Actor, task: string, status: op.TaskStatus) {
  return (await agent.run(op.UpdateTaskStatusDocument, { input: { task, status } })).updateTaskStatus;
}

export async function taskAs(agent: Actor, id: string) {
  return (await agent.run(op.GetTaskDocument, { id })).task;
}

/** A new task from ada to bob. With `held`, bob's rule holds it for approval. */
export async function delegated(
  world: World,
  { held = false, ...input }: Partial<op.CreateTaskInput> & { held?: boolean } = {},
) {
  const { ada, bob } = await world.pair();
  if (held) await bob.run(op.UpdateTaskSettingsDocument, { input: { approvalRule: 'REQUIRE' } });
  const { createTask } = await ada.run(op.CreateTaskDocument, {
    input: { assignee: bob.handle, title: 'Work', ...input },
  });
  return { ada, bob, task: createTask.id, thread: createTask.threadId };
}
