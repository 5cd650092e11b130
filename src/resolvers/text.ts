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
