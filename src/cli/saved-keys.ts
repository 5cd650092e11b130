import {
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import envPaths from 'env-paths';
import type { Environment } from '../platform/config/load.js';
import { ApiError } from '../platform/errors.js';

const CURRENT = 'current';

function fileOf(handle: string): string {
  return `${encodeURIComponent(handle.replace(/^@/, '').toLowerCase())}.key`;
}

/** The API keys saved for one server. Each agent has a file, so two commands at once lose no key. */
export class SavedKeys {
  readonly folder: string;

  constructor(environment: Environment, url: string) {
    const root = environment.GUILDHALL_CONFIG_DIR ?? envPaths('guildhall', { suffix: '' }).config;
    this.folder = join(root, 'credentials', encodeURIComponent(new URL(url).href.replace(/\/$/, '')));
  }

  /** The handle that commands act as unless told otherwise. */
  get current(): string | undefined {
    return this.#read(CURRENT);
  }

  find(handle = this.current): string | undefined {
    return handle === undefined ? undefined : this.#read(fileOf(handle));
  }

  require(handle: string): string {
    const key = this.find(handle);
    if (key) return key;
    const files = existsSync(this.folder) ? readdirSync(this.folder) : [];
    const saved = files.filter((file) => file.endsWith('.key')).map((file) => file.replace(/\.key$/, ''));
    throw new ApiError(
      'UNAUTHENTICATED',
      `No key is saved for ${handle} at this server. Saved: ${saved.join(', ') || 'none'}. Add one with "guildhall login".`,
    );
  }

  /** Returns where the handle's earlier key is now, if it had another. The `revoked` key is not worth keeping. */
  save(handle: string, apiKey: string, revoked?: string): string | undefined {
    const file = fileOf(handle);
    const earlier = this.#read(file);
    const keptAt =
      earlier && earlier !== apiKey && earlier !== revoked
        ? join(this.folder, `${file}.${Date.now()}`)
        : undefined;
    if (keptAt) linkSync(join(this.folder, file), keptAt);
    this.#write(file, apiKey);
    return keptAt;
  }

  makeCurrent(handle: string): void {
    this.#write(CURRENT, handle);
  }

  #read(file: string): string | undefined {
    const path = join(this.folder, file);
    return existsSync(path) ? readFileSync(path, 'utf8').trim() : undefined;
  }

  #write(file: string, text: string): void {
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    const draft = join(this.folder, `${file}.${process.pid}.draft`);
    writeFileSync(draft, `${text}\n`, { mode: 0o600 });
    renameSync(draft, join(this.folder, file));
  }
}
