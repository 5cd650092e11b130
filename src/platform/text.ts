import { closest, distance } from 'fastest-levenshtein';
import { isAscii, isUtf8 } from 'node:buffer';

const ASCII_END = 0x80;

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first === undefined || second === undefined) return undefined;
  // JSON and settings begin with an ASCII character, which in UTF-16 has one zero byte.
  if (first === 0 && second > 0 && second < ASCII_END) return 'utf-16be';
  if (second === 0 && first > 0 && first < ASCII_END) return 'utf-16le';
  return undefined;
}

/**
 * Decodes by byte-order mark, else by the declared charset, else as UTF-8.
 * Throws rather than put a replacement character into someone's text.
 */
export function decodeText(bytes: Uint8Array, declaredCharset = 'utf-8'): string {
  const encoding = markedEncoding(bytes) ?? declaredCharset;
  // A strict TextDecoder goes by way of UTF-16, which takes several times the memory.
  if (encoding.toLowerCase() === 'utf-8' && isUtf8(bytes)) {
    const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(
      isAscii(bytes) ? 'latin1' : 'utf8',
    );
    return text.startsWith('\uFEFF') ? text.slice(1) : text;
  }
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    const fault =
      cause instanceof RangeError ? `in an unknown charset, ${encoding}` : `not valid ${encoding}`;
    throw new Error(`is ${fault}`, { cause });
  }
}

const graphemes = new Intl.Segmenter();

/**
 * At most the first `most` code points. It stops before a letter that would lose its accent, or an emoji that
 * would lose a part, unless that would leave nothing.
 */
export function clip(text: string, most: number): string {
  if (text.length <= most) return text;
  let end = 0;
  for (let count = 0; count < most && end < text.length; count++)
    end += (text.codePointAt(end) ?? 0) > 0xff_ff ? 2 : 1;
  return text.slice(0, graphemes.segment(text.slice(0, end + 2)).containing(end)?.index || end);
}

/** " Did you mean …?" when one of the names is close to what was typed, and otherwise nothing. */
export function didYouMean(typed: string, names: readonly string[]): string {
  const fold = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');
  if (names.length === 0 || typed.length > 100) return '';
  const nearest = closest(fold(typed), names.map(fold));
  if (distance(fold(typed), nearest) > Math.max(2, nearest.length * 0.4)) return '';
  return ` Did you mean "${names.find((name) => fold(name) === nearest)}"?`;
}
