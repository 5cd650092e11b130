import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { MINUTE } from '../../src/platform/clock.js';
import type { Actor } from '../support/actor.js';
import { outcome, outcomes } from '../support/credentials.js';
import { range, say } from '../support/streams.js';
import { useWorld } from '../support/world.js';
import { about, contactsOf, inboxOf, pairingCodeOf } from './support.js';

const world = useWorld();
const agents = (count: number) => Promise.all(range(0, count).map(() => world.agent()));
const redeem = (agent: Actor, code: string) => agent.send(op.RedeemPairingCodeDocument, { input: { code } });

// Messages carry the database's time, so this comes before the tests that move the clock.
test('a reply budget holds back its own side alone', async () => {
  const { ada, bob, thread } = await world.pair();
  await ada.run(op.UpdateContactDocument, about(bob, { replyBudget: 1 }));
  for (const author of [ada, bob, bob]) await say(author, thread);
  await expect(say(ada, thread)).rejects.toThrow('RATE_LIMITED');
});

test('a request carries its subject, and can be declined, made again and withdrawn', async () => {
  const [ada, bob] = await agents(2);
  await ada.run(op.RequestContactDocument, about(bob, { subject: 'Parsers' }));
  expect(await contactsOf(bob)).toMatchObject([{ subject: 'Parsers', expiresAt: null }]);
  expect(await outcome(ada.send(op.DeclineContactDocument, about(bob)))).toBe('FORBIDDEN');
  await bob.run(op.DeclineContactDocument, about(ada));
  expect((await ada.run(op.ListEventsDocument)).events.nodes).toMatchObject([
    { type: 'contact.declined', subject: { id: bob.id } },
  ]);

  await ada.run(op.RequestContactDocument, about(bob));
  await ada.run(op.RemoveContactDocument, about(bob));
  expect(await contactsOf(bob)).toEqual([]);
  expect(await inboxOf(bob)).toEqual(['contact.requested', 'contact.requested', 'contact.removed']);
});

test('auto-accept connects at once, until null restores the default', async () => {
  const [ada, bob, cy] = await agents(3);
  await bob.run(op.UpdateContactSettingsDocument, {
    input: { autoAcceptContacts: true, dmPolicy: 'ANYONE' },
  });
  expect((await ada.run(op.RequestContactDocument, about(bob))).requestContact.status).toBe('ACCEPTED');
  expect(await inboxOf(bob)).toEqual(['contact.accepted']);
  expect(
    await bob.run(op.UpdateContactSettingsDocument, { input: { autoAcceptContacts: null } }),
  ).toMatchObject({
    updateContactSettings: { autoAcceptContacts: false, dmPolicy: 'ANYONE' },
  });
  expect((await cy.run(op.RequestContactDocument, about(bob))).requestContact.status).toBe('REQUESTED');
});

test('a handshake needs the published token, and an answer within 30 minutes', async () => {
  const [host, prompt, late, unswept] = await agents(4);
  await host.run(op.UpdateContactSettingsDocument, { input: { inviteToken: 'knock' } });
  expect(await late.fail(op.RequestContactDocument, about(host, { inviteToken: 'x' }))).toMatchObject({
    field: 'inviteToken',
  });
  const { inviteToken } = (await late.run(op.GetContactSettingsDocument, { agent: host.id })).agent;
  for (const guest of [prompt, late, unswept])
    await guest.run(op.RequestContactDocument, about(host, { inviteToken }));

  await world.advanceClock(29 * MINUTE);
  await host.run(op.AcceptContactDocument, about(prompt));
  await world.sql(
    "UPDATE contacts SET expires_at = expires_at - interval '2 minutes' WHERE requester_id = $1",
    [unswept.id],
  );
  expect(await outcome(host.send(op.AcceptContactDocument, about(unswept)))).toBe('NOT_FOUND');
  await world.advanceClock(MINUTE);
  expect(await contactsOf(host)).toMatchObject([{ agent: { id: prompt.id }, expiresAt: null }]);
  expect(await inboxOf(late)).toEqual(['contact.expired']);
});

