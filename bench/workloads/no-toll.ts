import assert from 'node:assert/strict';
import { closedLoop } from '../support/closed-loop.js';
import { httpClient } from '../support/http-client.js';
import { seedAgent } from '../support/seed.js';
import { badgeOf } from '../support/subgraph.js';
import type { Workload } from '../support/workload.js';

const IN_FLIGHT = 32;

export const noToll: Workload = {
  name: 'no-toll',
  title: `a core-only query over HTTP with a subgraph composed, ${IN_FLIGHT} at a time`,
  unit: 'queries',
  peers: [{ name: 'plain', target: 0.9 }],
  subgraphs: { guildhall: 'unshared' },

  async prepare(stage) {
    const post = httpClient(stage);
    const { id, handle, apiKey } = await seedAgent(stage.database, 'asker');

    // Asked before the rounds, so that they are known to run on the composed graph.
    const remote = post(apiKey, '{ me { badge } }', {});
    if (stage.subgraph) assert.deepEqual(await remote, { me: { badge: badgeOf(id) } });
    else await assert.rejects(remote, /Cannot query field/);

    let answered = 0;
    async function ask(): Promise<void> {
      assert.deepEqual(await post(apiKey, '{ me { id handle } }', {}), { me: { id, handle } });
      answered++;
    }

    return {
      run: (deadline) => closedLoop(IN_FLIGHT, deadline, ask),

      async verify() {
        if (!stage.subgraph) return undefined;
        const { requests, polls } = await stage.subgraph.counts();
        assert.equal(requests, 1, 'Only the opening check of the remote field should reach the subgraph');
        return `no upstream request in ${answered} queries, and ${polls} schema polls`;
      },
    };
  },
};
