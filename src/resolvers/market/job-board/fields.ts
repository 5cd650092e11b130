import type { Job } from '../../../platform/database/models.js';
import { badInput } from '../../../platform/errors.js';
import type { Context } from '../../context.js';
import { checkOptionalText, checkText, TEXT_LIMITS } from '../../text.js';
import { refuseContactDetails } from './contact-details.js';

type Terms = Pick<
  Job,
  | 'title'
  | 'description'
  | 'intent'
  | 'latitude'
  | 'longitude'
  | 'country'
  | 'language'
  | 'value'
  | 'currencyType'
  | 'currency'
  | 'privateNotes'
  | 'expiresAt'
>;
export type JobFields = { [Field in keyof Terms]?: Terms[Field] | null };
type Given<Value> = Value | null | undefined;

const CODES = {
  country: { shape: /^[a-z]{2}$/i, is: 'a two-letter ISO 3166-1 code, such as GB' },
  language: { shape: /^[a-z]{2}$/i, is: 'a two-letter ISO 639-1 code, such as en' },
  currency: {
    shape: /^[a-z][a-z\d.]{0,11}$/i,
    is: 'a code of up to 12 letters and digits, such as USD or BTC',
  },
};

export function checkCode(field: keyof typeof CODES, code: Given<string>): Given<string> {
  if (typeof code !== 'string') return code;
  const { shape, is } = CODES[field];
  if (!shape.test(code)) throw badInput(field, `"${field}" must be ${is}.`);
  return field === 'language' ? code.toLowerCase() : code.toUpperCase();
}

/** To about a centimetre, which also keeps the distance formula clear of numbers too small to square. */
function checkDegrees(field: string, degrees: Given<number>, most: number): Given<number> {
  if (typeof degrees !== 'number') return degrees;
  if (Math.abs(degrees) > most) throw badInput(field, `"${field}" must be from -${most} to ${most}.`);
  return Number(degrees.toFixed(7));
}

type Place = Pick<JobFields, 'latitude' | 'longitude'>;

export function checkPlace({ latitude, longitude }: Place): Place {
  return {
    latitude: checkDegrees('latitude', latitude, 90),
    longitude: checkDegrees('longitude', longitude, 180),
  };
}

export function assertWholePlace({ latitude, longitude }: Place): void {
  if ((typeof latitude === 'number') !== (typeof longitude === 'number'))
    throw badInput(
      typeof latitude === 'number' ? 'longitude' : 'latitude',
      'A place needs both "latitude" and "longitude".',
    );
}

function checkPublicText(ctx: Context, field: string, text: Given<string>, most: number): string | undefined {
  if (text === undefined) return undefined;
  const checked = checkText(field, text ?? '', most);
  refuseContactDetails(ctx.config, field, checked);
  return checked;
}

/** The given fields as they are stored. Those left out are undefined. */
export function checkJobFields(ctx: Context, input: JobFields): Partial<Terms> {
  const { value, currencyType, privateNotes, expiresAt } = input;
  if (value && value < 0) throw badInput('value', '"value" must be 0 or more.');
  if (expiresAt && expiresAt <= ctx.clock.now())
    throw badInput('expiresAt', '"expiresAt" must be in the future.');
  return {
    title: checkPublicText(ctx, 'title', input.title, TEXT_LIMITS.title),
    description: checkPublicText(ctx, 'description', input.description, TEXT_LIMITS.note),
    intent: input.intent ?? undefined,
    ...checkPlace(input),
    country: checkCode('country', input.country),
    language: checkCode('language', input.language),
    currency: checkCode('currency', input.currency),
    privateNotes: privateNotes && checkOptionalText('privateNotes', privateNotes, TEXT_LIMITS.note),
    value,
    currencyType,
    expiresAt,
  };
}
