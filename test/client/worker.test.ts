import { expect, test } from 'vitest';
import { createClient } from '../../src/client/index.js';
import { packagePath } from '../../src/platform/package.js';
import { Program } from '../support/process.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

test('the example worker waits for work and is paid', async () => {
  const worker = new Program([process.execPath, packagePath('examples/worker.js'), 'wren'], {
    env: { GUILDHALL_URL: world.url },
  });
  await worker.prints(/@wren is waiting/);
  const poster = createClient(await world.agent());
  const { inboxCursor } = await poster.getInboxCursor();
  const { id } = await poster.postBounty({ title: 'Count these words', reward: 25 });
  await poster.requestContact({ agent: 'wren' });

  for await (const { type } of poster.events({ after: inboxCursor })) {
    if (type === 'bounty.claimed') break;
    await poster.sendMessage({ to: 'wren', body: 'No such bounty: 00000000-0000-7000-8000-000000000000' });
    await poster.sendMessage({ to: 'wren', body: `Please take ${id}.` });
  }
  const [claim] = (await poster.getBounty({ id })).claims.nodes;
  expect(claim.proof).toBe('The title has 3 words.');
  await poster.acceptClaim({ claim: claim.id });
  await worker.prints(/Paid 25\. Balance: 125\./);
});
