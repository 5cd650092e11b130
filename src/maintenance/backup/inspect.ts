import type { z } from 'zod';
import type { Migration } from '../../platform/database/migrate.js';
import { StartupError } from '../../platform/errors.js';
import { VERSION } from '../../platform/package.js';
import {
  damaged,
  fileIdOf,
  FORMAT,
  HEADER,
  headerShape,
  MANIFEST,
  type Manifest,
  manifestShape,
  SECRET_NAMES,
  secretMember,
  type Secrets,
  tableMember,
} from './format.js';
import type { Watcher } from './progress.js';
import { type Member, readArchive } from './read-archive.js';

export interface Contents {
  manifest: Manifest;
  secrets: Secrets;
  /** Those of this release that the archive's rows were stored under. */
  migrations: Migration[];
}

function parse<Shape>(shape: z.ZodType<Shape>, { name, start }: Member): Shape {
  try {
    return shape.parse(JSON.parse(start.toString()));
  } catch {
    throw damaged(`its ${name} cannot be read`);
  }
}

function tooNew(release: string, sign: string): StartupError {
  return new StartupError(
    `The archive is from a newer release (${release}, with ${sign}), and this is ${VERSION}. Upgrade Guildhall, and restore it then.`,
  );
}

function releaseOf(first: Member): string {
  if (first.name !== HEADER) throw damaged(`it does not start with ${HEADER}`);
  const { format, release } = parse(headerShape, first);
  if (format > FORMAT) throw tooNew(release, `format ${format}`);
  return release;
}

function migrationsOf(manifest: Manifest, release: string, known: Migration[]): Migration[] {
  return manifest.migrations.map(({ name, checksum }) => {
    const migration = known.find((candidate) => candidate.name === name);
    if (!migration) throw tooNew(release, `migration ${name}`);
    if (migration.checksum === checksum) return migration;
    throw new StartupError(
      `The archive was made with another version of migration ${name}. Restore it with the build that made it.`,
    );
  });
}

/** Reads the whole archive and changes nothing. It refuses one that this release could not restore. */
export async function inspectArchive(path: string, known: Migration[], watcher: Watcher): Promise<Contents> {
  let release: string | undefined;
  let manifest: Manifest | undefined;
  const secrets: Secrets = {};
  const tables: string[] = [];
  for await (const member of readArchive(path, watcher, 'Checking the archive')) {
    const secret = SECRET_NAMES.find((name) => secretMember(name) === member.name);
    if (release === undefined) release = releaseOf(member);
    else if (secret) secrets[secret] = member.start.toString().trim();
    else if (member.name === MANIFEST) manifest = parse(manifestShape, member);
    else if (/^tables\/\w+$/.test(member.name)) tables.push(member.name);
    else if (!fileIdOf(member.name)) throw damaged(`it has an entry named "${member.name.slice(0, 80)}"`);
  }
  if (!manifest || release === undefined) throw damaged(`it has no ${MANIFEST}`);
  if (manifest.tables.map(({ name }) => tableMember(name)).join() !== tables.join())
    throw damaged('its tables are not those that its manifest lists');
  return { manifest, secrets, migrations: migrationsOf(manifest, release, known) };
}
