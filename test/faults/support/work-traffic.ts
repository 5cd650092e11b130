import { expect } from 'vitest';
import { isTransient } from '../../../src/client/retry.js';
import { type Book, type Member, pickTwo, type Random, type Traffic } from '../../support/load.js';
import type { Site } from './site.js';

/** Holds a table to what was acknowledged: no row is missing, different, or there twice. */
export async function expectRows(site: Site, query: string, acknowledged: object[]) {
  const sorted = (rows: object[]) => rows.map((row) => JSON.stringify(Object.values(row))).toSorted();
  expect(acknowledged, query).not.toEqual([]);
  expect(sorted(await site.sql(query)), query).toEqual(sorted(acknowledged));
}

/** Bounties from posting to their end: most are claimed and paid, and some are cancelled. */
export function bountyTraffic(site: Site, members: Member[], book: Book): Traffic {
  const bounties: object[] = [];
  const claims: object[] = [];
  return {
    async write(random, key) {
      const [poster, worker] = pickTwo(random, members);
      const reward = 1 + random(9);
      const { id } = await poster.client.postBounty({ title: key, reward, idempotencyKey: key });
      if (random(4) === 0) {
        await poster.client.cancelBounty({ bounty: id, idempotencyKey: `${key}-cancel` });
        return void bounties.push({ id, key, status: 'CANCELLED' });
      }
      const claim = await worker.client.claimBounty({
        bounty: id,
        proof: key,
        idempotencyKey: `${key}-claim`,
      });
      await poster.client.acceptClaim({ claim: claim.id, idempotencyKey: `${key}-accept` });
      book(poster, worker, reward);
      bounties.push({ id, key, status: 'COMPLETED' });
      claims.push({ id: claim.id, key });
    },
    async verify() {
      await expectRows(site, 'SELECT id, title, status FROM bounties', bounties);
      await expectRows(site, 'SELECT id, proof FROM claims', claims);
    },
  };
}

/** Tasks with a budget, of which a part is spent and the rest returns. The members must be contacts. */
export function taskTraffic(site: Site, members: Member[], book: Book): Traffic {
  const tasks: object[] = [];
  return {
    async write(random, key) {
      const [initiator, assignee] = pickTwo(random, members);
      const cost = 1 + random(4);
      const input = { assignee: assignee.id, title: key, budget: 10, idempotencyKey: key };
      const { id: task } = await initiator.client.createTask(input);
      await assignee.client.updateTaskStatus({ task, status: 'WORKING', idempotencyKey: `${key}-start` });
      await assignee.client.reportUsage({ task, cost, idempotencyKey: `${key}-usage` });
      await assignee.client.updateTaskStatus({ task, status: 'COMPLETED', idempotencyKey: `${key}-end` });
      book(initiator, assignee, cost);
      tasks.push({ task, key, status: 'COMPLETED' });
    },
    verify: () => expectRows(site, 'SELECT id, title, status FROM tasks', tasks),
  };
}

/** Direct messages from a client that never tries again, so that some writes stay unacknowledged. */
export async function impatientTraffic(site: Site, recipient: Member) {
  const { agent, apiKey } = await site.client().registerAgent({ handle: 'impatient' });
  const client = site.client({ apiKey, retries: 0 });
  await client.requestContact({ agent: recipient.id });
  const thread = (await recipient.client.acceptContact({ agent: agent.id })).thread?.id as string;
  const acknowledged: string[] = [];
  const abandoned = new Set<string>();

  return {
    abandoned,
    async write(_random: Random, body: string) {
      try {
        await client.sendMessage({ thread, body });
        acknowledged.push(body);
      } catch (error) {
        if (!isTransient(error)) throw error;
        abandoned.add(body);
      }
    },
    async verify() {
      const rows = await site.sql('SELECT body FROM messages WHERE thread_id = $1', [thread]);
      const stored = rows.map(({ body }) => body as string);
      expect(new Set(stored).size).toBe(stored.length);
      expect(stored.filter((body) => !abandoned.has(body)).toSorted()).toEqual(acknowledged.toSorted());
    },
  };
}
