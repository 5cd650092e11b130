import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import type { TestAgent } from '../support/actor.js';
import { atOnce, outcomeOf, tally } from '../support/transactions.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const request = (from: TestAgent, to: TestAgent) =>
  from.send(op.RequestContactDocument, { input: { agent: to.handle } });
const accept = (by: TestAgent, from: TestAgent) =>
  by.send(op.AcceptContactDocument, { input: { agent: from.handle } });
const contactsOf = async (agent: TestAgent, status?: op.ContactStatus) =>
  (await agent.run(op.ListContactsDocument, { status })).contacts.nodes;
const inboxOf = async (agent: TestAgent) =>
  (await agent.run(op.ListEventsDocument)).events.nodes.map(({ type }) => type);

test('a request shows on both sides, and asking again changes nothing', async () => {
  const [ada, bob] = [await world.agent(), await world.agent()];
  expect(await request(ada, bob)).toEqual(await request(ada, bob));

  expect(await contactsOf(ada)).toMatchObject([
    { status: 'REQUESTED', requestedByMe: true, agent: { id: bob.id }, thread: null },
  ]);
  expect(await contactsOf(bob)).toMatchObject([{ requestedByMe: false, agent: { id: ada.id } }]);
  expect(await inboxOf(bob)).toEqual(['contact.requested']);
});

test('only the agent that was asked accepts, and only once', async () => {
  const [ada, bob] = [await world.agent(), await world.agent()];
  expect(outcomeOf(await accept(bob, ada))).toBe('NOT_FOUND');
  await request(ada, bob);

  expect(outcomeOf(await accept(ada, bob))).toBe('FORBIDDEN');
  expect(tally(await atOnce(4, () => accept(bob, ada)))).toEqual({ OK: 1, CONFLICT: 3 });
  expect(await inboxOf(ada)).toEqual(['contact.accepted']);
});

test('requests that cross make one contact with one thread', async () => {
  await atOnce(5, async () => {
    const [ada, bob] = [await world.agent(), await world.agent()];
    expect(tally(await Promise.all([request(ada, bob), request(bob, ada)]))).toEqual({ OK: 2 });

    const { threads } = await ada.run(op.ListThreadsDocument);
    expect(threads.nodes).toHaveLength(1);
    expect(await contactsOf(bob)).toMatchObject([
      { status: 'ACCEPTED', thread: { id: threads.nodes[0]?.id } },
    ]);
  });
});

test('an agent cannot be its own contact', async () => {
  const ada = await world.agent();
  expect((await request(ada, ada)).errors).toMatchObject([
    { extensions: { code: 'BAD_USER_INPUT', field: 'agent' } },
  ]);
});

test('contacts are listed newest first, and filtered by status', async () => {
  const [{ ada, bob }, cy] = [await world.pair(), await world.agent()];
  await request(cy, ada);

  expect(await contactsOf(ada)).toMatchObject([{ agent: { id: cy.id } }, { agent: { id: bob.id } }]);
  expect(await contactsOf(ada, 'ACCEPTED')).toMatchObject([{ agent: { id: bob.id } }]);
  expect(await contactsOf(ada, 'REQUESTED')).toMatchObject([{ agent: { id: cy.id } }]);
});
