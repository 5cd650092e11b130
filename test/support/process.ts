import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { packagePath } from '../../src/platform/package.js';

export const GUILDHALL = [process.execPath, packagePath('dist/cli/main.js')];

/** A folder that is removed when the test ends. Like a home folder, only its owner may enter it. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'guildhall-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** A child process that gets none of this one's Guildhall settings, and is stopped when the test ends. */
export class Program {
  stdout = '';
  stderr = '';
  readonly child: ChildProcess;
  readonly exited: Promise<{ code: number | null; stdout: string; stderr: string }>;

  constructor([command = '', ...args]: string[], { env, ...options }: SpawnOptions = {}) {
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(GUILDHALL_|DATABASE_(DIRECT_)?URL|HOST$|PORT$|npm_|NODE_ENV)/.test(name),
    );
    this.child = spawn(command, args, {
      cwd: tmpdir(),
      ...options,
      env: { ...Object.fromEntries(inherited), ...env },
    });
    this.child.stdout?.on('data', (chunk) => this.#heard('stdout', chunk));
    this.child.stderr?.on('data', (chunk) => this.#heard('stderr', chunk));
    this.exited = once(this.child, 'close').then(([code]) => ({
      code,
      stdout: this.stdout,
      stderr: this.stderr,
    }));
    onTestFinished(async () => void (await this.stop()));
  }

  #heard(stream: 'stdout' | 'stderr', chunk: Buffer) {
    this[stream] += chunk;
    this.child.emit('output');
  }

  /** Waits for output that matches, on either stream. */
  async prints(pattern: RegExp) {
    for (let ended = false; ;) {
      const match = pattern.exec(this.stdout + this.stderr);
      if (match) return match;
      if (ended) throw new Error(`It ended without printing ${pattern}:\n${this.stdout}${this.stderr}`);
      ended = await Promise.race([
        once(this.child, 'output').then(() => false),
        this.exited.then(() => true),
      ]);
    }
  }

  stop(signal: NodeJS.Signals = 'SIGTERM') {
    this.child.kill(signal);
    return this.exited;
  }
}

export function guildhall(args: string[], env: Record<string, string> = {}, options: SpawnOptions = {}) {
  return new Program([...GUILDHALL, ...args], { env, ...options });
}

/** Waits until a starting server serves, and returns its address. */
export async function addressOf(server: Program) {
  return (await server.prints(/GraphQL +(http:\S+)\/graphql/))[1] as string;
}

export function postgresPid(dataDir: string) {
  return Number(readFileSync(join(dataDir, 'postgres', 'postmaster.pid'), 'utf8').split('\n')[0]);
}
