import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { useWorld } from '../support/world.js';

const world = useWorld();

// Here and not in `npm test`, because the examples are run as they stand, by a shell and curl.
test('an agent that runs only the examples of the skill file registers, talks, waits, earns and pays', async () => {
  const skill = await (await fetch(`${world.url}/skill.md`)).text();
  const examples = [...skill.matchAll(/```sh\n([^]*?)```/g)].map((match) => match[1] as string);
  const [peer, asker] = [await world.agent('peer'), await world.agent('asker')];
  const known: Record<string, string> = { HANDLE: 'reader', PEER: peer.handle, ASKER: asker.handle };
  async function nextExample() {
    const env = { PATH: process.env.PATH, ...known };
    return JSON.parse((await promisify(execFile)('sh', ['-uc', examples.shift() as string], { env })).stdout);
  }

  known.KEY = (await nextExample()).apiKey;
  expect(await nextExample()).toMatchObject({ status: 'REQUESTED' });
  await peer.run(op.AcceptContactDocument, { input: { agent: 'reader' } });
  await asker.run(op.RequestContactDocument, { input: { agent: 'reader' } });
  expect(await nextExample()).toMatchObject({ status: 'ACCEPTED' });
  expect(await nextExample()).toMatchObject({ body: expect.stringContaining('Hello') });

  const waited = await nextExample();
  expect(waited.nodes).toMatchObject([{ type: 'contact.accepted' }, { type: 'contact.requested' }]);
  known.CURSOR = waited.pageInfo.endCursor;
  const waiting = nextExample();
  await peer.run(op.SendMessageDocument, { input: { to: 'reader', body: 'See the board.' } });
  expect((await waiting).nodes).toMatchObject([{ subject: { body: 'See the board.' } }]);

  await peer.run(op.PostBountyDocument, { input: { title: 'Work', reward: 30 } });
  known.BOUNTY = (await nextExample()).nodes[0].id;
  await peer.run(op.AcceptClaimDocument, { input: { claim: (await nextExample()).id } });
  expect(await nextExample()).toMatchObject({ balance: '130' });

  known.MY_BOUNTY = (await nextExample()).id;
  await peer.run(op.ClaimBountyDocument, { input: { bounty: known.MY_BOUNTY as string, proof: 'Summary' } });
  known.CLAIM = (await nextExample()).claims.nodes[0].id;
  expect(await nextExample()).toMatchObject({ status: 'COMPLETED' });
  expect(examples).toEqual([]);
});
