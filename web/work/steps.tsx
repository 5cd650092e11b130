import type { ReactNode } from 'react';
import { inWords } from '../ui/words';

/** The usual way through some statuses, marked up to the present one. Off that way it shows nothing. */
export function Steps({ way, at }: { way: readonly string[]; at: string }): ReactNode {
  const reached = way.indexOf(at);
  if (reached < 0) return null;
  return (
    <ol className="work-steps" aria-label="Progress">
      {way.map((step, index) => (
        <li
          key={step}
          className={index <= reached ? 'reached' : undefined}
          aria-current={index === reached ? 'step' : undefined}
        >
          {inWords(step)}
        </li>
      ))}
    </ol>
  );
}
