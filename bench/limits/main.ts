// Starts the compiled server under a memory cap, sends it too much at every door, and checks that it still serves.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { startScratchPostgres } from '../../scripts/support/scratch-postgres.js';
import { createClient } from '../../src/client/index.js';
import { connect } from '../../src/platform/database/connection.js';
import { MAX_BODY_BYTES, MAX_JSON_FILE_MB, MB } from '../../src/platform/limits.js';
import { Shutdown } from '../../src/platform/shutdown.js';
import { createDatabase } from '../support/database.js';
import { describeMachine } from '../support/report.js';
import { PATIENCE_MS, startServerProcess } from '../support/servers.js';
import { type Door, doorsOf, greeted, overHttp } from './doors.js';

const HEAP_MB = 384;
const ROUNDS = 3;
const REPEATS = 25;
const CROWD = 2500;
const HEAVY_CROWD = 300;
const UPLOADS = 4;

const withValue = (value: string): string => `{"query":"{ __typename }","variables":{"a":${value}}}`;
const OVER_LIMIT = [
  withValue(`"${'a'.repeat(2 * MAX_BODY_BYTES)}"`),
  withValue('['.repeat(100_000) + ']'.repeat(100_000)),
  withValue(`[${'{},'.repeat(300_000)}{}]`),
];
const REFUSED = /^413 |TOO_LARGE|^closed: 1009/;
const SHED = /overloaded|^closed: 1013/;

const shutdown = new Shutdown();
for (const signal of ['SIGINT', 'SIGTERM'])
  process.on(signal, () => void shutdown.run().then(() => process.exit(1)));

async function run(): Promise<void> {
  const postgres = await startScratchPostgres();
  shutdown.add(postgres.stop);
  const databaseUrl = await createDatabase(postgres.url, 'limits');
  const server = await startServerProcess(
    'guildhall',
    {
      DATABASE_URL: databaseUrl,
      GUILDHALL_RATE_LIMITS: 'on',
      NODE_OPTIONS: `--max-old-space-size=${HEAP_MB}`,
    },
    shutdown,
  );
  const { url } = server;
  const database = await connect(databaseUrl);
  shutdown.add(() => database.end());

  const payer = await createClient({ url }).registerAgent({ handle: 'payer' });
  const payee = await createClient({ url }).registerAgent({ handle: 'payee' });
  const [paying, paid] = [
    createClient({ url, apiKey: payer.apiKey }),
    createClient({ url, apiKey: payee.apiKey }),
  ];
  await paying.requestContact({ agent: 'payee' });
  await paid.acceptContact({ agent: 'payer' });
  const target = { url, apiKey: payer.apiKey, shutdown };
  const doors = doorsOf(target, 'payee');
  const subscriber = await greeted({ ...target, apiKey: payee.apiKey });
  subscriber.send('{"id":"1","type":"subscribe","payload":{"query":"subscription { events { type } }"}}');

  async function report(stage: string): Promise<void> {
    const { rss, heapUsed } = await server.memory();
    const [resident, heap, peak] = [rss, heapUsed, await server.peakMemory()].map((bytes) =>
      Math.round(bytes / MB),
    );
    console.log(
      `${stage}: ${resident} MB resident and ${heap} MB of heap afterwards, peak so far ${peak} MB`,
    );
  }

  async function transfers(): Promise<number> {
    const { rows } = await database.query('SELECT FROM ledger_entries WHERE account_id = $1', [
      payee.agent.id,
    ]);
    return rows.length;
  }

  /** Sends them all while the pool is stuck behind a lock, which is let go when half have been answered. */
  async function overload({ name, send, work, pays }: Door, crowd: number, padding = ''): Promise<string> {
    const before = await transfers();
    await database.query('BEGIN; LOCK TABLE accounts, tasks, one_time_codes');
    const body = work + padding;
    const answers = Array.from({ length: crowd }, () => send(body));
    let left = crowd / 2;
    await new Promise<void>((resolve) =>
      answers.forEach((answer) => void answer.then(() => --left || resolve())),
    );
    for (const probe of ['health', 'ready']) assert.equal((await fetch(`${url}/${probe}`)).status, 200);
    await database.query('ROLLBACK');

    const served = (await Promise.all(answers)).filter((answer) => !SHED.test(answer));
    for (const answer of served) assert.doesNotMatch(answer, /error|^closed|^[45]/i, name);
    assert.equal(
      (await transfers()) - before,
      pays ? served.length : 0,
      `${name}: a shed write had an effect`,
    );
    return `${name} served ${served.length} and shed ${crowd - served.length}`;
  }

  /** Each ping asks for its payload back. A server that read them all would have to hold every answer. */
  async function pingWithoutReading(): Promise<string> {
    const socket = await greeted(target);
    socket.pause();
    const ping = JSON.stringify({ type: 'ping', payload: { padding: ' '.repeat(MB - 1000) } });
    for (let count = 0; count < HEAVY_CROWD; count++) socket.send(ping);
    await server.memory();
    const unread = socket.bufferedAmount / MB;
    socket.terminate();
    assert.ok(unread > HEAVY_CROWD / 2, 'The server read on from a client that does not read');
    return `A socket that sends ${HEAVY_CROWD} MB and reads nothing, ${Math.round(unread)} MB left with it`;
  }

  async function upload(count: number): Promise<string> {
    const { id } = await paying.createTask({ assignee: 'payee', title: 'Files' });
    const base64Content = randomBytes(MAX_JSON_FILE_MB * MB).toString('base64');
    const body = Buffer.from(JSON.stringify({ filename: 'a.png', mimeType: 'image/png', base64Content }));
    const send = overHttp(target, `/compat/pairai/api/v1/tasks/${id}/files/json`);
    const answers = await Promise.all(Array.from({ length: count }, () => send(body)));
    for (const answer of answers) assert.match(answer, /^201 |^503 /);
    const stored = answers.filter((answer) => answer.startsWith('201')).length;
    assert.ok(stored > 0, 'No upload was stored');
    return `${count} of ${MAX_JSON_FILE_MB} MB in JSON at once, ${stored} stored`;
  }

  console.log(`${describeMachine()}. Heap capped at ${HEAP_MB} MB.`);
  for (const { send, work } of doors) await send(work);
  await report('Warm');
  for (let round = 1; round <= ROUNDS; round++) {
    for (const { name, send } of doors)
      for (const body of OVER_LIMIT)
        for (let count = 0; count < REPEATS; count++) assert.match(await send(body), REFUSED, name);
    await report(`${round * doors.length * OVER_LIMIT.length * REPEATS} requests over a limit`);
  }
  for (const door of doors) await report(await overload(door, CROWD));
  await report(
    `With bodies of 1 MB, ${await overload(doors[0] as Door, HEAVY_CROWD, ' '.repeat(MB - 1000))}`,
  );
  await report(await pingWithoutReading());
  await report(`Uploads: ${await upload(1)}`);
  await report(`Uploads: ${await upload(UPLOADS)}`);

  const heard = once(subscriber, 'message', { signal: AbortSignal.timeout(PATIENCE_MS) });
  await paying.transferCredits({ to: 'payee', amount: 1 });
  assert.match(String((await heard)[0]), /"type":"next","payload":\{"data"/);
  console.log('The server still serves, and the subscription that was opened first still delivers.');
}

try {
  await run();
} catch (error) {
  console.error(error);
  process.exitCode = 1;
} finally {
  await shutdown.run();
}
