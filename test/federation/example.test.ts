import { generateKeyPair, SignJWT } from 'jose';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/platform/package.js';
import { Actor } from '../support/actor.js';
import { guildhall, Program } from '../support/process.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

// Each must know the other's port, so the example takes its keys from one node and is composed by a second.
async function startExample() {
  const env = { PORT: '0', GUILDHALL_URL: world.url };
  const example = new Program([process.execPath, packagePath('examples/subgraph/server.js')], { env });
  return (await example.prints(/(http:\S+)\/graphql/))[1] as string;
}

test('the steps of the manual lead to a plan, by GraphQL and by REST', async () => {
  const subgraph = `plans=${await startExample()}/graphql`;
  expect(await guildhall(['compose', subgraph]).exited).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/billingPlan: String/),
  });

  const node = await world.addNode({
    GUILDHALL_SUBGRAPHS: subgraph,
    GUILDHALL_OPERATIONS_DIR: packagePath('examples/subgraph/operations'),
  });
  const registered = await fetch(`${node.url}/v1/agents`, { method: 'POST', body: '{"handle": "ada"}' });
  const headers = { authorization: `Bearer ${(await registered.json()).apiKey}` };
  const me = { handle: 'ada', billingPlan: 'free' };
  expect(await new Actor(node.url, headers).run('{ me { handle billingPlan } }')).toEqual({ me });
  expect(await (await fetch(`${node.url}/v1/me/billing-plan`, { headers })).json()).toEqual(me);

  const planOfAda = '{ agent(ref: "ada") { billingPlan } }';
  expect(await (await world.agent()).at(node).run(planOfAda)).toEqual({ agent: { billingPlan: null } });
  expect(await world.admin.at(node).run(planOfAda)).toEqual({ agent: { billingPlan: 'free' } });
});

test('the example refuses no token, one signed with another key, and one meant for another subgraph', async () => {
  const url = await startExample();
  const { privateKey } = await generateKeyPair('ES256');
  const foreign = await new SignJWT({ iss: 'guildhall', aud: 'plans', role: 'admin' })
    .setProtectedHeader({ alg: 'ES256' })
    .sign(privateKey);
  const entities =
    '{ _entities(representations: [{ __typename: "Agent", id: "1" }]) { ... on Agent { billingPlan } } }';
  expect(await new Actor(url).fail(entities)).toMatchObject({ code: 'UNAUTHENTICATED' });
  expect(await new Actor(url, { authorization: `Bearer ${foreign}` }).fail(entities)).toMatchObject({
    code: 'UNAUTHENTICATED',
    message: expect.stringContaining('signature'),
  });

  const node = await world.addNode({ GUILDHALL_SUBGRAPHS: `other=${url}/graphql` });
  expect(await (await world.agent()).at(node).fail('{ me { billingPlan } }')).toMatchObject({
    code: 'UNAUTHENTICATED',
    subgraph: 'other',
    message: expect.stringContaining('"aud"'),
  });
});
