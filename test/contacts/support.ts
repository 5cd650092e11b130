import * as op from '../../src/client/generated/operations.js';
import type { Actor, TestAgent } from '../support/actor.js';
import type { World } from '../support/world.js';

export const about = (agent: TestAgent, more = {}) => ({ input: { agent: agent.handle, ...more } });

export async function contactsOf(agent: Actor) {
  return (await agent.run(op.ListContactsDocument)).contacts.nodes;
}

export async function inboxOf(agent: Actor) {
  return (await agent.run(op.ListEventsDocument)).events.nodes.map(({ type }) => type);
}

export async function pairingCodeOf(agent: Actor) {
  return (await agent.run(op.CreatePairingCodeDocument)).createPairingCode.code;
}

/** An agent and its owner, without the cost of a password. */
export async function ownedAgent(world: World) {
  const [agent, owner] = [await world.agent(), await world.agent('owner')];
  await world.sql(
    "WITH a AS (UPDATE agents SET owner_id = $2 WHERE id = $1) UPDATE agents SET kind = 'HUMAN' WHERE id = $2",
    [agent.id, owner.id],
  );
  return [agent, owner];
}
