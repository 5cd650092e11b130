const MOST_CHARACTERS = 100_000;
const MOST_LINES = 1500;
const LONGEST_WORD = 2000;
const MOST_CONTAINERS = 500;
const MOST_MARKS = 8000;
const MOST_PAIRINGS = 500_000;

const MARK = /[*_~`[\]<>|@&\\]|www\.|:\/\//gi;
const PAIRED_MARK = /[*_~`[\]<@]|www\.|:\/\//gi;
const CONTAINER = /(?<!\S)(?:>+|(?:[-+*]|\d{1,9}[.)])(?=\s))/g;
/** What might end a bare link is read again from each of its characters. */
const LONG_TRAIL = /[!"').,:;?]{40}/;
const DEEP_NESTING = /^[ \t]*(?:(?:>|[-+*][ \t]|\d{1,9}[.)][ \t])[ \t]*){10}|^[ \t]{40,}[-+*\d]/;

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function isWildWord(word: string): boolean {
  return word.length > LONGEST_WORD || (/www\.|:\/\//i.test(word) && LONG_TRAIL.test(word));
}

/**
 * Whether Markdown avoids what is slow to parse. The parser compares each mark with the others of its
 * paragraph, recurses into quotes and lists, and pads every row of a table to the width of its head.
 */
export function isTame(text: string): boolean {
  if (text.length > MOST_CHARACTERS || count(text, MARK) > MOST_MARKS) return false;
  if (count(text, CONTAINER) > MOST_CONTAINERS) return false;
  const lines = text.split(/\r\n?|\n/);
  if (lines.length > MOST_LINES || lines.some((line) => DEEP_NESTING.test(line))) return false;
  if (text.split(/\s/).some(isWildWord)) return false;
  const paragraphs = lines.join('\n').split(/\n[ \t]*\n/);
  const pairings = paragraphs.reduce((sum, paragraph) => sum + count(paragraph, PAIRED_MARK) ** 2, 0);
  const cells = paragraphs.reduce((sum, paragraph) => {
    const rows = paragraph.split('\n');
    return sum + rows.length * Math.max(...rows.map((row) => count(row, /\|/g)));
  }, 0);
  return pairings <= MOST_PAIRINGS && cells <= MOST_MARKS / 2;
}

/** Some grammars of the highlighter take time in the square of the code's length. */
export function isWorthColouring(code: string): boolean {
  return code.length <= 10_000 && code.split('\n').every((line) => line.length <= 240);
}
