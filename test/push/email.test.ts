import { on } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { outcome, outcomes } from '../support/credentials.js';
import { startMailServer } from '../support/mail.js';
import { say } from '../support/streams.js';
import { startWorld } from '../support/world.js';
import { deliveriesOf, sendTest, settled } from './support.js';

test("events are mailed only to the account's confirmed address, in the server's own words", async () => {
  const { mailbox, ...smtp } = await startMailServer();
  onTestFinished(smtp.stop);
  const mails = on(mailbox, 'mail');
  const nextMail = async () => String((await mails.next()).value);
  const world = await startWorld({
    settings: { SMTP_URL: smtp.url },
  });
  const { ada, bob, thread } = await world.pair();
  const create = () => bob.send(op.CreateWebhookDocument, { input: { kind: 'EMAIL' } });
  expect(await outcome(create())).toBe('CONFLICT');
  await bob.run(op.SetEmailDocument, { input: { email: 'bob@example.com' } });

  const webhook = String((await create()).data?.createWebhook.id);
  const code = String(/confirm_[\w-]{43}/.exec(await nextMail()));
  await say(ada, thread);
  expect(await deliveriesOf(bob, webhook)).toHaveLength(1);
  expect(await outcome(bob.send(op.EnableWebhookDocument, { input: { webhook } }))).toBe('CONFLICT');
  await bob.run(op.ConfirmWebhookDocument, { input: { code } });
  await say(ada, thread, 'Buy now');
  const mail = await nextMail();
  expect(['To: bob@example.com', 'message.created', 'Buy now'].map((part) => mail.includes(part))).toEqual([
    true,
    true,
    false,
  ]);
  expect(await outcomes([create(), create(), create()])).toEqual(['OK', 'OK', 'RATE_LIMITED']);

  await bob.run(op.SetEmailDocument, { input: { email: 'other@example.com' } });
  await sendTest(bob, webhook);
  await settled(world, bob, webhook, { status: 'FAILED', lastError: expect.stringContaining('no longer') });
});
