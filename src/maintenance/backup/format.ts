import { z } from 'zod';
import { StartupError } from '../../platform/errors.js';

/** Rises only when an older release could misread an archive. Every release reads every earlier format. */
export const FORMAT = 1;

export const HEADER = 'guildhall.json';
export const MANIFEST = 'manifest.json';
export const CHECKSUM = 'checksum';
/** Tar wants a size before the first byte, so content is cut into parts that are held in memory. */
export const PART_BYTES = 4 * 1024 * 1024;

/** Files of the data folder. The folder's id names its admin secret in the database, so they travel together. */
export const SECRET_NAMES = ['master-key', 'admin-secret', 'folder-id'] as const;
export type Secrets = Partial<Record<(typeof SECRET_NAMES)[number], string>>;

const identifier = z.string().regex(/^[a-z_][a-z\d_]*$/i);

export const headerShape = z.object({ format: z.int(), release: z.string() });

export const manifestShape = z.object({
  takenAt: z.iso.datetime(),
  postgres: z.int(),
  /** Known only of the embedded database. */
  serverWasRunning: z.boolean().nullable(),
  masterKeyFingerprint: z.string().nullable(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
  tables: z.array(z.object({ name: identifier, columns: z.array(identifier), rows: z.int() })),
  sequences: z.array(z.object({ name: identifier, value: z.string().regex(/^-?\d+$/) })),
  files: z.int(),
  missingFiles: z.int(),
});

export type Manifest = z.output<typeof manifestShape>;
export type Table = Manifest['tables'][number];

export function tableMember(table: string): string {
  return `tables/${table}`;
}

export function fileMember(id: string): string {
  return `files/${id}`;
}

export function secretMember(name: string): string {
  return `secrets/${name}`;
}

/** The only part of a name that reaches storage, so nothing but a UUID passes. */
export function fileIdOf(member: string): string | undefined {
  return /^files\/([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/.exec(member)?.[1];
}

export function partName(member: string, part: number): string {
  return part === 1 ? member : `${member}.${String(part).padStart(6, '0')}`;
}

/** What the checksum takes in before each entry's content. */
export function entryLabel(name: string, size: number): string {
  return `${name}\n${size}\n`;
}

export function damaged(cause: string): StartupError {
  return new StartupError(`The archive is damaged, cut short, or not a Guildhall backup: ${cause}.`);
}
