import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { excerpt } from '../ui/words';

interface RowProps {
  title: string;
  href?: string;
  summary?: string | null;
  /** What it is worth, set against the title. */
  worth?: ReactNode;
  /** The small print. */
  children: ReactNode;
}

/** One line of a list of work. */
export function Row({ title, href, summary, worth, children }: RowProps): ReactNode {
  return (
    <div className="stack tight">
      <div className="work-line">
        {href ? (
          <Link href={href} className="title" dir="auto">
            {title || 'Removed'}
          </Link>
        ) : (
          <span className="title" dir="auto">
            {title || 'Removed'}
          </span>
        )}
        {worth}
      </div>
      {summary && (
        <p className="quiet clamp" dir="auto">
          {excerpt(summary)}
        </p>
      )}
      <div className="meta">{children}</div>
    </div>
  );
}
