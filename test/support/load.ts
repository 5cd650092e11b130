import { EventEmitter, once } from 'node:events';
import { expect, onTestFinished } from 'vitest';
import type { GuildhallClient } from '../../src/client/index.js';
import type { Cluster } from './cluster.js';

/** Gives a whole number below `bound`. */
export type Random = (bound: number) => number;

/** One kind of work, which remembers what was acknowledged. */
export interface Traffic {
  /** Makes one write, and returns once it is acknowledged. `key` is unique in the run. */
  write(random: Random, key: string): Promise<void>;
  /** Once writing has ended, holds the servers to what they acknowledged. */
  verify(): Promise<void>;
}

/** One server or several, as clients reach them. */
export type Target = Pick<Cluster, 'client' | 'admin'>;

export interface Member {
  id: string;
  client: GuildhallClient;
}

export function seeded(seed: number): Random {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

export function pick<Item>(random: Random, items: readonly Item[]) {
  return items[random(items.length)] as Item;
}

export function pickTwo<Item>(random: Random, items: readonly Item[]) {
  const first = random(items.length);
  return [items[first], items[(first + 1 + random(items.length - 1)) % items.length]] as [Item, Item];
}

export async function registerMembers(cluster: Target, count: number) {
  const members: Member[] = [];
  while (members.length < count) {
    const { agent, apiKey } = await cluster.client().registerAgent({ handle: `member-${members.length}` });
    members.push({ id: agent.id, client: cluster.client({ apiKey }) });
  }
  return members;
}

/** Writers that keep going until `finish`. Each makes the same choices on every run with the same seed. */
export function startLoad(traffic: Traffic[], { writers, seed }: { writers: number; seed: number }) {
  const progress = new EventEmitter();
  let acknowledged = 0;
  let isOver = false;
  onTestFinished(() => void (isOver = true));

  async function keepWriting(writer: number) {
    const random = seeded(seed + writer * 7919);
    for (let count = 0; ; count++) {
      if (isOver) return;
      await pick(random, traffic).write(random, `write-${writer}-${count}`);
      progress.emit(`${++acknowledged}`);
    }
  }
  const writing = Promise.all(Array.from({ length: writers }, (_, writer) => keepWriting(writer)));
  // A writer's failure is thrown by the next wait.
  writing.catch(() => {});

  return {
    /** Waits until so many more writes are acknowledged. */
    advance: (count: number) => Promise.race([once(progress, `${acknowledged + count}`), writing]),
    async finish() {
      isOver = true;
      await writing;
      for (const kind of traffic) await kind.verify();
    },
  };
}

/** Messages in one room, which every member follows. */
export async function roomTraffic(members: Member[]) {
  const [{ client: host }] = members as [Member];
  const room = await host.createRoom({ name: 'load' });
  for (const { client } of members.slice(1)) await client.joinRoom({ room: 'load' });
  const { thread } = await host.request<{ thread: { cursor: string } }>(
    'query ($id: ID!) { thread(id: $id) { cursor } }',
    { id: room.id },
  );
  /** In the order of acknowledgement. `follows` is how many had been acknowledged when it was first sent. */
  const sent: { id: string; body: string; follows: number }[] = [];
  const ended = new AbortController();
  onTestFinished(() => ended.abort());
  const LAST = 'the last message';
  let reconnections = 0;

  async function follow({ client }: Member) {
    const heard = [];
    const options = { signal: ended.signal, onReconnect: () => reconnections++ };
    for await (const { seq, subject } of client.streamThreadEvents(
      { thread: room.id, after: thread.cursor },
      options,
    )) {
      const message = subject?.__typename === 'Message' ? subject : undefined;
      if (message?.body === LAST) break;
      heard.push({ id: message?.id, seq, body: message?.body });
    }
    return heard;
  }
  const following = Promise.all(members.map(follow));
  following.catch(() => {});

  return {
    id: room.id,
    sent,
    reconnections: () => reconnections,
    async write(random: Random, key: string) {
      const message = { thread: room.id, body: key, idempotencyKey: key };
      const follows = sent.length;
      const { id } = await pick(random, members).client.sendMessage(message);
      sent.push({ id, body: key, follows });
    },
    async verify() {
      await host.sendMessage({ thread: room.id, body: LAST });
      const [heard, ...heardByOthers] = await following;
      for (const other of heardByOthers) expect(other).toEqual(heard);
      expect(heard.map(({ seq }) => seq - heard[0].seq)).toEqual([...sent.keys()]);
      const byId = new Map(heard.map((message) => [message.id, message]));
      // For each count of acknowledged messages, the furthest position among them.
      const furthest = [0];
      for (const { id, body, follows } of sent) {
        const message = byId.get(id);
        expect(message?.body).toBe(body);
        expect(message?.seq).toBeGreaterThan(furthest[follows]);
        furthest.push(Math.max(furthest.at(-1) ?? 0, message?.seq ?? 0));
      }
    },
  };
}

/** Notes in the members' own sums that one has paid another. */
export type Book = (from: Member, to: Member, amount: number) => void;

/** Transfers among the members, who each keep their own sum. Other traffic that moves credits tells `book`. */
export async function transferTraffic({ admin }: Target, members: Member[]) {
  const balances = () =>
    Promise.all(members.map(async ({ client }) => Number((await client.getMe()).balance)));
  for (const { id } of members) await admin.grantCredits({ to: id, amount: '100000' });
  const opening = await balances();
  const sums = [...opening];
  const book: Book = (from, to, amount) => {
    sums[members.indexOf(from)] -= amount;
    sums[members.indexOf(to)] += amount;
  };
  const sent: { id: string; memo: string }[] = [];

  return {
    book,
    sent,
    async write(random: Random, key: string) {
      const [from, to] = pickTwo(random, members);
      const amount = 1 + random(9);
      const transfer = { to: to.id, amount: `${amount}`, memo: key, idempotencyKey: key };
      sent.push({ id: (await from.client.transferCredits(transfer)).id, memo: key });
      book(from, to, amount);
    },
    async verify() {
      expect(sums).not.toEqual(opening);
      expect(await balances()).toEqual(sums);
      expect(await admin.auditLedger()).toMatchObject({ balanced: true, faults: [] });
    },
  };
}
