import { spawnSync } from 'node:child_process';
import { ApiError, badInput, messageOf } from '../../platform/errors.js';

/** Variables such as GIT_DIR, which a hook inherits, would point git at another repository. */
export function gitEnvironment(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')));
}

export function git(folder: string, args: string[], input?: string): Buffer {
  const { error, status, stdout, stderr } = spawnSync('git', ['-C', folder, ...args], {
    input,
    env: gitEnvironment(),
    maxBuffer: Infinity,
  });
  if (status === null)
    throw new ApiError('NOT_CONFIGURED', `This needs git, which did not run: ${messageOf(error)}`);
  if (status !== 0) throw badInput('folder', `git cannot use ${folder}: ${String(stderr).trim()}`);
  return stdout;
}

export function gitLines(folder: string, args: string[]): string[] {
  return String(git(folder, args)).split('\n').filter(Boolean);
}

/** The text of each wanted file in the last commit. The work tree is not read, so no link is followed. */
export function committedFiles(folder: string, isWanted: (path: string) => boolean): Map<string, string> {
  const entries = String(git(folder, ['ls-tree', '-r', '-z', 'HEAD']))
    .split('\0')
    .map((entry) => /^100\d+ blob (?<blob>\w+)\t(?<path>.*)$/s.exec(entry)?.groups ?? {})
    .filter(({ path }) => path && isWanted(path));
  const blobs = git(folder, ['cat-file', '--batch'], entries.map(({ blob }) => `${blob}\n`).join(''));
  const files = new Map<string, string>();
  let position = 0;
  for (const { path = '' } of entries) {
    const start = blobs.indexOf('\n', position) + 1;
    const end = start + Number(blobs.toString('utf8', position, start).split(' ')[2]);
    files.set(path, blobs.toString('utf8', start, end).replace(/^\uFEFF/, ''));
    position = end + 1;
  }
  return files;
}
