import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { chmod, mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { backUp } from '../../src/maintenance/backup/backup.js';
import { parseConfig } from '../../src/platform/config/load.js';
import { adminSecretPath, type Config } from '../../src/platform/config/settings.js';
import { connect } from '../../src/platform/database/connection.js';
import { packagePath, VERSION } from '../../src/platform/package.js';
import { Shutdown } from '../../src/platform/shutdown.js';
import { type RunningServer, startServer } from '../../src/server.js';
import { startScratchPostgres } from '../support/scratch-postgres.js';
import { FILL_BY_SQL, fillThroughDoors, LOGIN } from './fill.js';
import { ask, type Reading } from './readings.js';
import { digestRows, type RowDigests } from './row-digests.js';

export const DATA_SETS = packagePath('compatibility/data');
const SETTLE_WITHIN_MS = 30_000;

/** What `<version>.json` holds. Its keys and secrets open nothing but the archive beside it. */
export interface Expectations {
  login: { handle: string; password: string };
  readings: Reading[];
  tables: RowDigests;
}

/** Receives the webhook, and answers as a model. */
async function startStandIn(closing: Shutdown): Promise<string> {
  const completion = JSON.stringify({
    choices: [{ message: { role: 'assistant', content: 'A sample reply.' } }],
  });
  const server = createServer((_, response) =>
    response.setHeader('content-type', 'application/json').end(completion),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  closing.add(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Nothing may be left that a restored server would send to the stand-in's address. */
async function settle({ services }: RunningServer): Promise<void> {
  const { webhookDelivery, autoReply } = services.database.prisma;
  const pending = { where: { status: 'PENDING' } } as const;
  for (
    const start = Date.now();
    (await webhookDelivery.count(pending)) + (await autoReply.count(pending)) > 0;
  ) {
    if (Date.now() - start > SETTLE_WITHIN_MS)
      throw new Error('A delivery or an automatic reply did not end.');
    await delay(50);
  }
}

async function fillAndRead(config: Config, standIn: string): Promise<Reading[]> {
  const server = await startServer(config);
  try {
    const adminSecret = (await readFile(adminSecretPath(config), 'utf8')).trim();
    const questions = await fillThroughDoors(server.url, standIn, adminSecret);
    await settle(server);
    return await Promise.all(
      questions.map(async (question) => ({ ...question, answer: await ask(server.url, question) })),
    );
  } finally {
    await server.stop();
  }
}

async function record(archive: string, closing: Shutdown): Promise<Expectations> {
  const dataDir = await mkdtemp(join(tmpdir(), 'guildhall-data-set-'));
  closing.add(() => rm(dataDir, { recursive: true }));
  const postgres = await startScratchPostgres();
  closing.add(postgres.stop);
  const standIn = await startStandIn(closing);
  const config = parseConfig({
    PORT: '0',
    DATABASE_URL: postgres.url,
    GUILDHALL_DATA_DIR: dataDir,
    GUILDHALL_LOG_LEVEL: 'warn',
    GUILDHALL_OUTBOUND_ALLOW: '127.0.0.1',
    GUILDHALL_LLM_URL: standIn,
    GUILDHALL_LLM_MODELS: 'sample',
    GUILDHALL_X_OEMBED_URL: standIn,
  });
  const readings = await fillAndRead(config, standIn);
  const client = await connect(postgres.url);
  await client.query(FILL_BY_SQL).finally(() => client.end());

  const tables = await digestRows(postgres.url);
  const empty = Object.keys(tables).filter((name) => !tables[name]?.rows);
  if (empty.length > 0)
    throw new Error(`No rows in ${empty.join(', ')}. Add some in scripts/compatibility/fill.ts.`);
  await backUp(config, archive, { force: true });
  await chmod(archive, 0o644);
  return { login: LOGIN, readings, tables };
}

/** Stores this version's data set, and says what it did. A released one is a promise, so only `force` replaces it. */
export async function storeDataSet({ force }: { force: boolean }): Promise<string> {
  const archive = join(DATA_SETS, `${VERSION}.tar.gz`);
  if (existsSync(archive) && !force)
    return `Kept the data set of ${VERSION}. Until its release, --force replaces it.`;
  await mkdir(DATA_SETS, { recursive: true });
  const closing = new Shutdown();
  const expectations = await record(archive, closing).finally(() => closing.run());
  await writeFile(join(DATA_SETS, `${VERSION}.json`), `${JSON.stringify(expectations, null, 2)}\n`);
  return `Stored the data set of ${VERSION}.`;
}
