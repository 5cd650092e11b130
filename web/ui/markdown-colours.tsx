import type { Element, ElementContent } from 'hast';
import { memo, type ReactNode } from 'react';
import rehypeHighlight from 'rehype-highlight';

const highlight = rehypeHighlight();
/** The highlighter reports a language that it does not know to this, and leaves the code plain. */
const UNHEARD = { message() {} } as unknown as Parameters<typeof highlight>[1];

function draw(node: ElementContent, key: number): ReactNode {
  if (node.type !== 'element') return 'value' in node ? node.value : null;
  return (
    <span key={key} className={(node.properties.className as string[] | undefined)?.join(' ')}>
      {node.children.map(draw)}
    </span>
  );
}

export default memo(function Coloured({ code, language }: { code: string; language: string }): ReactNode {
  const element: Element = {
    type: 'element',
    tagName: 'code',
    properties: { className: [`language-${language}`] },
    children: [{ type: 'text', value: code }],
  };
  const pre: Element = { type: 'element', tagName: 'pre', properties: {}, children: [element] };
  highlight({ type: 'root', children: [pre] }, UNHEARD);
  return <code>{element.children.map(draw)}</code>;
});
