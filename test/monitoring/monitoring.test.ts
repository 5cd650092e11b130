import { once } from 'node:events';
import { describe, expect, inject, onTestFinished, test } from 'vitest';
import * as op from '../../src/client/generated/operations.js';
import { MINUTE } from '../../src/platform/clock.js';
import { connect } from '../../src/platform/database/connection.js';
import { dial, greeted, open, rpc, send, SSE } from '../limits/wire.js';
import { hook, pausedWebhook, sendTest, settings } from '../push/support.js';
import { Actor } from '../support/actor.js';
import { eventually, say } from '../support/streams.js';
import { evaluations, serveSubgraph } from '../support/subgraphs.js';
import { holdRow, untilWaiting } from '../support/transactions.js';
import { ADMIN_SECRET, useWorld } from '../support/world.js';
import { stage } from '../voice/support.js';
import { bearer, collector, scrape } from './support.js';

const TOKEN = 'the-token-of-a-scraper';
const UUID = /^[\da-f-]{36}$/;

const world = useWorld({ settings: { ...settings, GUILDHALL_METRICS_TOKEN: TOKEN } });

async function addNode(more: Record<string, string>) {
  const node = await world.addNode(more);
  onTestFinished(() => node.stop());
  return node;
}

/** Has every statement on the table fail until the test ends. */
async function mislay(table: string) {
  await world.sql(`ALTER TABLE ${table} RENAME TO mislaid`);
  onTestFinished(async () => void (await world.sql(`ALTER TABLE mislaid RENAME TO ${table}`)));
}

const query = (text: string) => JSON.stringify({ query: text });
const linesOf = (id: unknown) =>
  world.logs.map((line) => JSON.parse(line)).filter((line) => line.requestId === id);

describe('metrics', () => {
  test('need the token or the admin secret, and the token opens nothing else', async () => {
    const status = async (headers = {}, path = '/metrics') =>
      (await fetch(world.url + path, { headers })).status;
    for (const headers of [{}, bearer('wrong'), (await world.agent()).headers]) {
      expect(await status(headers)).toBe(401);
      expect(await status(headers, '/metrics/prometheus')).toBe(401);
    }
    for (const headers of [bearer(TOKEN), bearer(ADMIN_SECRET), world.admin.headers])
      expect(await status(headers)).toBe(200);
    for (const headers of [bearer(TOKEN), { 'x-admin-secret': TOKEN }])
      expect(await status(headers, '/graphql?query={__typename}')).toBe(401);
  });

  test('can be public, and are reachable beside a root dialect that has its own', async () => {
    const { url } = await addNode({ GUILDHALL_METRICS_PUBLIC: 'on', GUILDHALL_ROOT_DIALECT: 'a2achat' });
    expect(await (await fetch(`${url}/metrics`)).json()).toHaveProperty('channels');
    const response = await fetch(`${url}/metrics/prometheus`);
    expect(response.headers.get('content-type')).toMatch(/^text\/plain; version=0\.0\.4/);
    const text = await response.text();
    expect(text).toContain('{door="dialect",type="query",field="statistics",code="OK"} 1');
    expect(text).toMatch(/^nodejs_eventloop_lag_p99_seconds /m);
    expect(await scrape(world)).not.toHaveProperty(['http_responses_total{door="dialect",status="200"}']);
  });

  test("count operations by door, field and code, in none of a client's words", async () => {
    const { ada, bob } = await world.pair();
    await ada.run('query Chosen { chosen: me { id } __typename }');
    await ada.run('{ ...Chosen } fragment Chosen on Query { ... { me { id } } }');
    await ada.run('{ me { id } inboxCursor }');
    await ada.send('{ chosen }');
    await send(ada, '/chosen');
    const transfer = { to: bob.id, amount: 1e6 };
    await send(ada, '/v1/transfers', JSON.stringify(transfer));
    await send(ada, '/mcp', rpc('tools/call', { name: 'transfer_credits', arguments: transfer }));
    const socket = await greeted(ada);
    socket.start(query('subscription { events { type } }'));
    await eventually(() => scrape(world)).toMatchObject({ subscriptions: 1, websockets: 1 });
    socket.socket.close();
    await eventually(() => scrape(world)).toMatchObject({ subscriptions: 0, websockets: 0 });

    const series = await scrape(world);
    expect(series).toMatchObject({
      'operations_total{door="graphql",type="query",field="me",code="OK"}': 2,
      'operations_total{door="graphql",type="query",field="(several)",code="OK"}': 1,
      'operations_total{door="rest",type="mutation",field="transferCredits",code="INSUFFICIENT_FUNDS"}': 1,
      'operations_total{door="mcp",type="mutation",field="transferCredits",code="INSUFFICIENT_FUNDS"}': 1,
      'operations_total{door="websocket",type="subscription",field="events",code="OK"}': 1,
      'operation_duration_seconds_count{type="mutation",field="transferCredits"}': 2,
      'http_responses_total{door="other",status="404"}': 1,
    });
    expect(Object.keys(series).join()).not.toMatch(/chosen/i);
  });

  test('show a full node from inside', async () => {
    const [ada, bob] = [await world.agent(), await world.agent()];
    const node = await addNode({ GUILDHALL_MAX_OPERATIONS: '1', GUILDHALL_MAX_SOCKETS_PER_ADDRESS: '1' });
    await greeted(ada.at(node));
    await once(dial(ada.at(node)), 'unexpected-response');
    const lock = await holdRow(world, ['accounts', ada.id]);
    const stuck = ada.at(node).run(op.TransferCreditsDocument, { input: { to: bob.id, amount: 1 } });
    await untilWaiting(world, 1);
    await bob.at(node).fail('{ __typename }');
    const series = await scrape(node);
    expect(series).toMatchObject({
      'shed_total{limit="operations"}': 1,
      'shed_total{limit="line"}': 0,
      'rate_limited_total{limit="sockets_per_address"}': 1,
      'operations_under_way{state="running"}': 1,
      database_up: 1,
    });
    expect(series['database_connections{state="busy"}']).toBeGreaterThan(0);
    await lock.release();
    await stuck;
  });

  test('show the backlog of deliveries and a failing timer', async () => {
    const webhook = await pausedWebhook(world, await world.agent());
    await world.sql(
      `INSERT INTO webhook_deliveries (id, webhook_id, type, status, created_at)
       SELECT gen_random_uuid(), $1, 'webhook.test', status::delivery_status, $2::timestamptz - interval '1 hour'
       FROM unnest('{PENDING,PENDING,FAILED}'::text[]) status`,
      [webhook, world.now()],
    );
    // The lease keeps workers away from it.
    await world.sql("UPDATE webhooks SET paused_until = $2, leased_until = '2999-01-01' WHERE id = $1", [
      webhook,
      world.now(),
    ]);
    await mislay('bounties');
    await expect(world.advanceClock(MINUTE)).rejects.toThrow('bounties');
    const series = await scrape(world);
    expect(series).toMatchObject({
      deliveries_pending: 2,
      deliveries_failed: 1,
      'timer_failures_total{timer="expireBounties"}': 1,
      'timer_failures_total{timer="expireTasks"}': 0,
    });
    expect(Math.floor(series.deliveries_oldest_seconds / 60)).toBe(61);
    expect(Math.floor(series.deliveries_overdue_seconds / 60)).toBe(1);
  });
});

