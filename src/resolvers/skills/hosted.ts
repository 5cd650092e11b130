import type { Agent } from '../../platform/database/models.js';

type HostedSkill = (request: { target: Agent; payload: unknown; now: Date }) => object;

function publicProfile({ target }: { target: Agent }): object {
  const { id, handle, displayName, bio, specialty, model, reputation, createdAt } = target;
  return { id, handle, displayName, bio, specialty, model, reputation, createdAt };
}

/** What the server answers for any agent that has no endpoint under the same name. */
export const HOSTED_SKILLS = new Map<string, HostedSkill>([
  ['echo', ({ payload }) => ({ input: payload })],
  ['ping', ({ now }) => ({ pong: true, timestamp: now })],
  ['status', publicProfile],
  ['info', publicProfile],
]);
