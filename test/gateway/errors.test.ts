import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { Actor, TRANSPORTS } from '../support/actor.js';
import { say } from '../support/streams.js';
import { ADMIN_SECRET, startWorld, useWorld } from '../support/world.js';

const world = useWorld();

test.each<Record<string, string>>([{ authorization: 'Bearer wrong' }, { 'x-admin-secret': 'wrong' }])(
  '%o is UNAUTHENTICATED at every door, even for public data',
  async (headers) => {
    const caller = new Actor(world.url, headers);
    const refusal = { code: 'UNAUTHENTICATED' };
    expect(await caller.fail(op.ListBountiesDocument)).toMatchObject(refusal);
    expect((await fetch(`${world.url}/graphql?query={__typename}`, { headers })).status).toBe(401);
    for (const transport of TRANSPORTS)
      expect(await caller.listen(op.StreamEventsDocument, {}, transport).failure()).toMatchObject(refusal);
  },
);

test('an internal error is masked at every door, and logged with its request id and no secret', async () => {
  const broken = await startWorld();
  const { ada, bob, thread } = await broken.pair();
  const caller = new Actor(broken.url, { ...bob.headers, ...broken.admin.headers });
  const after = await bob.inboxCursor();
  await say(ada, thread);
  await broken.sql('ALTER TABLE messages RENAME TO mislaid');

  const failures = [await caller.fail(op.ListMessagesDocument, { thread })];
  for (const transport of TRANSPORTS)
    failures.push(await caller.listen(op.StreamEventsDocument, { after }, transport).failure());
  await fetch(`${broken.url}/graphql?query={me{id}}&authorization=${bob.apiKey}`);

  for (const failure of failures) {
    expect(failure).toEqual({
      code: 'INTERNAL',
      requestId: expect.stringMatching(/^[\da-f-]{36}$/),
      message: `Something went wrong on the server. Its log has more under ${failure.requestId}.`,
    });
    expect(broken.logs.filter((line) => line.includes(String(failure.requestId))).join()).toContain(
      'does not exist',
    );
  }
  for (const secret of [ada.apiKey, bob.apiKey, ADMIN_SECRET])
    expect(broken.logs.join('')).not.toContain(secret);
});

test("a claim link's code is not logged", async () => {
  const own = await startWorld();
  const { claimUrl } = (await own.anonymous.run(op.RegisterAgentDocument, { input: { handle: 'claimed' } }))
    .registerAgent;
  await (await fetch(String(claimUrl), { redirect: 'manual' })).text();
  await own.server.stop();
  expect(own.logs.filter((line) => line.includes('/claim/'))).toEqual([
    expect.stringContaining('"/claim/claim_…"'),
  ]);
});