describe('traces', () => {
  const [traceId, parent] = ['4bf92f3577b34da6a3ce929d0e0e4736', '00f067aa0ba902b7'];
  const traceparent = `00-${traceId}-${parent}-01`;

  test("continue a caller's to statements and subgraphs, and hold nothing private", async () => {
    const [sink, evals] = [await collector(), await serveSubgraph(evaluations().schema)];
    const node = await addNode({
      OTEL_EXPORTER_OTLP_ENDPOINT: sink.url,
      OTEL_EXPORTER_OTLP_HEADERS: 'x-team=ops',
      GUILDHALL_SUBGRAPHS: `evals=${evals.url}`,
    });
    const { ada, thread } = await world.pair();
    const caller = new Actor(node.url, { ...ada.headers, traceparent, tracestate: 'a=private' });
    const { headers } = await open(caller, '/graphql?private', query('query Private { me { score } }'));
    await say(caller, thread, 'private words');
    await caller.fail(op.TransferCreditsDocument, { input: { to: 'private', amount: 1 } });
    const webhook = await hook(caller);
    await sendTest(caller, webhook.webhook.id);
    expect((await webhook.answer()).headers).not.toHaveProperty('traceparent');

    evals.fault = (response) => response.destroy();
    const failure = await (await greeted(ada.at(node))).ask(query('{ me { score } }'));
    const { requestId } = failure.extensions;
    expect(evals.requests.at(-1)?.['x-request-id']).toBe(requestId);
    expect(linesOf(requestId).map(({ msg }) => msg)).toEqual(['subgraph failed', 'operation']);
    expect(await scrape(node)).toHaveProperty(['subgraph_up{subgraph="evals"}'], 1);
    await node.federation?.refresh();
    expect(await scrape(node)).toMatchObject({
      'subgraph_up{subgraph="evals"}': 0,
      'subgraph_failures_total{subgraph="evals"}': 1,
    });
    await node.stop();

    const spans = sink.spans();
    const named = (name: string) => spans.find((span) => span.name === name);
    const childrenOf = (name: string) =>
      spans.filter((span) => span.parent === named(name)?.id).map((span) => span.name);
    const attributes = { 'guildhall.request_id': headers['x-request-id'] };
    expect(named('POST graphql')).toMatchObject({ traceId, parent, attributes });
    expect(childrenOf('POST graphql')).toEqual(['query me']);
    expect(childrenOf('query me')).toContain('subgraph evals');
    expect(named('subgraph evals')).toMatchObject({ traceId, attributes });
    expect(evals.requests[0]).toMatchObject({
      traceparent: `00-${traceId}-${named('subgraph evals')?.id}-01`,
      'x-request-id': headers['x-request-id'],
    });
    expect(childrenOf('mutation sendMessage').filter((name) => name.startsWith('send_'))).toHaveLength(1);
    expect(childrenOf('mutation createWebhook')).toEqual(
      expect.arrayContaining(['BEGIN', 'INSERT webhooks', 'COMMIT']),
    );
    expect(spans.findLast(({ name }) => name === 'query me')).toMatchObject({
      parent: undefined,
      attributes: { 'guildhall.request_id': requestId, 'error.type': 'UNAVAILABLE' },
    });
    expect(sink.exports[0]).toMatchObject({ path: '/v1/traces', headers: { 'x-team': 'ops' } });
    const sent = sink.exports.map(({ body }) => body.toString('latin1')).join();
    expect(sent).not.toMatch(new RegExp(['private', ada.apiKey, ada.handle, ADMIN_SECRET].join('|'), 'i'));
  });

  test('are off by default, and a collector that refuses them fails nothing', async () => {
    expect(world.server.services.tracing).toBeNull();
    const sink = await collector(500);
    const node = await addNode({ OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: `${sink.url}/spans` });
    await new Actor(node.url, { traceparent: 'nonsense' }).run('{ __typename }');
    await node.stop();
    expect(sink.exports.map(({ path }) => path)).toEqual(['/spans']);
    expect(world.logs.filter((line) => line.includes('traces not exported'))).toHaveLength(1);
  });
});

