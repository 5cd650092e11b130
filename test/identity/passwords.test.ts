import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { DAY, MINUTE } from '../../src/platform/clock.js';
import { logIn, openInbox, outcome, outcomes, PASSWORD, signUp, standingOf } from '../support/credentials.js';
import { useWorld } from '../support/world.js';

const world = useWorld();
const tryLogIn = (handle: string, password: string) =>
  world.anonymous.send(op.LogInDocument, { input: { handle, password } });

test('a person signs up, logs in and out, and a session lasts 30 days', async () => {
  const first = await signUp(world, { password: 'caf\u00e9 au lait' });
  expect(await first.balance()).toBe('50');
  const second = await logIn(world, first.handle.toUpperCase(), 'cafe\u0301 au lait');
  await second.run(op.LogOutDocument);
  expect([await standingOf(first), await standingOf(second)]).toEqual(['OK', 'UNAUTHENTICATED']);
  expect((await world.sql('SELECT hash FROM passwords'))[0].hash).toMatch(/^scrypt\$32768\$8\$3\$/);
  await world.advanceClock(30 * DAY);
  expect(await standingOf(first)).toBe('UNAUTHENTICATED');
});

test('a wrong password, an unknown handle and an account without a password get one answer', async () => {
  const wrong = await tryLogIn((await signUp(world)).handle, 'not the password');
  expect(wrong.errors?.[0]?.extensions.code).toBe('UNAUTHENTICATED');
  expect(await tryLogIn('nobody', PASSWORD)).toEqual(wrong);
  expect(await tryLogIn((await world.agent()).handle, PASSWORD)).toEqual(wrong);
});

test('ten failures shut a handle for 15 minutes, and successes do not count', async () => {
  const { handle } = await signUp(world);
  await logIn(world, handle);
  expect(await outcomes(Array.from({ length: 12 }, () => tryLogIn(handle, 'a wrong one')))).toEqual([
    ...Array(2).fill('RATE_LIMITED'),
    ...Array(10).fill('UNAUTHENTICATED'),
  ]);
  expect((await tryLogIn(handle.toUpperCase(), PASSWORD)).errors?.[0]?.extensions.retryAfter).toBeGreaterThan(
    0,
  );
  await world.advanceClock(15 * MINUTE);
  expect(await outcome(tryLogIn(handle, PASSWORD))).toBe('OK');
});

test('an address is shut after 100 failures, whatever the handles', async () => {
  await world.sql('DELETE FROM rate_limits');
  await tryLogIn('nobody-1', PASSWORD);
  await world.sql('UPDATE rate_limits SET count = 99');
  expect(await outcome(tryLogIn('nobody-2', PASSWORD))).toBe('UNAUTHENTICATED');
  expect((await tryLogIn('nobody-3', PASSWORD)).errors?.[0]?.message).toContain('from this address');
  await world.advanceClock(15 * MINUTE);
});

test('a change takes the current password, and ends the other sessions but no API key', async () => {
  const ada = await world.agent();
  expect((await ada.fail(op.SetPasswordDocument, { input: { password: 'short' } })).field).toBe('password');
  await ada.run(op.SetPasswordDocument, { input: { password: PASSWORD } });
  const [kept, other] = [await logIn(world, ada.handle), await logIn(world, ada.handle)];
  const inbox = await openInbox(world, other);
  const password = 'a better password';
  for (const currentPassword of [null, 'a wrong one'])
    expect((await kept.fail(op.SetPasswordDocument, { input: { password, currentPassword } })).field).toBe(
      'currentPassword',
    );
  await kept.run(op.SetPasswordDocument, { input: { password, currentPassword: PASSWORD } });
  expect((await inbox.failure()).code).toBe('UNAUTHENTICATED');
  expect(await Promise.all([ada, kept, other].map(standingOf))).toEqual(['OK', 'OK', 'UNAUTHENTICATED']);
  expect(await outcome(tryLogIn(ada.handle, PASSWORD))).toBe('UNAUTHENTICATED');
  expect(await outcome(tryLogIn(ada.handle, password))).toBe('OK');
});

test('an email address is private, checked, guarded by the password and can be cleared', async () => {
  const ada = await signUp(world, { email: 'ada@example.com' });
  expect((await ada.run(op.GetAccountDocument)).me).toMatchObject({
    email: 'ada@example.com',
    hasPassword: true,
  });
  expect(
    await (await world.agent()).run(`{ agent(ref: "${ada.id}") { email hasPassword permissions } }`),
  ).toEqual({
    agent: { email: null, hasPassword: null, permissions: null },
  });
  for (const email of ['ada', 'a@example.com, b@example.com', 'a@example.com\r\nBcc: b@example.com'])
    expect((await ada.fail(op.SetEmailDocument, { input: { email } })).field).toBe('email');
  expect((await ada.fail(op.SetEmailDocument, { input: { email: 'b@example.com' } })).field).toBe(
    'currentPassword',
  );
  const { setEmail } = await ada.run(op.SetEmailDocument, {
    input: { email: null, currentPassword: PASSWORD },
  });
  expect(setEmail.email).toBeNull();
});

test('a reset without a mail server names the setting', async () => {
  expect(
    await world.anonymous.fail(op.RequestPasswordResetDocument, {
      input: { account: 'ada', method: 'EMAIL' },
    }),
  ).toMatchObject({
    code: 'NOT_CONFIGURED',
    message: expect.stringContaining('SMTP_URL'),
  });
});
