const SPACE = String.raw`[^\S\n]*`;
const QUOTED = String.raw`(?<quote>["'\x60])(?<quoted>(?:(?!\k<quote>)[^])*)\k<quote>${SPACE}(?:#[^\n]*)?`;
const NAME = String.raw`(?:(?:export|set)[^\S\n]+|\$env:)?(?<name>[\w.-]+)`;
/** One assignment, whose value may run over several lines if it is quoted, or else any one line. */
const ENTRY = new RegExp(
  String.raw`${SPACE}(?:${NAME}${SPACE}=(?:${SPACE}${QUOTED}|(?<bare>[^\n]*))|(?<other>[^\n]*))(?:\n|$)`,
  'gi',
);
const WINDOWS_PATH = /^([a-z]:|\.{1,2}|\\)\\/i;

/**
 * Reads a `.env` file, and throws at a line that names one of `names` but cannot be read. Node's own parser turns
 * the `\n` of `"C:\new"` into a line break, cuts a secret at its `#`, and drops the setting after a stray line.
 */
export function parseEnvFile(contents: string, names: readonly string[]): Record<string, string> {
  const text = contents.replace(/\r\n?/g, '\n');
  const entries: [name: string, value: string][] = [];
  for (const { groups = {}, index } of text.matchAll(ENTRY)) {
    const { name, quote, quoted = '', bare, other = '' } = groups;
    const line = (): string => `line ${text.slice(0, index).split('\n').length}`;
    if (name === undefined) {
      const [meant = ''] = other.replace(/^(export|set)\s+/i, '').split(/[\s:]/);
      if (names.includes(meant) && other.trim() !== meant)
        throw new Error(`${line()} must have the form ${meant}=value`);
    } else if (bare === undefined) {
      entries.push([
        name,
        quote === '"' && !WINDOWS_PATH.test(quoted) ? quoted.replaceAll('\\n', '\n') : quoted,
      ]);
    } else {
      if (names.includes(name) && /^\s*["'`“‘]/.test(bare))
        throw new Error(
          `${line()} must have one pair of straight quotes round the value of ${name}, or none`,
        );
      entries.push([name, bare.replace(/\s#.*/, '').trim()]);
    }
  }
  return Object.fromEntries(entries);
}
