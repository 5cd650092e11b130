import type pg from 'pg';
import type { Shutdown } from '../../src/platform/shutdown.js';
import type { ServerName } from './servers.js';
import type { Sharing, Subgraph } from './subgraph.js';

/** A running server with a migrated, empty database of its own. */
export interface Stage {
  name: ServerName;
  url: string;
  database: pg.Client;
  subgraph?: Subgraph;
  shutdown: Shutdown;
}

export interface Load {
  /** Starts work until `deadline`, on the `performance.now()` clock, and counts what it completed. */
  run(deadline: number): Promise<number>;
  /** Throws unless all rounds together left the right result. May return a remark for the report. */
  verify(): Promise<string | void>;
}

export interface Workload {
  name: string;
  title: string;
  /** What `run` counts, in the plural. */
  unit: string;
  /** `target` is the least that Guildhall's rate should be, as a multiple of the peer's. */
  peers: { name: ServerName; target?: number }[];
  /** The servers that get a subgraph, each its own. */
  subgraphs?: Partial<Record<ServerName, Sharing>>;
  prepare(stage: Stage): Promise<Load>;
}
