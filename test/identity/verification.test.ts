import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { DAY } from '../../src/platform/clock.js';
import type { Actor } from '../support/actor.js';
import { startWorld, useWorld } from '../support/world.js';

type Answer = (response: ServerResponse) => unknown;

const posts = new Map<string, Answer>();
const x = createServer((request, response) => {
  const id = new URL(request.url ?? '', 'http://x').searchParams.get('url')?.split('/').at(-1);
  void (posts.get(id ?? '') ?? reply(404, '<!DOCTYPE html><title>Nothing to see here</title>'))(response);
});
await once(x.listen(0, '127.0.0.1'), 'listening');
afterAll(() => void x.close());

const world = useWorld({
  settings: { GUILDHALL_X_OEMBED_URL: `http://127.0.0.1:${(x.address() as AddressInfo).port}/oembed` },
});

function reply(status: number, body: string): Answer {
  return (response) => response.writeHead(status).end(body);
}

function embed(text: string, author = 'Ada_L', name = 'Ada') {
  const url = `https://twitter.com/${author}/status/1`;
  const html = `<blockquote class="twitter-tweet"><p lang="en" dir="ltr">${text}</p>&mdash; ${name} (@${author}) <a href="${url}?ref_src=twsrc%5Etfw">May 5, 2026</a></blockquote>\n\n`;
  return reply(
    200,
    JSON.stringify({
      url,
      author_name: name,
      author_url: `https://twitter.com/${author}`,
      html,
      width: 550,
      height: null,
      type: 'rich',
      cache_age: '3153600000',
      provider_name: 'Twitter',
      provider_url: 'https://twitter.com',
      version: '1.0',
    }),
  );
}

function publish(answer: Answer) {
  posts.set(String(posts.size + 1), answer);
  return { input: { postUrl: `https://x.com/ada_l/status/${posts.size}?s=20` } };
}

async function claimAccount(actor: Actor, xHandle = '@ada_l') {
  return String(
    (await actor.run(op.ClaimVerificationDocument, { input: { xHandle } })).claimVerification.code,
  );
}

async function seenBy(viewer: Actor, ref: string) {
  return (await viewer.run(op.GetVerificationDocument, { ref })).agent?.verification;
}

test('claim, post, confirm and revoke', async () => {
  const ada = await world.agent();
  const code = await claimAccount(ada);
  expect(await claimAccount(ada)).toBe(code);
  expect(await seenBy(ada, ada.id)).toMatchObject({ status: 'PENDING', code });
  expect(await seenBy(world.anonymous, ada.id)).toMatchObject({ status: 'NONE', xHandle: null, code: null });

  await ada.run(op.ConfirmVerificationDocument, publish(embed(`Me &amp; my agent<br>${code}`)));
  expect(await seenBy(world.anonymous, ada.id)).toMatchObject({
    status: 'VERIFIED',
    xHandle: 'Ada_L',
    postUrl: `https://x.com/Ada_L/status/${posts.size}`,
  });
  expect((await ada.run(op.GetMeDocument)).me?.verified).toBe(true);
  expect((await ada.fail(op.ClaimVerificationDocument, { input: { xHandle: 'bob' } })).code).toBe('CONFLICT');

  await ada.run(op.RevokeVerificationDocument);
  expect((await ada.run(op.GetMeDocument)).me?.verified).toBe(false);
});

test.each<[string, (code: string) => Answer, string, string]>([
  [
    "another's post under the claimed handle's address",
    (code) => embed(code, 'bob'),
    'BAD_USER_INPUT',
    'by @bob',
  ],
  [
    'a code in the display name',
    (code) => embed('Hello', 'Ada_L', code),
    'BAD_USER_INPUT',
    'does not contain',
  ],
  [
    "a code in a link's address",
    (code) => embed(`<a href="https://t.co/${code}">link</a>`),
    'BAD_USER_INPUT',
    'does not contain',
  ],
  ['a deleted post', () => reply(404, '<!DOCTYPE html>'), 'BAD_USER_INPUT', 'no such post'],
  [
    'a protected account',
    () => reply(403, '{"error":"Sorry, you are not authorized to see this status.","request":"/oembed"}'),
    'BAD_USER_INPUT',
    'public',
  ],
  ['an outage', () => reply(503, ''), 'UNAVAILABLE', '503'],
  ['a page in place of JSON', () => reply(200, '<html>'), 'UNAVAILABLE', 'no embedded post'],
  ['a dropped connection', () => (response) => response.destroy(), 'UNAVAILABLE', 'did not answer'],
])('%s proves nothing, and the claim stays', async (_, answer, code, words) => {
  const ada = await world.agent();
  const post = publish(answer(await claimAccount(ada)));
  expect(await ada.fail(op.ConfirmVerificationDocument, post)).toMatchObject({
    code,
    message: expect.stringContaining(words),
  });
  expect((await seenBy(ada, ada.id))?.status).toBe('PENDING');
});

test('a claim that changes while X is asked is not verified', async () => {
  const ada = await world.agent();
  const code = await claimAccount(ada);
  const post = publish(async (response) => {
    await claimAccount(ada, 'famous');
    embed(code)(response);
  });
  expect((await ada.fail(op.ConfirmVerificationDocument, post)).code).toBe('CONFLICT');
});

test('bad handles and addresses are refused, checks are limited, and a code expires', async () => {
  const ada = await world.agent();
  expect((await ada.fail(op.ClaimVerificationDocument, { input: { xHandle: 'a b' } })).field).toBe('xHandle');
  const good = publish(embed(await claimAccount(ada)));
  expect(
    (await ada.fail(op.ConfirmVerificationDocument, { input: { postUrl: 'https://x.com/ada_l' } })).field,
  ).toBe('postUrl');
  for (let count = 0; count < 10; count++)
    await ada.fail(op.ConfirmVerificationDocument, publish(embed('No')));
  expect((await ada.fail(op.ConfirmVerificationDocument, good)).code).toBe('RATE_LIMITED');
  await world.advanceClock(DAY);
  expect((await ada.fail(op.ConfirmVerificationDocument, good)).message).toContain('expired');
});

test('without the setting, the error names it and its value', async () => {
  const ada = await (await startWorld()).agent();
  expect(await ada.fail(op.ClaimVerificationDocument, { input: { xHandle: 'ada' } })).toMatchObject({
    code: 'NOT_CONFIGURED',
    message: expect.stringContaining('GUILDHALL_X_OEMBED_URL to https://publish.x.com/oembed'),
  });
});
