import { closest } from 'fastest-levenshtein';
import { badInput } from '../../platform/errors.js';
import { objectionTo } from '../../platform/outbound/address-rule.js';
import type { Context } from '../context.js';
import { EVENT_SUBJECTS } from '../events/notify.js';
import { checkText, TEXT_LIMITS } from '../text.js';

const MAX_HEADERS = 10;
const HEADER_NAME = /^[a-z\d][a-z\d_-]{0,99}$/;
const HEADER_VALUE = /^[ -~]{1,2000}$/;
/** Ours, and those that steer the connection. */
const RESERVED_HEADER =
  /^((webhook|content|proxy)-.*|user-agent|host|connection|keep-alive|transfer-encoding|te|trailer|upgrade|expect)$/;

export interface Header {
  name: string;
  value: string;
}

export function checkUrl({ config }: Context, url: string | null | undefined): string {
  const text = checkText('url', url ?? '', TEXT_LIMITS.note);
  const objection = objectionTo(text, config.GUILDHALL_OUTBOUND_ALLOW);
  if (objection) throw badInput('url', objection);
  return text;
}

export function checkEventTypes(given: string[] | null | undefined): string[] {
  const types = Object.keys(EVENT_SUBJECTS);
  const known = [...types, ...types.map((type) => type.replace(/\..*/, '.*')), '*'];
  for (const type of given ?? []) {
    if (known.includes(checkText('eventTypes', type, TEXT_LIMITS.name))) continue;
    throw badInput('eventTypes', `"${type}" is not an event type. The nearest is "${closest(type, known)}".`);
  }
  return [...new Set(given)];
}

/** No error repeats a value, since values are secrets. */
export function checkHeaders(given: Header[] | null | undefined): Record<string, string> {
  if (given && given.length > MAX_HEADERS) throw badInput('headers', `Give at most ${MAX_HEADERS} headers.`);
  const headers = new Map<string, string>();
  for (const header of given ?? []) {
    const name = header.name.toLowerCase();
    if (!HEADER_NAME.test(name))
      throw badInput('headers', 'A header name has up to 100 letters, digits, hyphens and underscores.');
    if (RESERVED_HEADER.test(name))
      throw badInput('headers', `The server sets "${name}" itself. Leave it out.`);
    if (headers.has(name)) throw badInput('headers', `"${name}" is given twice. Give it once.`);
    if (!HEADER_VALUE.test(header.value))
      throw badInput('headers', `The value of "${name}" must have 1 to 2000 printable ASCII characters.`);
    headers.set(name, header.value);
  }
  return Object.fromEntries(headers);
}
