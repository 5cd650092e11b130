import type pg from 'pg';
import type { Shutdown } from '../../src/platform/shutdown.js';
import type { ServerName, ServerProcess } from './servers.js';
import type { Sharing, Subgraph } from './subgraph.js';

/** A running server with a migrated, empty database of its own. */
export interface Stage extends ServerProcess {
  name: ServerName;
  database: pg.Client;
  subgraph?: Subgraph;
  shutdown: Shutdown;
}

/** A round's outcome where it is not a rate. */
export interface Costs {
  operations: number;
  /** By the name of what was measured, in the workload's unit. */
  figures: Record<string, number>;
}

export interface Timing {
  warmUpMs: number;
  roundMs: number;
  rounds: number;
}

export interface Peer {
  name: ServerName;
  /** Guildhall's figure as a multiple of the peer's: the least for a rate, the most for a cost. */
  target?: number;
  /** The peer is what is judged, so the ratio is its figure over Guildhall's. */
  judged?: boolean;
}

export interface Load {
  /** Starts work until `deadline`, on the `performance.now()` clock, and counts what it completed. */
  run(deadline: number): Promise<number | Costs>;
  /** Throws unless all rounds together left the right result. May return a remark for the report. */
  verify(): Promise<string | void>;
}

export interface Workload {
  name: string;
  title: string;
  /** What `run` counts, in the plural, or the unit of its costs. */
  unit: string;
  /** Set where `run` returns costs. */
  lowerIsBetter?: boolean;
  /** The most that Guildhall's cost should be, whatever a peer's is. */
  ceiling?: number;
  peers: Peer[];
  timing?: Partial<Timing>;
  /** The servers that get a subgraph, each its own. */
  subgraphs?: Partial<Record<ServerName, Sharing>>;
  /** Guildhall's stage is prepared first. */
  prepare(stage: Stage): Promise<Load>;
}
