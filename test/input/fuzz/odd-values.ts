import { createHash } from 'node:crypto';

const base64url = (text: string) => Buffer.from(text).toString('base64url');
const NO_ONES_ID = '01900000-0000-7000-8000-000000000000';

/** Text that does not compress, and so does not fit in an index. */
function noise(length: number) {
  return createHash('shake256', { outputLength: length }).digest('hex').slice(0, length);
}

// prettier-ignore
export const ODD_TEXTS = [
  '', ' ', '\n', '\r\n', 'a\0b', 'a\ud83d', '\ude42', '\u001b[0m', '\u202e', '\ufeff', '\u0301', 'İß', '漢字', '👩‍👩‍👧',
  '%', '_', '\\', '％＼', "'", '"', '{a,b}', '$1', '$&', '(', '*', 'a b', 'a:b', 'a/b', '@', '#', '-', '.', ',', '@@a',
  '__proto__', 'constructor', 'toString', 'null', 'undefined', 'true', '0', '-1', '[]', '{}', '[null]', '{"a":',
  NO_ONES_ID, NO_ONES_ID.replaceAll('-', ''), `{${NO_ONES_ID}}`, `0x${'0'.repeat(40)}`, `0x${'aB'.repeat(20)}`,
  'http://', 'https://[', 'mailto:', '====',
  '🙂'.repeat(100), 'ﷺ'.repeat(200), noise(64), noise(200), noise(2000), noise(9000), noise(65_537),
];

// prettier-ignore
export const ODD_CURSORS = [
  '0', '-1', '999999999', '9'.repeat(30), NO_ONES_ID, `${NO_ONES_ID}\n`, 'a\0', '2147483648', `1 ${NO_ONES_ID}`,
  `${'9'.repeat(18)} ${NO_ONES_ID}`, `NEWEST -${'9'.repeat(18)} ${NO_ONES_ID}`, `9999-99-99 ${NO_ONES_ID}`,
].map(base64url).concat('A'.repeat(27), '_'.repeat(27));

// prettier-ignore
export const ODD_NUMBERS = [
  0, -1, 1, 2, 0.5, 100, 200, 201, 32_768, 1e6, 2 ** 31 - 1, -(2 ** 31), 2 ** 31, 2 ** 53 - 1, 1e21, 1e308, 5e-324, 90, -180,
];

// prettier-ignore
export const ODD_AMOUNTS = [
  '0', '0.000001', '0.0000001', '-1', '99.999999', '999999999999.999999', '999999999999', '9223372036855', '1e3', '1,5',
  ' 1', 'NaN', 0.1 + 0.2, 1e-7, 1e21, 0,
];

// prettier-ignore
export const ODD_TIMES = [
  '1000-01-01', '1000-01-01T00:00:00+23:59', '0000-01-01T00:00:00Z', '0001-01-01T00:00:00Z', '1969-12-31T23:59:59.999Z',
  '1970-01-01', '2038-01-19T03:14:08Z', '9999-12-31T23:59:59.999Z', '9999-12-31T23:59:59-23:59', '2999-02-30',
  '2999-12-31T23:59:60Z', '2999-01-01T00:00:00.123456789Z', '+275760-09-13T00:00:00Z', '2999-01-01 09:00',
];

// prettier-ignore
export const ODD_JSON = [
  null, true, false, 0, 1.5, 'text', [], {}, [null], [[]], [{}], ['a', 1], { a: null }, { '': '' }, { 'a\0': 1 },
  { a: ['\ud83d'] }, { a: 1e308 }, { toString: 1, valueOf: 1 }, { toJSON: 1 }, { constructor: null }, { length: 5 },
  { set: 1 }, { $type: 'DateTime', value: 'x' }, JSON.parse('{"__proto__":{"a":1}}'),
  JSON.parse(`${'['.repeat(40)}${']'.repeat(40)}`),
];
