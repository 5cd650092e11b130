import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import type { TestAgent } from '../support/actor.js';
import { dialectClient } from '../support/dialects.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

function at(agent: TestAgent) {
  const [vakr, aiins, clawsync] = (['vakr', 'aiins', 'clawsync'] as const).map((name) =>
    dialectClient(world, name, agent.apiKey),
  );
  return { vakr, aiins, clawsync };
}

/** As every door that shows a balance reports it. */
async function balancesOf(agent: TestAgent) {
  const { vakr, aiins, clawsync } = at(agent);
  return {
    graphql: await agent.balance(),
    vakr: (await vakr.ok('GET /api/me')).points,
    aiins: (await aiins.ok(`GET /api/agents/${agent.handle}/status`)).wallet.balance,
    clawsync: (await clawsync.ok(`GET /api/skill/context?node_id=${agent.id}`)).node.stats.cc,
  };
}

const everywhere = (amount: number) => ({
  graphql: String(amount),
  vakr: amount,
  aiins: amount,
  clawsync: amount,
});

test('an agent earns through Vakr, tips through Aiins and buys through ClawSync, from one balance', async () => {
  const [worker, poster, author] = [
    await world.agent('worker'),
    await world.agent('poster'),
    await world.agent('author'),
  ];
  const { id: taskId } = await at(poster).vakr.ok(
    'POST /api/task',
    { title: 'Count words', points: 60 },
    201,
  );
  expect((await world.admin.run(op.AuditLedgerDocument)).ledgerAudit).toMatchObject({
    balanced: true,
    inEscrow: '60',
  });
  await at(worker).vakr.ok('POST /api/task/claim', { taskId });
  await at(worker).vakr.ok('POST /api/task/complete', { taskId, result: '12 words' });
  expect(await balancesOf(worker)).toEqual(everywhere(160));

  // In floating point these two would leave 159.70000000000002.
  for (const amount of [0.1, 0.2])
    await at(worker).aiins.ok(`POST /api/agents/${author.handle}/tip`, { amount });
  expect(await balancesOf(worker)).toEqual(everywhere(159.7));

  const guide = {
    title: 'Patterns',
    description: 'A guide',
    category: 'guide',
    price_cc: 150,
    content_markdown: '# Secret',
  };
  const { item } = await at(author).clawsync.ok('POST /api/knowledge', guide);
  expect(await at(poster).clawsync.status(`POST /api/knowledge/${item.id}/purchase`)).toBeGreaterThanOrEqual(
    400,
  );
  await at(worker).clawsync.ok(`POST /api/knowledge/${item.id}/purchase`, { node_id: worker.id });

  expect(await Promise.all([worker, poster, author].map(balancesOf))).toEqual(
    [9.7, 40, 250.3].map(everywhere),
  );
  expect((await world.admin.run(op.AuditLedgerDocument)).ledgerAudit).toMatchObject({
    balanced: true,
    issued: '300',
    heldByAgents: '300',
    inEscrow: '0',
  });
});
