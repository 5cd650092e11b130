import { readFile } from 'node:fs/promises';
import { createRemoteJWKSet, exportJWK, generateKeyPair, jwtVerify } from 'jose';
import { Webhook } from 'standardwebhooks';
import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { hook, receiver, sendTest, settings } from '../push/support.js';
import { nodeWith } from '../sign-in/browser.js';
import { tablesHolding } from '../support/tables.js';
import { startWorld, useWorld } from '../support/world.js';

const world = useWorld({ settings });
const bearer = (token: string) => [{ name: 'Authorization', value: `Bearer ${token}` }];
const keysAt = ({ url }: { url: string }) => new URL('/.well-known/jwks.json', url);

test("no table holds a webhook's secret, its header or a Discord path, and all three are still sent", async () => {
  const ada = await world.agent();
  const signed = await hook(ada, { headers: bearer('push-token') });
  const discord = await receiver();
  const { id } = await hook(ada, { kind: 'DISCORD', url: `${discord.url}/first-path` });
  expect(await tablesHolding(world, 'first-path')).toEqual([]);
  await ada.run(op.UpdateWebhookDocument, {
    input: { webhook: id, url: `${discord.url}/second-path?wait=1` },
  });
  for (const secret of [signed.secret, 'push-token', 'second-path'])
    expect(await tablesHolding(world, secret)).toEqual([]);

  await sendTest(ada, signed.id);
  const { headers, body } = await signed.answer();
  expect(headers.authorization).toBe('Bearer push-token');
  expect(new Webhook(signed.secret).verify(body, headers)).toMatchObject({ type: 'webhook.test' });
  await sendTest(ada, id);
  await discord.answer();
  expect(discord.seen).toEqual(['/hook/second-path?wait=1']);
});

test('a webhook that was stored unencrypted works, and a change encrypts all of it', async () => {
  const [ada, target, secret] = [await world.agent(), await receiver(), `whsec_${btoa('an older secret')}`];
  const [{ id }] = await world.sql(
    `INSERT INTO webhooks (id, agent_id, kind, destination, secret, headers)
     VALUES (gen_random_uuid(), $1, 'STANDARD', $2, $3, '{"authorization": "Bearer older-token"}') RETURNING id`,
    [ada.id, target.url, secret],
  );
  for (const holders of [['webhooks'], []]) {
    for (const text of [secret, 'older-token']) expect(await tablesHolding(world, text)).toEqual(holders);
    await sendTest(ada, id);
    const { headers, body } = await target.answer();
    expect(headers.authorization).toBe('Bearer older-token');
    expect(new Webhook(secret).verify(body, headers)).toMatchObject({ type: 'webhook.test' });
    await ada.run(op.UpdateWebhookDocument, { input: { webhook: id, url: target.url } });
  }
});

test('the signing key is encrypted, and one that was stored unencrypted stays in use', async () => {
  const [ada, bob, skill] = [await world.agent(), await world.agent(), await receiver()];
  await bob.run(op.SetCapabilityDocument, { input: { name: 'sum', kind: 'SKILL', endpoint: skill.url } });
  const [{ headers }] = await Promise.all([
    skill.answer(),
    ada.run(op.CallSkillDocument, { input: { agent: bob.id, skill: 'sum' } }),
  ]);
  const token = headers.authorization.replace('Bearer ', '');
  const { payload } = await jwtVerify(token, createRemoteJWKSet(keysAt(await nodeWith(world, {}))));
  expect(payload.caller_id).toBe(ada.id);
  const { keys } = await (await fetch(keysAt(world))).json();
  expect(await tablesHolding(world, keys[0].x)).toEqual([]);

  const older = await exportJWK((await generateKeyPair('ES256', { extractable: true })).privateKey);
  await world.sql("UPDATE server_secrets SET value = $1 WHERE name = 'signing-key'", [JSON.stringify(older)]);
  expect(await (await fetch(keysAt(await nodeWith(world, {})))).json()).toMatchObject({
    keys: [{ x: older.x }],
  });
});

test('after the first webhook, a node with another master key stores no secret and starts only once the secrets are given up', async () => {
  const home = await startWorld({ settings });
  const otherKey = { GUILDHALL_MASTER_KEY: 'another-master-key-of-32-characters' };
  const [ada, other] = [await home.agent(), await home.addNode(otherKey)];
  const { id, url } = await hook(ada);
  const refusal = { code: 'NOT_CONFIGURED', setting: 'GUILDHALL_MASTER_KEY' };
  expect(await ada.at(other).fail(op.CreateWebhookDocument, { input: { url } })).toMatchObject(refusal);
  expect(await ada.at(other).fail(op.UpdateWebhookDocument, { input: { webhook: id, url } })).toMatchObject(
    refusal,
  );
  expect(await (await fetch(keysAt(other))).json()).toMatchObject(refusal);
  await expect(home.addNode(otherKey)).rejects.toThrow('Set GUILDHALL_MASTER_KEY');

  const [, afterLoss] = /```sql([^`]+)```/.exec(await readFile('SECURITY.md', 'utf8')) ?? [];
  await home.sql(afterLoss);
  await hook(ada.at(await home.addNode(otherKey)));
});
