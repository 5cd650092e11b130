import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Actor } from '../support/actor.js';
import { eventually, watchListeners } from '../support/streams.js';
import { ADMIN_SECRET, useWorld } from '../support/world.js';

const world = useWorld();
const steps = readdirSync('guides/tour')
  .toSorted()
  .map((name) => readFileSync(`guides/tour/${name}`, 'utf8'));

test('GraphiQL opens on the tour, and loads no script, style or image from outside', async () => {
  const page = await (await fetch(`${world.url}/graphql`, { headers: { accept: 'text/html' } })).text();
  for (const step of steps)
    expect(page.includes(String(/^(?:query|mutation|subscription) \w+/m.exec(step)))).toBe(true);
  expect(
    page.match(/<(?:script|link|img)\b[^<>]{0,200}\b(?:src|href)=["']?(?:https?:)?\/\/[^>]*>/g),
  ).toBeNull();
  expect(page.match(/(?:@import\s*|url\()["']?https?:\/\/[^)"']*/g)).toBeNull();
});

test('no other site may frame GraphiQL, and no cache may keep the answer to a GET', async () => {
  const page = await fetch(`${world.url}/graphql`, { method: 'GET', headers: { accept: 'text/html' } });
  await page.body?.cancel();
  expect(page.headers.get('content-security-policy')).toBe("frame-ancestors 'none'");
  const answer = await fetch(`${world.url}/graphql?query={me{id}}`, await world.agent());
  expect([answer.status, answer.headers.get('cache-control')]).toEqual([200, 'no-store']);
});

test('the tabs of the tour run in order, from registering to a paid bounty', async () => {
  const values: Record<string, string | undefined> = { ADMIN_SECRET };
  const data: Record<string, Record<string, string>> = {};
  const listeners = watchListeners(world);
  let heard;
  for (const step of steps) {
    const document = step.replace(/\b[A-Z]+_[A-Z]+\b/g, (name) => values[name] ?? name);
    const caller = new Actor(world.url, JSON.parse(/^# Headers: (.+)$/m.exec(document)?.[1] ?? '{}'));
    if (/^subscription/m.test(document)) {
      heard = caller.listen(document).next();
      await eventually(listeners.open).toBeGreaterThan(0);
    } else Object.assign(data, await caller.run(document));
    Object.assign(values, {
      ADA_KEY: data.ada?.apiKey,
      BOB_KEY: data.bob?.apiKey,
      BOUNTY_ID: data.postBounty?.id,
      CLAIM_ID: data.claimBounty?.id,
    });
  }

  expect(await heard).toMatchObject({ events: { subject: { author: { handle: 'ada' } } } });
  expect(data).toMatchObject({
    acceptClaim: { status: 'COMPLETED', claims: { nodes: [{ agent: { handle: 'bob', balance: '125' } }] } },
    ledgerAudit: { balanced: true, inEscrow: '0' },
  });
});
