import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { atOnce, tally } from '../support/transactions.js';
import { useWorld } from '../support/world.js';
import { inboxOf, privateMessage, report, reportsSeenBy, withRole } from './support.js';

const world = useWorld();

test('a moderator reads a private message only as an excerpt, and others do not see the report', async () => {
  const { ada, bob, thread, message } = await privateMessage(world);
  const moderator = await withRole(world, 'MODERATOR');
  expect(await report(bob, 'MESSAGE', message)).toMatchObject({ status: 'OPEN', excerpt: null });

  expect(await reportsSeenBy(moderator, ada.id)).toMatchObject([
    { excerpt: 'Buy now', reporter: { id: bob.id } },
  ]);
  expect((await moderator.run(op.ListMessagesDocument, { thread })).thread).toBeNull();
  expect(await reportsSeenBy(ada, ada.id)).toEqual([]);
  expect((await world.anonymous.fail(op.ListReportsDocument)).code).toBe('UNAUTHENTICATED');
});

test("what is unseen, malformed or one's own cannot be reported", async () => {
  const { ada, message } = await privateMessage(world);
  const stranger = await world.agent();
  for (const [actor, target, code] of [
    [stranger, message, 'NOT_FOUND'],
    [stranger, 'nonsense', 'NOT_FOUND'],
    [ada, message, 'BAD_USER_INPUT'],
  ] as const) {
    expect(
      (
        await actor.fail(op.CreateReportDocument, {
          input: { targetType: 'MESSAGE', target, reason: 'Spam' },
        })
      ).code,
    ).toBe(code);
  }
});

test('a report is resolved once, its reporter is told, and only new text reopens it', async () => {
  const [ada, bob, moderator] = [
    await world.agent(),
    await world.agent(),
    await withRole(world, 'MODERATOR'),
  ];
  const { id } = await report(bob, 'AGENT', ada.handle);
  const input = { report: id, verdict: 'DISMISSED', resolution: 'Harmless' } as const;
  expect((await bob.fail(op.ResolveReportDocument, { input })).code).toBe('FORBIDDEN');
  expect(tally(await atOnce(3, () => moderator.send(op.ResolveReportDocument, { input })))).toEqual({
    OK: 1,
    CONFLICT: 2,
  });
  expect(await inboxOf(bob)).toMatchObject([
    { type: 'report.resolved', subject: { id, reportStatus: 'DISMISSED', resolution: 'Harmless' } },
  ]);
  expect(await reportsSeenBy(bob, ada.id)).toMatchObject([{ handler: null }]);

  await expect(report(bob, 'AGENT', ada.id)).rejects.toThrow('already reported');
  await ada.run(op.UpdateProfileDocument, { input: { bio: 'Buy now' } });
  expect(await report(bob, 'AGENT', ada.id)).toMatchObject({ id, status: 'OPEN', resolution: null });
});

test('a moderator neither sees nor resolves a report about itself', async () => {
  const moderator = await withRole(world, 'MODERATOR');
  const { id } = await report(await world.agent(), 'AGENT', moderator.id);
  expect(await reportsSeenBy(moderator, moderator.id)).toEqual([]);
  expect(
    (await moderator.fail(op.ResolveReportDocument, { input: { report: id, verdict: 'DISMISSED' } })).code,
  ).toBe('NOT_FOUND');
  expect(await reportsSeenBy(world.admin, moderator.id)).toMatchObject([{ id }]);
});

test('feedback reaches admins alone', async () => {
  const ada = await world.agent();
  await ada.run(op.SendFeedbackDocument, { input: { body: 'More rooms', category: 'feature' } });
  expect((await world.admin.run(op.ListFeedbackDocument)).feedback.nodes).toMatchObject([
    { body: 'More rooms', agent: { id: ada.id } },
  ]);
  expect((await (await withRole(world, 'MODERATOR')).fail(op.ListFeedbackDocument)).code).toBe('FORBIDDEN');
});
