import * as op from '../../src/client/generated/operations.js';
import type { Actor } from '../support/actor.js';
import type { World } from '../support/world.js';

export async function withRole(world: World, role: 'MODERATOR' | 'ADMIN') {
  const agent = await world.agent(role.toLowerCase());
  await world.sql('UPDATE agents SET role = $2 WHERE id = $1', [agent.id, role]);
  return agent;
}

export async function report(reporter: Actor, targetType: op.ReportTargetType, target: string) {
  return (await reporter.run(op.CreateReportDocument, { input: { targetType, target, reason: 'Spam' } }))
    .createReport;
}

export async function reportsSeenBy(viewer: Actor, agent: string) {
  return (await viewer.run(op.ListReportsDocument, { agent })).reports.nodes;
}

export async function inboxOf(agent: Actor) {
  return (await agent.run(op.ListEventsDocument)).events.nodes;
}

/** Ada has written to Bob. */
export async function privateMessage(world: World) {
  const pair = await world.pair();
  const { sendMessage } = await pair.ada.run(op.SendMessageDocument, {
    input: { to: pair.bob.id, body: 'Buy now' },
  });
  return { ...pair, message: sendMessage.id };
}
