import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { packagePath } from '../../src/platform/package.js';
import type { Shutdown } from '../../src/platform/shutdown.js';

export const PATIENCE_MS = 60_000;

const PROBE = ['--import', new URL('probe.js', import.meta.url).href];
const TSX = ['--import', import.meta.resolve('tsx')];

const GUILDHALL = { path: 'dist/cli/main.js', args: ['serve'], execArgv: PROBE };

const SERVERS = {
  guildhall: GUILDHALL,
  // Guildhall as its own peer: the workload sets these apart.
  plain: GUILDHALL,
  unshared: GUILDHALL,
  small: GUILDHALL,
  rest: GUILDHALL,
  mcp: GUILDHALL,
  subgraph: { path: 'bench/peers/subgraph.ts', args: [], execArgv: [...TSX, ...PROBE] },
  stock: { path: 'bench/peers/stock/server.ts', args: [], execArgv: [...TSX, ...PROBE] },
  bare: { path: 'bench/peers/bare/ws.ts', args: [], execArgv: [...TSX, ...PROBE] },
  'socket.io': { path: 'bench/peers/bare/socket-io.ts', args: [], execArgv: [...TSX, ...PROBE] },
};

export type ServerName = keyof typeof SERVERS;

export interface ServerProcess {
  url: string;
  cpuMicroseconds(): Promise<number>;
  /** After a forced collection. */
  memory(): Promise<NodeJS.MemoryUsage>;
  /** The most resident memory that it has had, in bytes. */
  peakMemory(): Promise<number>;
}

function listeningUrl(name: ServerName, child: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    if (!child.stderr) throw new Error(`${name} has no standard error`);
    createInterface(child.stderr).on('line', (line) => {
      if (line.includes('"msg":"listening"')) resolve((JSON.parse(line) as { url: string }).url);
      else if (!line.includes('"level":"info"')) console.error(`${name}: ${line}`);
    });
    child.on('error', reject).on('close', () => reject(new Error(`${name} ended before it listened`)));
    setTimeout(() => reject(new Error(`${name} did not start in time`)), PATIENCE_MS).unref();
  });
}

export async function startServerProcess(
  name: ServerName,
  settings: Record<string, string>,
  shutdown: Shutdown,
): Promise<ServerProcess> {
  const directory = await mkdtemp(join(tmpdir(), 'guildhall-bench-'));
  shutdown.add(() => rm(directory, { recursive: true, force: true }));

  const { path, args, execArgv } = SERVERS[name];
  // An empty folder and a fresh environment keep the developer's own settings out of the figures.
  const child = fork(packagePath(path), args, {
    execArgv,
    cwd: directory,
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    env: {
      NODE_ENV: 'production',
      GUILDHALL_RATE_LIMITS: 'off',
      PORT: '0',
      GUILDHALL_DATA_DIR: directory,
      ...settings,
    },
  });
  const exited = new Promise((resolve) => child.on('exit', resolve).on('error', resolve));
  shutdown.add(async () => {
    child.kill();
    await exited;
  });

  async function ask<Answer>(question: 'cpu' | 'memory' | 'peak'): Promise<Answer> {
    child.send(question);
    return (await once(child, 'message', { signal: AbortSignal.timeout(PATIENCE_MS) }))[0] as Answer;
  }

  return {
    url: await listeningUrl(name, child),
    async cpuMicroseconds() {
      const { user, system } = await ask<NodeJS.CpuUsage>('cpu');
      return user + system;
    },
    memory: () => ask('memory'),
    peakMemory: () => ask('peak'),
  };
}
