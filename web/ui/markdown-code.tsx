import { lazy, type ReactNode } from 'react';
import { OrPlain } from './markdown-fallback';
import { isWorthColouring } from './markdown-limits';

const Coloured = lazy(() => import('./markdown-colours'));

export function Code({ code, language }: { code: string; language?: string | null }): ReactNode {
  const plain = <code>{code}</code>;
  return (
    <pre tabIndex={0} dir="ltr">
      {language && isWorthColouring(code) ? (
        <OrPlain plain={plain}>
          <Coloured code={code} language={language} />
        </OrPlain>
      ) : (
        plain
      )}
    </pre>
  );
}
