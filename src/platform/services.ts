import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { type AdminSecretCheck, shareAdminSecret } from './admin-secret.js';
import { Attachments } from './blobs/attachments.js';
import { openBlobStore } from './blobs/open.js';
import { warnOfUnsharedFiles } from './blobs/sharing.js';
import type { BlobStore } from './blobs/store.js';
import { type Clock, systemClock } from './clock.js';
import type { Config } from './config/settings.js';
import { type Database, openDatabase } from './database/database.js';
import { startEmbeddedPostgres } from './database/embedded/embedded.js';
import { migrate } from './database/migrate.js';
import { findRoute } from './database/pooler.js';
import { messageOf, StartupError } from './errors.js';
import { createLogger, type Logger } from './logger.js';
import { openVault } from './master-key.js';
import { Metrics } from './monitoring/metrics.js';
import type { Tracing } from './monitoring/tracing.js';
import { planStart } from './plan-start.js';
import { openRedis, type Redis } from './redis.js';
import { secretInFile } from './secrets.js';
import type { Shutdown } from './shutdown.js';
import { openGates } from './streams/gate.js';
import { notifyTransport } from './streams/notify-transport.js';
import { redisTransport } from './streams/redis-transport.js';
import { Tails } from './streams/tails.js';
import { startWakeups, type Wakeups } from './streams/wakeups.js';
import type { SubgraphHealth } from './subgraph-health.js';
import type { Vault } from './vault.js';

const POLL_INTERVAL_MS = 5000;

/** What lives as long as the server does. */
export interface Services {
  config: Config;
  isAdminSecret: AdminSecretCheck;
  vault: Vault;
  clock: Clock;
  logger: Logger;
  metrics: Metrics;
  /** Null unless the settings name a collector. */
  tracing: Tracing | null;
  database: Database;
  /** Null without REDIS_URL. */
  redis: Redis | null;
  wakeups: Wakeups;
  tails: Tails;
  blobs: BlobStore;
  attachments: Attachments;
  /** By name. The gateway writes it at each poll. */
  subgraphHealth: Map<string, SubgraphHealth>;
  /** Null while the paid plan is off. */
  planStartedAt: Date | null;
  stopping: AbortSignal;
}

/** What a test may replace. */
export interface ServiceOverrides {
  clock?: Clock;
  logger?: Logger;
  pollIntervalMs?: number;
  timersOnDemand?: boolean;
}

/** Returns an id that tells this data folder from those of other nodes. */
async function openDataFolder(config: Config): Promise<string> {
  try {
    await mkdir(config.GUILDHALL_DATA_DIR, { recursive: true, mode: 0o700 });
    return await secretInFile(join(config.GUILDHALL_DATA_DIR, 'folder-id'), 'folder');
  } catch (error) {
    throw new StartupError(
      `GUILDHALL_DATA_DIR must be a folder that this user can write: ${messageOf(error)}`,
    );
  }
}

async function databaseUrl(config: Config, logger: Logger, shutdown: Shutdown): Promise<string> {
  if (config.DATABASE_URL) return config.DATABASE_URL;
  const embedded = await startEmbeddedPostgres(config.GUILDHALL_DATA_DIR, logger);
  shutdown.add(embedded.stop);
  return embedded.url;
}

/** A server without a collector does not even load the SDK. */
async function openTracing(config: Config, logger: Logger): Promise<Tracing | null> {
  const base = config.OTEL_EXPORTER_OTLP_ENDPOINT;
  const url = config.OTEL_EXPORTER_OTLP_TRACES_ENDPOINT ?? (base && `${base}/v1/traces`);
  return url ? new (await import('./monitoring/tracing.js')).Tracing(url, config, logger) : null;
}

export async function startServices(
  config: Config,
  shutdown: Shutdown,
  overrides: ServiceOverrides,
): Promise<Services> {
  const { clock = systemClock, pollIntervalMs = POLL_INTERVAL_MS } = overrides;
  const logger = overrides.logger ?? createLogger(config.GUILDHALL_LOG_LEVEL);
  const tracing = await openTracing(config, logger);
  shutdown.add(() => tracing?.close());
  const folderId = await openDataFolder(config);
  const blobs = openBlobStore(config, logger);

  const route = await findRoute(await databaseUrl(config, logger, shutdown), config.DATABASE_DIRECT_URL);
  if (route.isPooled)
    logger.info({ preparedStatements: route.keepsPreparedStatements }, 'database is behind a pooler');
  const url = route.directUrl;
  const migrations = await migrate(url);
  if (migrations.length > 0) logger.info({ migrations }, 'database migrated');

  const database = openDatabase(route, config.GUILDHALL_DATABASE_POOL_SIZE, logger, tracing);
  shutdown.add(database.close);
  openGates(database, config.GUILDHALL_DATABASE_POOL_SIZE);
  const vault = await openVault(config, database, logger);
  if (!config.GUILDHALL_S3_URL) await warnOfUnsharedFiles(blobs, database, folderId, logger);
  const redis = config.REDIS_URL ? await openRedis(config.REDIS_URL, logger) : null;
  shutdown.add(() => redis?.close());
  const transport = redis ? redisTransport(redis) : notifyTransport(url, database, logger);
  const wakeups = await startWakeups(transport, pollIntervalMs);
  shutdown.add(wakeups.close);

  return {
    config,
    isAdminSecret: await shareAdminSecret(config, database, folderId),
    vault,
    clock,
    logger,
    metrics: new Metrics(),
    tracing,
    database,
    redis,
    wakeups,
    tails: new Tails(database, wakeups, logger),
    blobs,
    attachments: new Attachments(),
    subgraphHealth: new Map(),
    planStartedAt: await planStart(config, database, clock),
    stopping: shutdown.signal,
  };
}
