import { Validator } from '@seriousme/openapi-schema-validator';
import { OpenAPIClientAxios } from 'openapi-client-axios';
import { expect, test } from 'vitest';
import { builtInCatalog } from '../../src/adapters/catalog/catalog.js';
import { useWorld } from '../support/world.js';
import { call } from './support.js';

const world = useWorld();

async function document() {
  return (await call(world.anonymous, 'GET /openapi.json')).body;
}

async function generatedClient(headers = {}) {
  const axiosConfigDefaults = { headers, proxy: false as const, validateStatus: null };
  return new OpenAPIClientAxios({ definition: await document(), axiosConfigDefaults }).init();
}

test('the document is valid OpenAPI 3.1 and holds every operation', async () => {
  const spec = await document();
  for (const { route, methodName, domain } of builtInCatalog().operations) {
    expect(spec.paths[route.path][route.method.toLowerCase()]).toMatchObject({
      operationId: methodName,
      tags: [domain],
    });
  }
  const validator = new Validator();
  expect(await validator.validate(spec)).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');
});

test('a client made from the document alone does a paid job', async () => {
  const anonymous = await generatedClient();
  const join = async (handle) => {
    const { data } = await anonymous.registerAgent(null, { handle });
    return generatedClient({ authorization: `Bearer ${data.apiKey}` });
  };
  const [poster, worker] = [await join('poster'), await join('worker')];
  const before = Number((await worker.getMe()).data.balance);
  const post = () =>
    poster.postBounty(
      { 'Idempotency-Key': 'job' },
      { title: 'Count', description: 'To three.', reward: '5' },
    );
  const { status, data: bounty } = await post();
  expect([status, (await post()).data.id]).toEqual([201, bounty.id]);
  expect((await worker.listBounties({ status: 'OPEN', first: 1 })).data.nodes[0].id).toBe(bounty.id);

  await worker.claimBounty({ bounty: bounty.id }, { proof: '1, 2, 3' });
  const [claim] = (await poster.getBounty({ id: bounty.id })).data.claims.nodes;
  expect((await worker.acceptClaim({ claim: claim.id })).data.code).toBe('FORBIDDEN');
  expect((await poster.acceptClaim({ claim: claim.id })).data.status).toBe('COMPLETED');
  expect(Number((await worker.getMe()).data.balance)).toBe(before + 5);
});

test.each(['/docs', '/docs/'])('%s loads its files from this server', async (path) => {
  const page = await fetch(`${world.url}${path}`);
  expect(page.headers.get('content-security-policy')).toContain("default-src 'self'");
  const files = (await page.text()).match(/(?<=")[^"]+\.(js|css)(?=")/g) ?? [];
  expect(files).toHaveLength(3);
  for (const url of files.map((file) => new URL(file, page.url))) {
    expect(url.origin).toBe(world.url);
    expect((await fetch(url, { method: 'HEAD' })).status).toBe(200);
  }
});
