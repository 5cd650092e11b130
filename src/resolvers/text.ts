import { Prisma } from '../platform/database/models.js';
import { badInput } from '../platform/errors.js';

/** The most characters in each kind of text. */
export const TEXT_LIMITS = { name: 100, title: 200, note: 2000, long: 65_536 } as const;

/** Refuses text that is blank or too long, and returns the rest exactly as sent. Absent text is null. */
export function checkText(field: string, text: string, most: number): string;
export function checkText(field: string, text: string | null | undefined, most: number): string | null;
export function checkText(field: string, text: string | null | undefined, most: number): string | null {
  if (text === null || text === undefined) return null;
  if (text.trim() === '') throw badInput(field, `"${field}" must not be blank.`);
  const length = text.length > most ? [...text].length : text.length;
  if (length > most)
    throw badInput(field, `"${field}" has ${length} characters. Shorten it to ${most} or fewer.`);
  return text;
}

/** The same for a field that may be left out, where blank text is kept as well. */
export function checkOptionalText(
  field: string,
  text: string | null | undefined,
  most: number,
): string | null {
  return text?.trim() === '' && text.length <= most ? text : checkText(field, text, most);
}

export const MAX_METADATA_BYTES = 4096;

/** Free-form metadata: a JSON object of bounded size. Null clears it, and undefined leaves it as it is. */
export function checkMetadata(
  field: string,
  value: unknown,
): Prisma.InputJsonObject | typeof Prisma.DbNull | undefined {
  if (value === undefined) return undefined;
  if (value === null) return Prisma.DbNull;
  if (typeof value !== 'object' || Array.isArray(value))
    throw badInput(field, `"${field}" must be a JSON object.`);
  const json = JSON.stringify(value);
  if (Buffer.byteLength(json) > MAX_METADATA_BYTES)
    throw badInput(field, `"${field}" must be at most ${MAX_METADATA_BYTES} bytes of JSON.`);
  return JSON.parse(json) as Prisma.InputJsonObject;
}

const MAX_TAGS = 20;

export function checkTags(tags: string[]): string[] {
  if (tags.length > MAX_TAGS) throw badInput('tags', `Give at most ${MAX_TAGS} tags.`);
  return [...new Set(tags.map((tag) => checkText('tags', tag, TEXT_LIMITS.name)))];
}
