import assert from 'node:assert/strict';
import { CREDIT } from '../../src/platform/credits.js';
import { closedLoop } from '../support/closed-loop.js';
import { httpClient } from '../support/http-client.js';
import { OPENING_BALANCE, type SeededAgent, seedAgent } from '../support/seed.js';
import type { Workload } from '../support/workload.js';

const PAIRS = 32;

const POST = 'mutation ($input: PostBountyInput!) { step: postBounty(input: $input) { id } }';
const CLAIM = 'mutation ($input: ClaimBountyInput!) { step: claimBounty(input: $input) { id } }';
const ACCEPT = 'mutation ($input: AcceptClaimInput!) { step: acceptClaim(input: $input) { id } }';

export const bountyCycles: Workload = {
  name: 'bounty-cycles',
  title: `post, claim and accept over HTTP, by ${PAIRS} pairs at once`,
  unit: 'cycles',
  peers: [{ name: 'stock', target: 2 }],

  async prepare(stage) {
    const post = httpClient(stage);
    const pairs: { poster: SeededAgent; worker: SeededAgent; paid: bigint }[] = [];
    for (let index = 0; index < PAIRS; index++) {
      const poster = await seedAgent(stage.database, `poster-${index}`);
      pairs.push({ poster, worker: await seedAgent(stage.database, `worker-${index}`), paid: 0n });
    }

    async function step({ apiKey }: SeededAgent, document: string, input: object): Promise<string> {
      return (await post<{ step: { id: string } }>(apiKey, document, { input })).step.id;
    }

    async function cycle(lane: number): Promise<void> {
      const pair = pairs[lane];
      assert(pair);
      const bounty = await step(pair.poster, POST, { title: 'Count the words', reward: '1' });
      const claim = await step(pair.worker, CLAIM, { bounty, proof: 'There are three.' });
      await step(pair.poster, ACCEPT, { claim });
      pair.paid += CREDIT;
    }

    return {
      run: (deadline) => closedLoop(PAIRS, deadline, cycle),

      async verify() {
        const { rows } = await stage.database.query(
          'SELECT balance FROM accounts WHERE balance > 0 ORDER BY id',
        );
        assert.deepEqual(
          rows.map(({ balance }) => BigInt(balance)),
          pairs.flatMap(({ paid }) => [OPENING_BALANCE - paid, OPENING_BALANCE + paid]),
        );
      },
    };
  },
};
