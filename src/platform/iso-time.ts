import { z } from 'zod';

const ISO_TIME = z.union([z.iso.datetime({ offset: true, local: true }), z.iso.date()]);
/** A zone as `date`, `strftime` and PostgreSQL write it: ` UTC`, `+0200`, `+02`. */
const LOOSE_ZONE = /(:\d\d(?:\.\d+)?) ?(?:UTC|GMT|([+-]\d\d):?(\d\d)?)$/;

/** Reads ISO 8601. A time with no zone is in UTC, and a day that no calendar has is null, not the next month's. */
export function parseTime(written: string): Date | null {
  const text = written
    .trim()
    .toUpperCase()
    .replace(' ', 'T')
    .replace(LOOSE_ZONE, (_match, end: string, hours?: string, minutes = '00') =>
      hours ? `${end}${hours}:${minutes}` : `${end}Z`,
    );
  if (!ISO_TIME.safeParse(text).success) return null;
  return new Date(/T[\d:.]+$/.test(text) ? `${text}Z` : text);
}
