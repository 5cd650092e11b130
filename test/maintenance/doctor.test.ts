import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished, test } from 'vitest';
import { digestRows } from '../../scripts/compatibility/row-digests.js';
import * as op from '../../src/client/generated/operations.js';
import { diagnose } from '../../src/maintenance/doctor/doctor.js';
import { upload } from '../files/support.js';
import { guildhall, temporaryFolder } from '../support/process.js';
import { createDatabase, useWorld } from '../support/world.js';

const world = useWorld();
const SECRET = 'do-not-print-this';
const ofWorld = () => ({
  DATABASE_URL: world.databaseUrl,
  GUILDHALL_DATA_DIR: world.server.services.config.GUILDHALL_DATA_DIR,
});

/** Each finding as a line. The test run's PostgreSQL has fsync off, and the disk is the machine's affair. */
async function examined(environment) {
  const findings = await diagnose({ GUILDHALL_DATA_DIR: temporaryFolder(), ...environment });
  for (const { status, mend } of findings) expect(Boolean(mend)).toBe(status !== 'ok');
  expect(JSON.stringify(findings)).not.toContain(SECRET);
  return findings
    .map(({ status, check, message }) => `${status} ${check}: ${message}`)
    .filter((line) => !/fsync|MB free/.test(line));
}

const problems = (lines) => lines.filter((line) => !line.startsWith('ok'));
const saying = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return server.address().port;
}

test('it names every bad or misspelt setting, as JSON and with a failing exit code', async () => {
  const environment = {
    GUILDHALL_DATA_DIR: temporaryFolder(),
    GUILDHALL_PROFIL: 'public',
    PORT: 'x',
    GUILDHALL_MASTER_KEY: SECRET,
  };
  const { code, stdout } = await guildhall(['doctor', '--json'], environment).exited;
  expect([code, JSON.parse(stdout).healthy]).toEqual([1, false]);
  expect(JSON.parse(stdout).findings.map(({ message }) => message)).toEqual(
    saying(/GUILDHALL_PROFIL .*GUILDHALL_PROFILE/, /^PORT must be/, /^GUILDHALL_MASTER_KEY must have/),
  );
});

test('before the first start it creates nothing, and warns of what is risky in public', async () => {
  const GUILDHALL_DATA_DIR = join(temporaryFolder(), 'new');
  expect(problems(await examined({ GUILDHALL_DATA_DIR }))).toEqual([]);
  expect(existsSync(GUILDHALL_DATA_DIR)).toBe(false);

  const open = {
    HOST: '0.0.0.0',
    GUILDHALL_RATE_LIMITS: 'off',
    GUILDHALL_TRUSTED_PROXIES: '0.0.0.0/0',
    GUILDHALL_LLM_API_KEY: SECRET,
  };
  expect(problems(await examined(open))).toEqual(
    saying(
      /without GUILDHALL_LLM_URL/,
      /Host header/,
      /choose its own address/,
      /rate limits are off/,
      /can register and spend/,
    ),
  );
  const sound = {
    HOST: '0.0.0.0',
    GUILDHALL_PROFILE: 'public',
    GUILDHALL_PUBLIC_URL: 'https://hall.example',
    GUILDHALL_TRUSTED_PROXIES: '10.0.0.1',
  };
  expect(problems(await examined(sound))).toEqual([]);
});

test('it finds a database that is empty, missing, or not the same at both addresses', async () => {
  const DATABASE_URL = await createDatabase('template0');
  expect(problems(await examined({ DATABASE_URL, DATABASE_DIRECT_URL: world.databaseUrl }))).toEqual(
    saying(/^fault pooler: .*different databases/),
  );
  expect(problems(await examined({ DATABASE_URL }))).toEqual(
    saying(/^warning migrations: (\d+) of \1 are not applied/),
  );
  expect(await digestRows(DATABASE_URL)).toEqual({});
  expect(problems(await examined({ DATABASE_URL: `${DATABASE_URL}_gone` }))).toEqual(
    saying(/^fault database: .*does not exist/),
  );
});

