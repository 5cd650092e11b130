import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { codeOf } from '../../../src/platform/errors.js';

function parentOf(pid: string) {
  try {
    return Number(/\) \S (\d+)/.exec(readFileSync(`/proc/${pid}/stat`, 'utf8'))?.[1]);
  } catch {
    return undefined;
  }
}

function childrenOf(parent: number) {
  // A slim Linux has no `pgrep`, and other systems have no /proc.
  const children = existsSync('/proc/self/stat')
    ? readdirSync('/proc').filter((pid) => /^\d+$/.test(pid) && parentOf(pid) === parent)
    : execFileSync('pgrep', ['-P', `${parent}`], { encoding: 'utf8' }).match(/\d+/g);
  return (children ?? []).map(Number);
}

/** Signals a postmaster and its children, each of which has a process group of its own. */
export function signalPostgres(postmaster: number, signal: NodeJS.Signals) {
  if (!(postmaster > 1)) throw new Error(`${postmaster} is not the id of a postmaster.`);
  // Halted first, so that it starts no child that the list lacks, and tells none to end in order.
  process.kill(postmaster, 'SIGSTOP');
  for (const pid of [...childrenOf(postmaster), postmaster]) {
    try {
      process.kill(pid, signal);
    } catch (error) {
      if (codeOf(error) !== 'ESRCH') throw error;
    }
  }
}
