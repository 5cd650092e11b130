import type { Gateway } from '../gateway/gateway.js';
import type { BlobStore } from '../platform/blobs/store.js';
import type { Clock } from '../platform/clock.js';
import type { Config } from '../platform/config/settings.js';
import type { Logger } from '../platform/logger.js';
import type { CurrentCatalog } from './catalog/catalog.js';

/** All that an adapter is given. With no way to the database, it cannot hold a business rule. */
export interface Door {
  gateway: Gateway;
  catalog: CurrentCatalog;
  config: Config;
  /** Files' content. Ask the graph for the file first, since that decides who may read it. */
  blobs: Pick<BlobStore, 'read'>;
  clock: Clock;
  logger: Logger;
  /** Aborts when the server begins to stop. */
  stopping: AbortSignal;
}
