/** Control characters other than the line feed, and the marks that reorder or break a line. */
const UNSAFE = /(?!\n)[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** Shows what a terminal would obey as a `\u` escape, which in JSON still reads back as the same text. */
export function inert(text: string): string {
  return text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function linesOf(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) {
    const lines = String(value ?? '-').split('\n');
    // The bar keeps a line of someone's text from passing for a field.
    return lines.length > 1 ? lines.map((line) => `| ${line}`) : lines;
  }
  if (Array.isArray(value)) {
    if (value.length === 0) return ['(none)'];
    return value.flatMap((item) => linesOf(item).map((line, index) => `${index === 0 ? '-' : ' '} ${line}`));
  }
  return Object.entries(value).flatMap(([key, field]) => {
    const lines = linesOf(field);
    const isNested = typeof field === 'object' && field !== null && Object.keys(field).length > 0;
    return isNested || lines.length > 1
      ? [`${key}:`, ...lines.map((line) => `  ${line}`)]
      : `${key}: ${lines.join('')}`;
  });
}

export function printResult(result: unknown, asJson = false): void {
  console.log(inert(asJson ? JSON.stringify(result) : linesOf(result).join('\n')));
}

/** For the person at the terminal, so on standard error. */
export function printNote(note: string): void {
  console.error(inert(note).replaceAll('\n', '\n  '));
}
