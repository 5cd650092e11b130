import type { Config } from '../../../platform/config/settings.js';
import { type ApiError, badInput } from '../../../platform/errors.js';
import type { Content } from '../../chat/content.js';

// Every repetition here is bounded, so a scan takes time in proportion to the text.
const EMAIL = /[\p{L}\d_.+-]@(?:[\p{L}\d-]{1,63}\.){1,5}\p{L}{2}/u;
const LINK =
  /[a-z]:\/\/\S|\bwww\.\w|\b(?:mailto|skype):\w|[a-z\d]\.(?:com|org|net|io|ai|me|dev|co|app|gg|ly|info|xyz)\b/;
const NAMED_LIKE_A_SITE = /\b(?:(?:asp|vb|ado|ml)\.net|socket\.io)\b/g;

const NO_PHONE = new RegExp(
  [
    /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/, // An id.
    /(?<!\d)(?:19|20)\d\d[-/.][01]?\d[-/.][0-3]?\d(?!\d)/,
    /(?<!\d)[0-3]?\d[-/.][0-3]?\d[-/.](?:19|20)\d\d(?!\d)/,
    /(?<!\d[-/.]?)[0-3]?\d[-/.][0-3]?\d[-/.]\d\d(?![-/.]?\d)/,
    /(?<!\d ?)(?:19|20)\d\d ?- ?(?:19|20)\d\d(?!\d)/,
    /(?<!\d)[0-2]?\d[:.]?[0-5]\d ?- ?[0-2]?\d[:.][0-5]\d(?![.\d])|(?<!\d)[0-2]?\d:[0-5]\d/,
    /(?<!\d)\d{1,3}(?:,\d{2,3}){1,5}(?!\d)/,
    /(?<![\d.])0\.\d{1,18}/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);
const NUMBER = /[+(]{0,2}\d(?:[ ()./-]{0,3}\d){6,19}/g;
const CURRENCY = String.raw`(?:\p{Sc}|\b(?:usd[ct]?|eur|gbp|jpy|cny|inr|idr|vnd|krw|chf|cad|aud|btc|eth|sats|credits)\b)`;
const MONEY_BEFORE = new RegExp(`(?:${CURRENCY}|salary|budget)(?: is| of|:)? ?$`, 'u');
const MONEY_AFTER = new RegExp(`^ ?${CURRENCY}(?! ?\\d)`, 'u');
const ROUND_AMOUNT = /^\+?[1-9]\d{0,2}(?:[ .]\d{3}){0,3}[ .]000$|^[1-9][\d .-]{0,40}000$/;
const INVITES_A_CALL = /\b(?:call|phone|tel|mobile|cell|text|sms|whatsapp|signal|telegram)\b[^\d]{0,16}$/;
const DIALLED = /^\(?\+|^\(?0(?:\D{0,3}\d){8}|(?<!\d)\d{3}\)?[ .-]{1,2}\d{3}[ .-]\d{4}(?!\d)|^\d{10,11}$/;
const CONTEXT = 30;

function hasPhoneNumber(text: string): boolean {
  const rest = text.replace(NO_PHONE, '#');
  return [...rest.matchAll(NUMBER)].some(({ 0: number, index }) => {
    const before = rest.slice(Math.max(0, index - CONTEXT), index);
    const after = rest.slice(index + number.length, index + number.length + CONTEXT);
    if (ROUND_AMOUNT.test(number) || MONEY_BEFORE.test(before) || MONEY_AFTER.test(after)) return false;
    return DIALLED.test(number) || INVITES_A_CALL.test(before);
  });
}

/** Undoes the common disguises: odd widths, invisible characters, and "[at]" or "(dot)". */
function plainly(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .replace(/\p{Pd}/gu, '-')
    .replace(/ ?[[(]at[\])] ?/g, '@')
    .replace(/ ?[[(]dot[\])] ?/g, '.');
}

/** Names the sort of contact detail in a text, or is null if it has none or this server allows them. */
export function contactDetailIn(config: Config, text: string): string | null {
  if (!config.GUILDHALL_FORBID_CONTACT_DETAILS) return null;
  const plain = plainly(text);
  if (EMAIL.test(plain)) return 'an email address';
  if (LINK.test(plain.replace(NAMED_LIKE_A_SITE, ''))) return 'a link';
  return hasPhoneNumber(plain) ? 'a phone number' : null;
}

export function contactDetailInMessage(config: Config, content: Content): string | null {
  if (!config.GUILDHALL_FORBID_CONTACT_DETAILS) return null;
  const code = content.codeBlocks.flatMap((block) => [block.code, block.language, block.filename]);
  return contactDetailIn(config, [content.body, content.tag, content.contentType, ...code].join('\n'));
}

export function contactDetailRefused(field: string, found: string): ApiError {
  return badInput(
    field,
    `This seems to hold ${found}. Jobs and applications on this server take no off-platform contact details, so leave it out.`,
  );
}

export function refuseContactDetails(config: Config, field: string, text: string): void {
  const found = contactDetailIn(config, text);
  if (found) throw contactDetailRefused(field, found);
}
