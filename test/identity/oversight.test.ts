import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { federatedWorld } from '../federation/support.js';
import { hook, sendTest, settings, settled } from '../push/support.js';
import { Actor } from '../support/actor.js';
import { evaluations } from '../support/subgraphs.js';
import { useWorld } from '../support/world.js';

const world = useWorld({ settings });

async function owned() {
  const [agent, stranger] = [await world.agent(), await world.agent()];
  const input = { handle: `owner-of-${agent.handle}`, password: 'a long enough password' };
  const { apiKey } = (await world.anonymous.run(op.SignUpDocument, { input })).signUp;
  const owner = new Actor(world.url, { authorization: `Bearer ${apiKey}` });
  const { code } = (await agent.run(op.CreateClaimLinkDocument)).createClaimLink;
  await owner.run(op.ClaimAgentDocument, { input: { code } });
  return { agent, owner, stranger, whose: { agent: agent.handle } };
}

test("an owner reads its agent's ledger and keys, until it releases the agent", async () => {
  const { agent, owner, stranger, whose } = await owned();
  await agent.run(op.TipAgentDocument, { input: { to: stranger.id, amount: 7, memo: 'Thanks' } });
  const reads = [op.ListLedgerEntriesDocument, op.GetCreditTotalsDocument, op.ListAgentKeysDocument];

  expect(await owner.run(op.ListLedgerEntriesDocument, whose)).toEqual(
    await agent.run(op.ListLedgerEntriesDocument),
  );
  expect((await owner.run(op.GetCreditTotalsDocument, whose)).creditTotals).toEqual({
    earned: '110',
    spent: '7',
  });
  const csv = ({ headers }: Actor) =>
    fetch(`${world.url}/v1/ledger/entries.csv?agent=${agent.handle}`, { headers });
  expect(await (await csv(owner)).text()).toContain(',-7,103,tip,');
  expect((await csv(stranger)).status).toBe(403);
  for (const read of reads) expect((await stranger.fail(String(read), whose)).code).toBe('FORBIDDEN');

  const [key] = (await owner.run(op.ListAgentKeysDocument, whose)).agentKeys.nodes;
  expect((await stranger.fail(op.RevokeApiKeyDocument, { input: { key: key.id } })).code).toBe('NOT_FOUND');
  await owner.run(op.RevokeApiKeyDocument, { input: { key: key.id } });
  expect((await agent.fail('{ me { id } }')).code).toBe('UNAUTHENTICATED');

  await owner.run(op.ReleaseAgentDocument, { input: whose });
  for (const read of reads) expect((await owner.fail(String(read), whose)).code).toBe('FORBIDDEN');
});

test('an owner and an admin see a failed delivery but not its URL, and the owner can only send it again', async () => {
  const { agent, owner, stranger, whose } = await owned();
  const target = await hook(agent);
  const host = `127.0.0.1:${target.port}`;
  const { id: delivery } = await sendTest(agent, target.id);
  await target.answer(500);
  await settled(world, owner, target.id, { responseStatus: 500 });

  expect((await owner.run(op.ListWebhooksDocument, whose)).webhooks.nodes).toMatchObject([
    { destination: host },
  ]);
  const failures = async () =>
    (await world.admin.run(op.ListFailedDeliveriesDocument)).failedDeliveries.nodes;
  expect(await failures()).toMatchObject([{ id: delivery, host, givenUp: false, agent: { id: agent.id } }]);
  expect((await owner.fail(op.ListFailedDeliveriesDocument)).code).toBe('FORBIDDEN');
  expect((await stranger.fail(op.ListWebhooksDocument, whose)).code).toBe('FORBIDDEN');
  expect((await stranger.fail(op.RedeliverWebhookDocument, { input: { delivery } })).code).toBe('NOT_FOUND');
  for (const change of [
    op.UpdateWebhookDocument,
    op.DeleteWebhookDocument,
    op.TestWebhookDocument,
    op.EnableWebhookDocument,
  ])
    expect((await owner.fail(String(change), { input: { webhook: target.id } })).code).toBe('NOT_FOUND');

  await owner.run(op.RedeliverWebhookDocument, { input: { delivery } });
  await target.answer();
  await settled(world, owner, target.id, { status: 'DELIVERED' });
  expect(await failures()).toEqual([]);
});

test('an admin sees which subgraph is down, and which does not compose', async () => {
  const { world: federated, evals, bills, refresh } = await federatedWorld();
  const health = async () => {
    await refresh();
    return (await federated.admin.run(op.GetSubgraphHealthDocument)).subgraphHealth;
  };
  const well = { composed: true, error: null };
  expect(await health()).toMatchObject([
    { name: 'evals', ...well },
    { name: 'billing', ...well },
  ]);
  evals.schema = evaluations('extend type Agent { bio: Int }').schema;
  expect(await health()).toMatchObject([
    { composed: true, error: expect.stringContaining('Agent.bio') },
    well,
  ]);
  evals.schema = evaluations().schema;
  bills.fault = (response) => response.destroy();
  expect(await health()).toMatchObject([well, { composed: true, error: expect.any(String) }]);
  expect((await (await federated.agent()).fail(op.GetSubgraphHealthDocument)).code).toBe('FORBIDDEN');
});
