import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { git, gitEnvironment } from './git.js';

export interface Commit {
  author: string;
  at: string;
  subject: string;
  path: string;
  content: string;
}

export interface History {
  /** Adds one file, and returns the commit's sha. */
  commit(commit: Commit): Promise<string>;
  tag(name: string, sha: string): void;
  finish(): Promise<void>;
}

function data(content: string): string {
  return `data ${Buffer.byteLength(content)}\n${content}\n`;
}

/** Writes a new repository through one `git fast-import`. Authors, paths and tags must be single words. */
export function startHistory(folder: string): History {
  git(folder, ['init', '--quiet', '--initial-branch=main', '--object-format=sha1']);
  const child = spawn('git', ['-C', folder, 'fast-import', '--quiet', '--done'], { env: gitEnvironment() });
  const shas = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const tags: string[] = [];
  const [closed, complaint] = [once(child, 'close'), text(child.stderr)];
  const failure = async (): Promise<Error> => new Error(`git could not write ${folder}: ${await complaint}`);
  // A broken pipe is reported in git's own words, by `failure`.
  child.stdin.on('error', () => {});

  return {
    async commit({ author, at, subject, path, content }) {
      const signature = `${author} <${author.toLowerCase()}@aim.local> ${Math.max(0, Math.floor(Date.parse(at) / 1000))} +0000`;
      child.stdin.write(
        `commit refs/heads/main\nmark :1\ncommitter ${signature}\n${data(subject)}M 100644 inline ${path}\n${data(content)}\nget-mark :1\n`,
      );
      const { value, done } = await shas.next();
      if (done) throw await failure();
      return value;
    },
    tag: (name, sha) => void tags.push(`create refs/tags/${name} ${sha}\n`),
    async finish() {
      child.stdin.end('done\n');
      if ((await closed)[0] !== 0) throw await failure();
      git(folder, ['update-ref', '--stdin'], tags.join(''));
      git(folder, ['read-tree', '--reset', '-u', 'HEAD']);
    },
  };
}
