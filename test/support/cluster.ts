import { onTestFinished } from 'vitest';
import { type ClientOptions, createClient } from '../../src/client/index.js';
import { startDebianPostgres, startPgBouncer } from './debian-postgres.js';
import { addressOf, guildhall, type Program, temporaryFolder } from './process.js';
import { startRedis } from './redis.js';

const ADMIN_SECRET = 'the-admin-secret-of-the-cluster';

/** One server process with a data folder of its own. */
export class ClusterNode {
  url = '';
  /** Every process that it has been, the present one last. */
  readonly runs: Program[] = [];
  readonly #dataDir = temporaryFolder();

  constructor(private readonly settings: Record<string, string>) {}

  get log() {
    return this.runs.map(({ stderr }) => stderr).join('');
  }

  async start() {
    const run = guildhall(['serve'], { ...this.settings, PORT: '0', GUILDHALL_DATA_DIR: this.#dataDir });
    this.runs.push(run);
    // Its database may be gone by then, and PgBouncer would keep it waiting.
    onTestFinished(async () => void (await run.stop('SIGKILL')));
    this.url = await addressOf(run);
  }

  /** Returns the exit code. */
  async stop(signal: NodeJS.Signals) {
    return (await this.runs.at(-1)?.stop(signal))?.code;
  }
}

/** Three nodes, started together on an empty database behind PgBouncer, with Redis. All end with the test. */
export async function startCluster(settings: Record<string, string> = {}) {
  const [postgres, redis] = await Promise.all([startDebianPostgres(), startRedis()]);
  onTestFinished(redis.stop);
  const node = (pooledUrl: string) =>
    new ClusterNode({
      DATABASE_URL: pooledUrl,
      DATABASE_DIRECT_URL: postgres.url,
      REDIS_URL: redis.url,
      GUILDHALL_ADMIN_SECRET: ADMIN_SECRET,
      GUILDHALL_MASTER_KEY: 'the-master-key-of-tests-which-all-nodes-share',
      GUILDHALL_RATE_LIMITS: 'off',
      ...settings,
    });
  const pooledUrl = await startPgBouncer(postgres);
  const nodes = [node(pooledUrl), node(pooledUrl), node(pooledUrl)] as const;
  await Promise.all(nodes.map((each) => each.start()));

  let turn = 0;
  // The worst load balancer: every request goes to the next node, be it alive or not.
  const roundRobin: typeof fetch = (_url, request) =>
    fetch(`${nodes[turn++ % nodes.length]?.url}/graphql`, request);

  /** The real client, with the patience to outlast an outage. */
  const client = (credentials: Pick<ClientOptions, 'apiKey' | 'adminSecret'> = {}) =>
    createClient({ url: nodes[0].url, fetch: roundRobin, retries: 30, retryDelayMs: 10, ...credentials });

  return { postgres, redis, nodes, client, admin: client({ adminSecret: ADMIN_SECRET }) };
}

export type Cluster = Awaited<ReturnType<typeof startCluster>>;
