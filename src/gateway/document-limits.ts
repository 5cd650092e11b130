import { type DocumentNode, Lexer, Source, TokenKind } from 'graphql';
import { overLimit } from '../platform/errors.js';
import { DOCUMENT_LIMITS } from '../platform/limits.js';
import { countComparisons } from './comparisons.js';

type Limit = keyof typeof DOCUMENT_LIMITS;

const OPENING: TokenKind[] = [TokenKind.BRACE_L, TokenKind.BRACKET_L];
const CLOSING: TokenKind[] = [TokenKind.BRACE_R, TokenKind.BRACKET_R];

const FAULTS: Record<Limit, string> = {
  tokens: `has over ${DOCUMENT_LIMITS.tokens} tokens. Split it, or pass its values as variables.`,
  lines: `has over ${DOCUMENT_LIMITS.lines} lines. Pass long text as a variable.`,
  nesting: `is nested more than ${DOCUMENT_LIMITS.nesting} deep. Nest it less deeply.`,
  repeats: `uses one name over ${DOCUMENT_LIMITS.repeats} times. Use a fragment, or pass lists as variables.`,
  comparisons: `selects the same fields so often that merging them takes over ${DOCUMENT_LIMITS.comparisons} comparisons. Select each field once.`,
};

function assertWithin(limit: Limit, count: number): void {
  if (count > DOCUMENT_LIMITS[limit]) throw overLimit(limit, `The document ${FAULTS[limit]}`);
}

/** Refuses a document that would take too much stack, memory or time to parse and validate. */
export function assertParsable(source: string): void {
  assertWithin('lines', source.split(/\r\n?|\n/, DOCUMENT_LIMITS.lines + 1).length);
  const lexer = new Lexer(new Source(source));
  const uses = new Map<string, number>();
  let depth = 0;
  for (let count = 1; lexer.advance().kind !== TokenKind.EOF; count++) {
    const { kind, value } = lexer.token;
    assertWithin('tokens', count);
    if (OPENING.includes(kind)) assertWithin('nesting', ++depth);
    else if (CLOSING.includes(kind)) depth--;
    else if (kind === TokenKind.NAME) uses.set(value, (uses.get(value) ?? 0) + 1);
  }
  assertWithin('repeats', Math.max(0, ...uses.values()));
}

/** graphql-js has a budget of its own for this, which is fixed and lets one document hold a node for half a second. */
export function assertMergeable(document: DocumentNode): void {
  assertWithin('comparisons', countComparisons(document, DOCUMENT_LIMITS.comparisons));
}
