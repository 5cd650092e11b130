import { overLimit } from '../platform/errors.js';
import { CAPACITY, JSON_LIMITS } from '../platform/limits.js';

export interface JsonSize {
  /** What its parsed values take in memory, roughly, besides their text. */
  weight: number;
  /** Of the outermost object or list. An empty one counts as having one. */
  members: number;
}

function closingQuote(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at !== -1; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text[before] === '\\') before--;
    if ((at - before) % 2 === 1) return at;
  }
  return text.length;
}

/** Refuses JSON that would overflow a stack or swell in memory, before it is parsed. Syntax is left to the parser. */
export function measureJson(text: string): JsonSize {
  let [depth, values, members] = [0, 0, 1];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') at = closingQuote(text, at);
    else if (character === ']' || character === '}') depth--;
    else if (character === '[' || character === '{' || character === ',') {
      if (character !== ',') depth++;
      else if (depth === 1) members++;
      if (depth > JSON_LIMITS.nesting)
        throw overLimit('nesting', `The JSON is nested more than ${JSON_LIMITS.nesting} deep. Flatten it.`);
      if (++values > JSON_LIMITS.values)
        throw overLimit('values', `The JSON has over ${JSON_LIMITS.values} values. Send less at a time.`);
    }
  }
  return { weight: values * CAPACITY.bytesPerValue, members };
}
