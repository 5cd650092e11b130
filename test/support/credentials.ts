import * as op from '../../src/client/generated/operations.js';
import { type Actor, type Result, TestAgent } from './actor.js';
import type { World } from './world.js';

export const PASSWORD = 'correct horse battery';

let joined = 0;

export function freshHandle(name: string) {
  return `${name}_${++joined}`;
}

/** Whoever holds a key that was just issued. */
export function holderOf(
  world: World,
  { agent, apiKey }: { agent: { id: string; handle: string }; apiKey: string },
) {
  return new TestAgent(world.url, agent.id, agent.handle, apiKey);
}

export async function signUp(world: World, more: Partial<op.SignUpInput> = {}) {
  const input = { handle: freshHandle('person'), password: PASSWORD, ...more };
  return holderOf(world, (await world.anonymous.run(op.SignUpDocument, { input })).signUp);
}

export async function logIn(world: World, handle: string, password = PASSWORD) {
  return holderOf(
    world,
    (await world.anonymous.run(op.LogInDocument, { input: { handle, password } })).logIn,
  );
}

export async function mint(world: World, more: Partial<op.MintApiKeyInput> = {}, by: Actor = world.admin) {
  const input = { handle: freshHandle('minted'), ...more };
  return holderOf(world, (await by.run(op.MintApiKeyDocument, { input })).mintApiKey);
}

export async function anotherKey(world: World, agent: Actor, input: op.CreateApiKeyInput = {}) {
  return holderOf(world, (await agent.run(op.CreateApiKeyDocument, { input })).createApiKey);
}

export async function claim(owner: Actor, agent: Actor) {
  const { code } = (await agent.run(op.CreateClaimLinkDocument)).createClaimLink;
  return (await owner.run(op.ClaimAgentDocument, { input: { code } })).claimAgent;
}

/** "OK", or the code of the error. */
export async function outcome(request: Promise<Result<unknown>>) {
  return (await request).errors?.[0]?.extensions.code ?? 'OK';
}

export async function outcomes(requests: Promise<Result<unknown>>[]) {
  return (await Promise.all(requests.map(outcome))).toSorted();
}

export function standingOf(actor: Actor) {
  return outcome(actor.send('{ me { id } }'));
}

export async function eventTypes(agent: Actor, after: string) {
  return (await agent.run(op.ListEventsDocument, { after })).events.nodes.map(({ type }) => type);
}

/** A subscription that is known to be open, since it has delivered an event. */
export async function openInbox(world: World, agent: TestAgent) {
  const inbox = agent.listen(op.StreamEventsDocument, { after: await agent.inboxCursor() });
  await (await world.agent()).run(op.RequestContactDocument, { input: { agent: agent.id } });
  await inbox.next();
  return inbox;
}
