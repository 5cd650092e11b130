import assert from 'node:assert/strict';
import { closedLoop } from '../support/closed-loop.js';
import { httpClient } from '../support/http-client.js';
import { messageSender } from '../support/messages.js';
import { seedRoom } from '../support/seed.js';
import type { Workload } from '../support/workload.js';

const PAGE = 50;
const IN_FLIGHT = 32;
const READ = `query ($id: ID!) { thread(id: $id) { messages(first: ${PAGE}) { nodes { id body author { handle } } } } }`;

export const messagePage: Workload = {
  name: 'message-page',
  title: `${PAGE} messages by as many authors, ${IN_FLIGHT} requests at a time`,
  unit: 'pages',
  peers: [{ name: 'stock', target: 2 }],

  async prepare(stage) {
    const [post, sender] = [httpClient(stage), messageSender(stage)];
    const { thread, members } = await seedRoom(stage.database, PAGE);
    const nodes = [];
    for (const member of members)
      nodes.push({ ...(await sender.send(member, thread)), author: { handle: member.handle } });
    const expected = JSON.stringify({ thread: { messages: { nodes } } });

    async function read(lane: number): Promise<void> {
      assert.equal(JSON.stringify(await post(members[lane]?.apiKey ?? '', READ, { id: thread })), expected);
    }
    return { run: (deadline) => closedLoop(IN_FLIGHT, deadline, read), verify: sender.verify };
  },
};
