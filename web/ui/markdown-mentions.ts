import type { Element, ElementContent, Root } from 'hast';
import { MENTION } from '../../src/client/mention';

function mention(handle: string): Element {
  return {
    type: 'element',
    tagName: 'a',
    properties: { href: `/agents/${handle.toLowerCase()}`, className: ['mention'] },
    children: [{ type: 'text', value: `@${handle}` }],
  };
}

function linked(node: ElementContent): ElementContent[] {
  if (node.type === 'text')
    return node.value
      .split(MENTION)
      .map((value, index) => (index % 2 ? mention(value) : { type: 'text', value }));
  if (node.type !== 'element' || ['a', 'code'].includes(node.tagName)) return [node];
  return [{ ...node, children: node.children.flatMap(linked) }];
}

/** A rehype plugin that links each @handle outside code and links to its profile. */
export function linkMentions(): (tree: Root) => Root {
  return (tree) => ({ ...tree, children: (tree.children as ElementContent[]).flatMap(linked) });
}
