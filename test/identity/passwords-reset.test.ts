import { once } from 'node:events';
import { afterAll, expect, test, vi } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { MINUTE } from '../../src/platform/clock.js';
import { logIn, outcome, outcomes, PASSWORD, signUp, standingOf } from '../support/credentials.js';
import { startMailServer } from '../support/mail.js';
import { useWorld } from '../support/world.js';

const CODE = /reset_[\w-]{43}/;

const { mailbox, ...smtp } = await startMailServer();
const settings = { SMTP_URL: smtp.url };
afterAll(smtp.stop);
const world = useWorld({ settings });

const password = 'the new password';
const request = (account: string) =>
  world.anonymous.send(op.RequestPasswordResetDocument, { input: { account } });
const reset = (code: string, by = world.anonymous) =>
  by.send(op.ResetPasswordDocument, { input: { code, password } });

async function mailedCode(email: string, account = email) {
  const [[body, accept]] = await Promise.all([once(mailbox, email), request(account)]);
  accept();
  expect(body).toMatch(CODE);
  return String(CODE.exec(body));
}

test('a mailed code sets the password once, even under a race, and ends sessions', async () => {
  const ada = await signUp(world, { email: 'ada@example.com' });
  const earlier = await mailedCode('ada@example.com', ada.handle);
  const code = await mailedCode('ada@example.com', 'ADA@example.com');
  expect(await outcomes([reset(code), reset(code)])).toEqual(['BAD_USER_INPUT', 'OK']);
  expect(await outcome(reset(earlier))).toBe('BAD_USER_INPUT');
  expect(await standingOf(ada)).toBe('UNAUTHENTICATED');
  expect((await logIn(world, ada.handle, password)).id).toBe(ada.id);
  expect(world.logs.join()).not.toContain(code);
});

test('a code dies after 30 minutes, and when the address changes', async () => {
  const bob = await signUp(world, { email: 'bob@example.com' });
  const late = await mailedCode('bob@example.com');
  await world.advanceClock(30 * MINUTE);
  expect(await outcome(reset(late))).toBe('BAD_USER_INPUT');
  const code = await mailedCode('bob@example.com');
  await bob.run(op.SetEmailDocument, { input: { email: null, currentPassword: PASSWORD } });
  expect(await outcome(reset(code))).toBe('BAD_USER_INPUT');
});

test('the answer waits for no mail server, and is the same when that fails or nobody is known', async () => {
  await signUp(world, { email: 'cy@example.com' });
  const [[, answerMail], answer] = await Promise.all([
    once(mailbox, 'cy@example.com'),
    request('cy@example.com'),
  ]);
  expect(answer).toEqual({ data: { requestPasswordReset: true } });
  expect(await request('unknown@example.com')).toEqual(answer);
  answerMail(new Error('Mailbox full'));
  await vi.waitFor(() => expect(world.logs.join()).toContain('Mailbox full'), 10_000);
});

test('requests are throttled for unknown accounts too', async () => {
  expect(await outcomes([1, 2, 3, 4].map(() => request('nobody')))).toEqual([
    'OK',
    'OK',
    'OK',
    'RATE_LIMITED',
  ]);
});

test("an admin's password is reset only with the admin secret", async () => {
  const root = await signUp(world, { email: 'root@example.com' });
  const code = await mailedCode('root@example.com');
  await world.admin.run(op.SetRoleDocument, { input: { agent: root.id, role: 'ADMIN' } });
  expect(await outcome(reset(code))).toBe('FORBIDDEN');
  expect(await outcome(reset(code, world.admin))).toBe('OK');
});