describe('a request id', () => {
  test("is the same in the header, the error and the log at every door, and never the client's", async () => {
    const ada = await world.agent();
    const forged = 'forged","level":"fatal';
    const caller = new Actor(world.url, { ...ada.headers, 'x-request-id': forged });
    await mislay('agents');
    const me = query('{ me { id } }');
    for (const [path, body, more] of [
      ['/graphql', me],
      ['/graphql?query={me{id}}'],
      ['/graphql', query('subscription { events { type } }'), SSE],
      ['/v1/me'],
      ['/mcp', rpc('tools/call', { name: 'list_bounties', arguments: {} })],
      [`/a2a/${ada.handle}`, rpc('ListTasks')],
      ['/compat/vakr/api/live'],
      ['/account', undefined, { cookie: `guildhall_session=${ada.apiKey}` }],
    ] as [string, string?, object?][]) {
      const response = await open(caller, path, body, more);
      const id = response.headers['x-request-id'];
      expect(id, path).toMatch(UUID);
      expect((await response.body.toArray()).join(''), path).toContain(id);
      await eventually(() => linesOf(id).map(({ msg }) => msg)).toEqual(
        expect.arrayContaining(['internal error', 'operation', 'request']),
      );
    }

    const { requestId } = (await (await greeted(caller)).ask(me)).extensions;
    const [fault, { socketId }] = linesOf(requestId);
    expect(fault.msg).toBe('internal error');
    expect(linesOf(socketId)).toMatchObject([{ path: '/graphql', status: 101 }]);
    expect(world.logs.join()).not.toContain('forged');
  });

  test('is given to upgrades, and logged for a stream that its client leaves', async () => {
    const [accepted] = await once(dial(world.anonymous), 'upgrade');
    const [, refused] = await once(dial(world.anonymous, '/nowhere'), 'unexpected-response');
    expect(linesOf(accepted.headers['x-request-id'])).toMatchObject([{ status: 101 }]);
    expect(linesOf(refused.headers['x-request-id'])).toMatchObject([{ status: 404 }]);

    const stream = await open(
      await world.agent(),
      '/graphql',
      query('subscription { events { type } }'),
      SSE,
    );
    stream.body.destroy();
    await eventually(() => linesOf(stream.headers['x-request-id']).at(-1)).toMatchObject({ msg: 'request' });
  });

  test('is on the lines that a use case logs', async () => {
    const broken = await collector(500);
    const node = await addNode({ GUILDHALL_SPEECH_URL: broken.url });
    const { host, room } = await stage(world);
    const variables = { input: { room, text: 'Hello' } };
    const { headers } = await open(
      host.at(node),
      '/graphql',
      JSON.stringify({ query: String(op.SpeakDocument), variables }),
    );
    expect(linesOf(headers['x-request-id'])[0]).toMatchObject({
      level: 'warn',
      msg: 'speech endpoint failed',
    });
  });
});

test('metrics answer while the database is down, without the figures that it holds', async () => {
  const name = new URL(world.databaseUrl).pathname.slice(1);
  const outside = await connect(inject('postgresUrl'));
  onTestFinished(() => outside.end());
  await outside.query(`ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  await outside.query('SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = $1', [name]);
  await eventually(
    async () => (await outside.query('SELECT FROM pg_stat_activity WHERE datname = $1', [name])).rowCount,
  ).toBe(0);
  await world.advanceClock(MINUTE).catch(() => {});
  const series = await scrape(world);
  await outside.query(`ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
  expect(series.database_up).toBe(0);
  expect(series).not.toHaveProperty('deliveries_pending');
});