test('it passes a sound server without changing a row, and then finds each damage', async () => {
  const { ada, thread } = await world.pair();
  await upload(ada, thread);
  await ada.run(op.SetWalletPolicyDocument, { input: { dailyLimit: '1' } });
  const before = await digestRows(world.databaseUrl);
  const sound = await examined(ofWorld());
  expect(problems(sound)).toEqual([]);
  expect(sound).toEqual(
    expect.arrayContaining(saying(/^ok ledger/, /^ok master key: It opens/, /^ok queue/, /^ok files/)),
  );
  expect(await digestRows(world.databaseUrl)).toEqual(before);

  await world.sql(`SET LOCAL session_replication_role = replica;
    UPDATE accounts SET balance = balance + 1 WHERE balance > 0;
    INSERT INTO webhooks (id, agent_id, kind, destination, secret, status) VALUES (gen_random_uuid(), '${ada.id}', 'STANDARD', '', '', 'DISABLED');
    INSERT INTO webhook_deliveries (id, webhook_id, type, status, created_at)
    SELECT gen_random_uuid(), id, 'webhook.test', unnest('{PENDING,FAILED}'::delivery_status[]), now() - interval '1 hour' FROM webhooks`);
  expect(problems(await examined({ DATABASE_URL: world.databaseUrl }))).toEqual(
    saying(
      /^fault master key: .*missing/,
      /^fault ledger: .*\nAccount .* does not hold/,
      /^warning queue: .*overdue.*: 1/,
      /^warning queue: .*failed.*: 1/,
      /^fault files: Storage lacks 1/,
    ),
  );
  await world.sql(
    "UPDATE _prisma_migrations SET migration_name = '9999_later' WHERE migration_name = '0001_tables'",
  );
  expect(problems(await examined(ofWorld()))).toEqual(saying(/^fault migrations: .*newer than this release/));
});

test('it tries each outside service that is configured, and repeats no secret', async () => {
  let isBroken = false;
  const http = createServer(async (request, response) => {
    const send = (status, body) =>
      response
        .writeHead(status, { 'content-type': 'application/json', connection: 'close' })
        .end(JSON.stringify(body));
    const service = request.url.split('/')[1];
    if (service === 'rpc')
      return send(200, { jsonrpc: '2.0', id: (await json(request)).id, result: isBroken ? '0x1' : '0x2105' });
    if (service === 'x402')
      return send(200, { kinds: [{ scheme: 'exact', network: isBroken ? 'eip155:1' : 'eip155:8453' }] });
    if (service === 'bucket') return send(404, `<Code>${isBroken ? 'NoSuchBucket' : 'NoSuchKey'}</Code>`);
    if (service === 'oidc') return send(200, { issuer: `${url}/${isBroken ? 'other' : 'oidc'}` });
    if (service === 'v1') return send(isBroken ? 401 : 200, { data: [{ id: 'tts-1' }] });
    if (isBroken) return send(503, {});
    return send(200, { data: { _service: { sdl: 'type Query { leads: Int }' } } });
  });
  const url = `http://127.0.0.1:${await listening(http)}`;
  const smtp = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    onAuth: ({ password }, _session, done) =>
      done(isBroken ? new Error(`${password} is wrong`) : null, { user: 'hall' }),
  });
  const services = {
    GUILDHALL_S3_URL: `${url}/bucket`,
    GUILDHALL_S3_ACCESS_KEY_ID: 'an-id',
    GUILDHALL_S3_SECRET_ACCESS_KEY: SECRET,
    SMTP_URL: `smtp://hall:${SECRET}@127.0.0.1:${await listening(smtp.server)}`,
    GUILDHALL_MAIL_FROM: 'hall@hall.example',
    GUILDHALL_SUBGRAPHS: `crm=${url}/crm`,
    GUILDHALL_CHAIN_RPC_URL: `${url}/rpc/${SECRET}`,
    GUILDHALL_X402_FACILITATOR_URL: `${url}/x402`,
    GUILDHALL_LLM_URL: `${url}/v1`,
    GUILDHALL_SPEECH_URL: `${url}/v1`,
    GUILDHALL_GITHUB_URL: `${url}/github`,
    GUILDHALL_GITHUB_CLIENT_ID: 'an-id',
    GUILDHALL_GITHUB_CLIENT_SECRET: SECRET,
    GUILDHALL_OIDC_ISSUER: `${url}/oidc`,
    GUILDHALL_OIDC_CLIENT_ID: 'an-id',
  };
  const names = ['S3', 'mail', 'subgraphs', 'chain', 'facilitator', 'model', 'speech', 'GitHub', 'OpenID'];
  expect((await examined(services)).slice(-names.length)).toEqual(
    saying(...names.map((name) => `^ok ${name}:`)),
  );

  isBroken = true;
  const redis = createServer().on('connection', (socket) => socket.destroy());
  const broken = { REDIS_URL: `redis://:${SECRET}@127.0.0.1:${await listening(redis)}` };
  expect(problems(await examined({ ...services, ...broken }))).toEqual(
    saying(
      /^fault Redis/,
      /^fault S3: .*NoSuchBucket/,
      /^fault mail: .*… is wrong/,
      /^fault subgraphs: Subgraph crm answered with status 503/,
      /^fault chain: .*serves chain 1,/,
      /^fault facilitator: .*not settle/,
      /^fault model: It refused the key/,
      /^fault speech: It refused the key/,
      /^fault GitHub: .*503/,
      /^fault OpenID: .*another issuer/,
    ),
  );
});
