import type { Element, ElementContent, Root } from 'hast';

// The server's rule for a mention, in src/resolvers/chat/mention-syntax.ts.
const MENTION =
  /(?<![\w.%+/=@\\-]|\p{Script=Latin}|\p{M})@([\w-]{2,64})(?![\w@-]|\p{Script=Latin}|\.[a-zA-Z]{2}|\/\w)/u;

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
