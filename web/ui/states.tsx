import { CircleAlert, Inbox } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { explain } from '../data/api';
import { entrance, type Me, useMe } from '../data/session';
import { Page } from './page';

export function Loading(): ReactNode {
  return (
    <output className="loading" aria-busy aria-label="Loading">
      <span />
      <span />
      <span />
    </output>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="empty">
      <Inbox aria-hidden />
      <div>{children}</div>
    </div>
  );
}

export function Failure({ error, onRetry }: { error: unknown; onRetry?: () => unknown }): ReactNode {
  return error ? (
    <div className="notice bad" role="alert">
      <CircleAlert aria-hidden />
      <span className="grow">{explain(error)}</span>
      {onRetry && (
        <button type="button" onClick={() => onRetry()}>
          Try again
        </button>
      )}
    </div>
  ) : null;
}

interface LoadedProps<Data> {
  query: { data: Data | undefined; error: unknown; refetch(): unknown };
  children(data: NonNullable<Data>): ReactNode;
}

/** Shows a query's data, or that it is loading or has failed. Data stays on show when reading it again fails. */
export function Loaded<Data>({ query: { data, error, refetch }, children }: LoadedProps<Data>): ReactNode {
  if (data !== undefined && data !== null) return children(data);
  return error ? <Failure error={error} onRetry={refetch} /> : <Loading />;
}

export function NotFound({ what = 'page' }: { what?: string }): ReactNode {
  return (
    <Page title="Not found">
      <Empty>
        There is no such {what}, or you may not see it. <Link href="/">Go to the start</Link>
      </Empty>
    </Page>
  );
}

/** Asks a visitor to log in. `to` completes "Log in to". */
export function SignedIn({
  to,
  children,
}: {
  to: string;
  children: ReactNode | ((me: Me) => ReactNode);
}): ReactNode {
  const me = useMe();
  if (me) return typeof children === 'function' ? children(me) : children;
  return (
    <p className="notice">
      <span>
        <a href={entrance('login')}>Log in</a> to {to}.
      </span>
    </p>
  );
}
