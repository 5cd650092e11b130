import type { ReactNode } from 'react';

export function Markdown({ text }: { text: string }): ReactNode {
  return <div className="prose">{text}</div>;
}

export function CodeBlocks({
  blocks,
}: {
  blocks: readonly { code: string; language: string | null; filename: string | null }[];
}): ReactNode {
  return blocks.map(({ code }, index) => <pre key={index}>{code}</pre>);
}
