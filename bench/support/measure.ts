import { connect } from '../../src/platform/database/connection.js';
import { Shutdown } from '../../src/platform/shutdown.js';
import { createDatabase } from './database.js';
import { type ServerName, type ServerProcess, startServerProcess } from './servers.js';
import { startSubgraph } from './subgraph.js';
import type { Load, Timing, Workload } from './workload.js';

const TIMING: Timing = { warmUpMs: 3000, roundMs: 1500, rounds: 5 };

export interface Round {
  /** By the name of what was measured. A rate, for each second, has the empty name. */
  figures: Record<string, number>;
  /** CPU microseconds for one operation. */
  serverCpu: number;
  generatorCpu: number;
}

export type Results = Map<ServerName, { rounds: Round[]; remark: string | void }>;

interface Contender {
  name: ServerName;
  server: ServerProcess;
  load: Load;
  rounds: Round[];
}

async function runRound({ server, load }: Contender, milliseconds: number): Promise<Round> {
  const serverBefore = await server.cpuMicroseconds();
  const generatorBefore = process.cpuUsage();
  const started = performance.now();
  const outcome = await load.run(started + milliseconds);
  const seconds = (performance.now() - started) / 1000;
  const { user, system } = process.cpuUsage(generatorBefore);
  const { operations, figures } =
    typeof outcome === 'number' ? { operations: outcome, figures: { '': outcome / seconds } } : outcome;
  return {
    figures,
    serverCpu: ((await server.cpuMicroseconds()) - serverBefore) / operations,
    generatorCpu: (user + system) / operations,
  };
}

/** Runs one workload on fresh servers and databases, one server at a time, and verifies what each did. */
export async function measure(
  workload: Workload,
  postgresUrl: string,
  signal: AbortSignal,
): Promise<Results> {
  const { warmUpMs, roundMs, rounds: roundCount } = { ...TIMING, ...workload.timing };
  const shutdown = new Shutdown();
  try {
    const contenders: Contender[] = [];
    for (const name of ['guildhall' as const, ...workload.peers.map((peer) => peer.name)]) {
      signal.throwIfAborted();
      const databaseUrl = await createDatabase(postgresUrl, `${workload.name}-${name}`);
      const database = await connect(databaseUrl);
      shutdown.add(() => database.end());
      const sharing = workload.subgraphs?.[name];
      const subgraph = sharing && (await startSubgraph(sharing, shutdown));
      const settings = { DATABASE_URL: databaseUrl, ...subgraph?.settings };
      const server = await startServerProcess(name, settings, shutdown);
      const load = await workload.prepare({ ...server, name, database, subgraph, shutdown });
      const contender = { name, server, load, rounds: [] };
      if (warmUpMs > 0) await runRound(contender, warmUpMs);
      contenders.push(contender);
    }

    for (let round = 0; round < roundCount; round++) {
      // Turning the order round keeps a drift in the machine's speed from favouring one server.
      for (const contender of round % 2 === 0 ? contenders : contenders.toReversed()) {
        signal.throwIfAborted();
        contender.rounds.push(await runRound(contender, roundMs));
      }
    }

    const results: Results = new Map();
    for (const { name, load, rounds } of contenders)
      results.set(name, { rounds, remark: await load.verify() });
    return results;
  } finally {
    await shutdown.run();
  }
}