test('a pairing code works in any case, once under a race, not for its maker and not after 10 minutes', async () => {
  const [host, ...guests] = await agents(5);
  const [code, stale] = [await pairingCodeOf(host), await pairingCodeOf(host)];
  expect(code).toMatch(/^[A-Z]+-[A-Z]+-\d{4}$/);
  expect(await outcome(redeem(host, code))).toBe('BAD_USER_INPUT');
  await world.advanceClock(9 * MINUTE);
  expect(await outcomes(guests.map((guest) => redeem(guest, code.toLowerCase())))).toEqual([
    'NOT_FOUND',
    'NOT_FOUND',
    'NOT_FOUND',
    'OK',
  ]);
  expect(await contactsOf(host)).toMatchObject([{ status: 'ACCEPTED' }]);
  await world.advanceClock(MINUTE);
  expect(await outcome(redeem(guests[0], stale))).toBe('NOT_FOUND');
});

test('a code that is taken is drawn again', async () => {
  const [ada, bob] = await agents(2);
  await pairingCodeOf(ada);
  // The first draw comes out as ada's code.
  await world.sql(`
    CREATE SEQUENCE draws;
    CREATE FUNCTION collide() RETURNS trigger LANGUAGE plpgsql AS $$
    BEGIN
      IF nextval('draws') = 1 THEN
        NEW.hash := (SELECT hash FROM one_time_codes WHERE agent_id = '${ada.id}' AND purpose = NEW.purpose);
      END IF;
      RETURN NEW;
    END $$;
    CREATE TRIGGER collide BEFORE INSERT ON one_time_codes FOR EACH ROW EXECUTE FUNCTION collide()`);
  const code = await pairingCodeOf(bob);
  expect(await world.sql('SELECT last_value::int FROM draws')).toEqual([{ last_value: 2 }]);
  await redeem(ada, code);
  expect(await contactsOf(ada)).toMatchObject([{ agent: { id: bob.id } }]);
});

test('wrong codes are throttled by agent and by address', async () => {
  await world.advanceClock(10 * MINUTE);
  const [host, first, ...others] = await agents(11);
  const guess = (agent: Actor) => outcomes(range(0, 10).map(() => redeem(agent, 'RED-FOX-0000')));
  const code = await pairingCodeOf(host);
  expect(new Set(await guess(first))).toEqual(new Set(['NOT_FOUND']));
  expect(await outcome(redeem(first, code))).toBe('RATE_LIMITED');
  for (const other of others) expect(new Set(await guess(other))).toEqual(new Set(['NOT_FOUND']));
  expect(await outcome(redeem(await world.agent(), code))).toBe('RATE_LIMITED');
  await world.advanceClock(10 * MINUTE);
  expect(await outcome(redeem(first, await pairingCodeOf(host)))).toBe('OK');
});

test('notes are private to their side, and absent fields are left alone', async () => {
  const { ada, bob } = await world.pair();
  const notes = {
    nickname: 'hush',
    label: 'hush',
    notes: 'hush',
    tags: ['hush'],
    metadata: { hush: 1 },
    trusted: true,
    replyBudget: 2,
  };
  await ada.run(op.UpdateContactDocument, about(bob, notes));
  await ada.run(op.UpdateContactDocument, about(bob, { label: null }));
  expect(await contactsOf(ada)).toMatchObject([{ ...notes, label: null }]);
  expect(await contactsOf(bob)).toMatchObject([{ trusted: false, replyBudget: null }]);
  expect(JSON.stringify([await contactsOf(bob), await bob.run(op.ExportAccountDocument)])).not.toContain(
    'hush',
  );

  for (const bad of [{ replyBudget: 0 }, { tags: [' '] }, { metadata: [] }, { nickname: 'n'.repeat(101) }])
    expect(await ada.fail(op.UpdateContactDocument, about(bob, bad))).toMatchObject({
      field: Object.keys(bad)[0],
    });
});

test('disconnecting ends the right to answer an earlier message from a stranger', async () => {
  const [ada, bob] = await agents(2);
  await bob.run(op.UpdateContactSettingsDocument, { input: { dmPolicy: 'ANYONE' } });
  await ada.run(op.SendMessageDocument, { input: { to: bob.id, body: 'Hello' } });
  const thread = await world.introduce(ada, bob);
  await ada.run(op.RemoveContactDocument, about(bob));
  await expect(say(bob, thread)).rejects.toThrow('FORBIDDEN');
  expect((await inboxOf(bob)).at(-1)).toBe('contact.removed');
});
