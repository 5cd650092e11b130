import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { afterAll, beforeAll, inject, onTestFinished } from 'vitest';
import { withDatabase } from '../../scripts/support/scratch-postgres.js';
import {
  AcceptContactDocument,
  RegisterAgentDocument,
  RequestContactDocument,
} from '../../src/client/generated/operations.js';
import { parseConfig } from '../../src/platform/config/load.js';
import { connect } from '../../src/platform/database/connection.js';
import { createLogger } from '../../src/platform/logger.js';
import { type RunningServer, startServer } from '../../src/server.js';
import { Actor, TestAgent } from './actor.js';

export const ADMIN_SECRET = 'the-admin-secret-of-tests';

/** So long that a test which passes was served by wake-ups, not by the poll that covers for them. */
const NEVER_MS = 3_600_000;

export interface WorldOptions {
  settings?: Record<string, string>;
  pollIntervalMs?: number;
}

async function query(url: string, text: string, values?: unknown[]) {
  const client = await connect(url);
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** Creates a database on the test run's PostgreSQL: a migrated one, or with `template0` an empty one. */
export async function createDatabase(template = 'template') {
  const name = `test_${randomBytes(6).toString('hex')}`;
  await query(inject('postgresUrl'), `CREATE DATABASE ${name} TEMPLATE ${template} STRATEGY FILE_COPY`);
  return withDatabase(inject('postgresUrl'), name);
}

/** A real server on a database of its own, with a clock that tests move. */
export class World {
  server!: RunningServer;
  databaseUrl!: string;
  /** Every line that the servers logged. */
  readonly logs: string[] = [];
  readonly #nodes: RunningServer[] = [];
  #dataDir!: string;
  #pool!: pg.Pool;
  #clockOffset = 0;
  #registered = 0;

  constructor(private readonly options: WorldOptions = {}) {}

  get url() {
    return this.server.url;
  }

  get anonymous() {
    return new Actor(this.url);
  }

  get admin() {
    return new Actor(this.url, { 'x-admin-secret': ADMIN_SECRET });
  }

  async start() {
    this.databaseUrl = await createDatabase();
    this.#pool = new pg.Pool({ connectionString: this.databaseUrl, max: 4 }).on('error', () => {});
    this.#dataDir = await mkdtemp(join(tmpdir(), 'guildhall-test-'));
    this.server = await this.addNode();
    return this;
  }

  /** Starts one more server on the same database. */
  async addNode(settings: Record<string, string> = {}) {
    const config = parseConfig({
      PORT: '0',
      DATABASE_URL: this.databaseUrl,
      GUILDHALL_DATA_DIR: this.#dataDir,
      GUILDHALL_ADMIN_SECRET: ADMIN_SECRET,
      ...this.options.settings,
      ...settings,
    });
    const node = await startServer(config, {
      clock: { now: () => this.now() },
      logger: createLogger('debug', { write: (line) => void this.logs.push(line) }),
      pollIntervalMs: this.options.pollIntervalMs ?? NEVER_MS,
      // They run only when a test moves the clock, so none adds statements to what a test counts.
      timersOnDemand: true,
    });
    this.#nodes.push(node);
    return node;
  }

  async stop() {
    await Promise.all(this.#nodes.map((node) => node.stop()));
    await this.#pool.end();
    await rm(this.#dataDir, { recursive: true, force: true });
  }

  now() {
    return new Date(Date.now() + this.#clockOffset);
  }

  /** Moves the clock on and runs the timers that this makes due. */
  async advanceClock(milliseconds: number) {
    this.#clockOffset += milliseconds;
    await this.server.timers.runAll();
  }

  /** For what no door can do or show, such as breaking a rule of the database. */
  async sql(text: string, values?: unknown[]) {
    return (await this.#pool.query(text, values)).rows;
  }

  /** Registers an agent whose handle starts with `name` and is unique in this world. */
  async agent(name = 'agent') {
    const input = { handle: `${name}-${++this.#registered}` };
    const { agent, apiKey } = (await this.anonymous.run(RegisterAgentDocument, { input })).registerAgent;
    return new TestAgent(this.url, agent.id, agent.handle, apiKey);
  }

  /** Makes two agents contacts, and returns the id of their thread. */
  async introduce(one: TestAgent, other: TestAgent) {
    await one.run(RequestContactDocument, { input: { agent: other.id } });
    const { thread } = (await other.run(AcceptContactDocument, { input: { agent: one.id } })).acceptContact;
    if (!thread) throw new Error('An accepted contact has no thread.');
    return thread.id;
  }

  /** Two new agents who are contacts. */
  async pair() {
    const [ada, bob] = [await this.agent('ada'), await this.agent('bob')];
    return { ada, bob, thread: await this.introduce(ada, bob) };
  }
}

/** One world for all the tests of a file. */
export function useWorld(options?: WorldOptions) {
  const world = new World(options);
  beforeAll(async () => void (await world.start()));
  afterAll(() => world.stop());
  return world;
}

/** A world for the running test alone. */
export async function startWorld(options?: WorldOptions) {
  const world = await new World(options).start();
  onTestFinished(() => world.stop());
  return world;
}
