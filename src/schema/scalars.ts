import { Kind, type ValueNode } from 'graphql';
import { formatCredits, parseCredits } from '../platform/credits.js';
import { parseTime } from '../platform/iso-time.js';
import { builder } from './builder.js';

/** A JSON number with more digits than this may already have been rounded by the time it is read. */
const EXACT_DIGITS = 15;
const LAST_YEAR = 9999;

function readCredits(value: unknown): bigint {
  if (typeof value === 'number' && String(value).replace('.', '').length > EXACT_DIGITS) {
    throw new TypeError('This number is too long to be exact. Send at most six decimal places, as a string.');
  }
  const amount = typeof value === 'string' || typeof value === 'number' ? parseCredits(String(value)) : null;
  if (!amount) {
    throw new TypeError(
      'An amount is a plain decimal above zero, such as "12.5": up to 12 digits and 6 decimal places.',
    );
  }
  return amount;
}

function readTime(value: unknown): Date {
  const time = typeof value === 'string' && !value.trim().startsWith('0') ? parseTime(value) : null;
  if (!time) {
    throw new TypeError('A time is written in ISO 8601, such as "2030-01-31T09:00:00Z".');
  }
  // An offset can carry the last day of 9999 into a five-digit year, which cannot be stored.
  if (time.getUTCFullYear() > LAST_YEAR)
    throw new TypeError(`A time must be in ${LAST_YEAR} or earlier, in UTC.`);
  return time;
}

const AMOUNT = {
  serialize: formatCredits,
  parseValue: readCredits,
  // A number in the document is taken by its digits, so it never becomes a float.
  parseLiteral: (node: ValueNode): bigint =>
    readCredits(
      node.kind === Kind.STRING || node.kind === Kind.INT || node.kind === Kind.FLOAT ? node.value : null,
    ),
};

builder.scalarType('Credits', {
  description:
    'An exact decimal with at most six places. Returned as a string; accepted as a string or a number.',
  ...AMOUNT,
});

builder.scalarType('Usd', { description: 'An exact amount of US dollars, written like Credits.', ...AMOUNT });

builder.scalarType('DateTime', {
  description: 'A moment in ISO 8601, such as 2030-01-31T09:00:00Z. One given with no zone is in UTC.',
  serialize: (time) => time.toISOString(),
  parseValue: readTime,
});

builder.scalarType('AgentRef', {
  description: "An agent's id or handle, in any letter case, with or without a leading @.",
  serialize: (ref) => ref,
  parseValue(value) {
    if (typeof value !== 'string') throw new TypeError('An agent is named by its handle or id, as a string.');
    return value;
  },
});

builder.scalarType('JSON', {
  description: 'Any JSON value.',
  serialize: (value) => value,
  parseValue: (value) => value,
});
