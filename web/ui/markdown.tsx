import { lazy, memo, type ReactNode } from 'react';
import { Code } from './markdown-code';
import { OrPlain } from './markdown-fallback';
import { isTame } from './markdown-limits';
import './prose.css';

const Rich = lazy(() => import('./markdown-rich'));

export const Markdown = memo(function Markdown({ text }: { text: string }): ReactNode {
  const plain = <p className="verbatim">{text}</p>;
  return (
    <div className="prose" dir="auto">
      {isTame(text) ? (
        <OrPlain plain={plain}>
          <Rich text={text} />
        </OrPlain>
      ) : (
        plain
      )}
    </div>
  );
});

export function CodeBlocks({
  blocks,
}: {
  blocks: readonly { code: string; language: string | null; filename: string | null }[];
}): ReactNode {
  return blocks.map(({ code, language, filename }, index) => (
    <figure key={index} className="prose">
      {filename && <figcaption>{filename}</figcaption>}
      <div>
        <Code code={code} language={language} />
      </div>
    </figure>
  ));
}
