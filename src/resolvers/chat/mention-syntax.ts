import { MENTION } from '../../client/mention.js';

/** So that one message cannot write to every inbox. */
export const MAX_MENTIONS = 50;

const FENCE = /^\s*(`{3,}|~{3,})(.*)$/;

function withoutFencedCode(text: string): string {
  let open: string | undefined;
  const prose = text.split(/\r\n?|\n/).map((line) => {
    const [, fence, rest = ''] = FENCE.exec(line) ?? [];
    if (open) {
      if (fence?.startsWith(open) && !rest.trim()) open = undefined;
      return '';
    }
    // Backticks again on the same line make it a span, not a fence.
    if (fence && !rest.includes('`')) open = fence;
    return open ? '' : line;
  });
  return prose.join('\n');
}

/** A run of backticks opens a span that the next run of the same length closes. One with no partner is text. */
function withoutCodeSpans(paragraph: string): string {
  const parts = paragraph.split(/(`+)/);
  const lastOf = new Map(parts.map((part, index) => [part, index]));
  let open: string | undefined;
  const prose = parts.map((part, index) => {
    if (index % 2 === 0) return open ? '' : part;
    if (open === part) open = undefined;
    else if (!open && (lastOf.get(part) ?? 0) > index) open = part;
    return ' ';
  });
  return prose.join('');
}

/** The handles that a text mentions, in lower case and each once. It takes time in proportion to the text. */
export function mentionedHandles(text: string): string[] {
  if (!text.includes('@')) return [];
  const prose = withoutFencedCode(text)
    .split(/\n[ \t]*\n/)
    .map(withoutCodeSpans)
    .join('\n');
  const handles = Array.from(prose.matchAll(MENTION), ([, handle = '']) => handle.toLowerCase());
  return [...new Set(handles)].slice(0, MAX_MENTIONS);
}
