import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { parseJson } from '../../../gateway/http/body.js';
import { badInput } from '../../../platform/errors.js';
import { parseTime } from '../../../platform/iso-time.js';

/** The fields that a route or a tool reads. Others are ignored, as the services ignore them. */
export type Shape = Record<string, z.ZodType>;
export type Fields<S extends Shape> = z.output<z.ZodObject<S>>;

/** An ISO 8601 time. One with no zone is UTC, and a space stands for the `+` that a query string swallowed. */
export const time = z
  .string()
  .transform((text) => text.trim().replace(/(:\d\d(?:\.\d+)?) (\d\d:?\d\d)$/, '$1+$2'))
  .transform((text) => parseTime(text)?.toISOString())
  .pipe(z.string('expected an ISO 8601 time'));

/** An amount stays as it was written. The graph judges it. */
export const amount = z.union([z.number(), z.string()], 'expected a number');

/** A page size, cut to what the service allows. */
export function limit(usual: number, most: number): z.ZodType<number> {
  return z
    .int()
    .min(1)
    .transform((size) => Math.min(size, most))
    .default(usual);
}

/** What else a value can only have meant: absence, the JSON in a string, or the digits of a whole number. */
function otherReadings(value: unknown): unknown[] {
  if (value === null) return [undefined];
  if (Number.isSafeInteger(value)) return [String(value)];
  if (typeof value !== 'string') return [];
  try {
    return [parseJson(value)];
  } catch {
    return [];
  }
}

function readField(name: string, schema: z.ZodType, value: unknown): unknown {
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  const reread = otherReadings(value).map((reading) => schema.safeParse(reading))[0];
  if (reread?.success) return reread.data;
  if (value === undefined || value === null) throw badInput(name, `"${name}" is required.`);
  const issue =
    [reread?.error, error]
      .flatMap((fault) => fault?.issues ?? [])
      .find(({ code }) => code !== 'invalid_type') ?? error.issues[0];
  throw badInput(name, `"${[name, ...(issue?.path ?? [])].join('.')}" is not valid: ${issue?.message}.`);
}

export function readFields<S extends Shape>(shape: S, given: [name: string, value: unknown][]): Fields<S> {
  const fields: Record<string, unknown> = {};
  for (const [name, schema] of Object.entries(shape)) {
    const values = given.filter(([key]) => key === name).map(([, value]) => value);
    const [value, ...repeats] = (values.length > 0 ? values : [undefined]).map((one) =>
      readField(name, schema, one),
    );
    if (repeats.some((repeat) => !isDeepStrictEqual(repeat, value)))
      throw badInput(name, `"${name}" is given twice, with different values. Give it once.`);
    if (value !== undefined) fields[name] = value;
  }
  return fields as Fields<S>;
}
