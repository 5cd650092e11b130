import type { Server } from 'node:http';
import type { PoolConfig } from 'pg';
import { listen } from '../../src/gateway/http/listener.js';
import { settings } from '../../src/platform/config/settings.js';
import { createLogger } from '../../src/platform/logger.js';
import { hashSecret } from '../../src/platform/secrets.js';

const config = settings.parse(process.env);

/** Guildhall's pool size, with connections that outlast the other servers' rounds. */
export const POOL: PoolConfig = {
  connectionString: config.DATABASE_URL,
  max: config.GUILDHALL_DATABASE_POOL_SIZE,
  idleTimeoutMillis: 0,
};

export function keyHashOf(authorization: unknown): string {
  return hashSecret(String(authorization).replace('Bearer ', ''));
}

export async function announce(server: Server): Promise<void> {
  server.keepAliveTimeout = 0;
  createLogger('info').info({ url: await listen(server, config.HOST, config.PORT) }, 'listening');
}
