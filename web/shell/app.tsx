import { useQuery } from '@tanstack/react-query';
import { Component, createElement, lazy, type ReactNode, Suspense, useEffect, useRef } from 'react';
import { useLocation } from 'wouter';
import { SECTIONS } from '../../src/adapters/console/sections';
import { api, hasCode } from '../data/api';
import { useRefreshOn } from '../data/live';
import { endSession, SessionContext, useMe } from '../data/session';
import { useConnectionDropped } from '../data/socket';
import { Failure, Loaded, Loading, NotFound } from '../ui/states';
import { Welcome } from '../welcome/welcome';
import { InboxNewsDocument, SessionDocument, type SessionQuery } from './generated/documents';
import { Navigation } from './navigation';
import './shell.css';

const PARTS = {
  chat: createElement(lazy(() => import('../chat/routes'))),
  work: createElement(lazy(() => import('../work/routes'))),
  community: createElement(lazy(() => import('../community/routes'))),
  owner: createElement(lazy(() => import('../owner/routes'))),
  operator: createElement(lazy(() => import('../operator/routes'))),
};

/** The cookie of a session that has ended would have every request refused, so it is dropped. */
async function readSession(): Promise<SessionQuery> {
  try {
    return await api.request(SessionDocument);
  } catch (error) {
    if (!hasCode(error, 'UNAUTHENTICATED') && !hasCode(error, 'FORBIDDEN')) throw error;
    await endSession();
    await api.request(SessionDocument);
    // The socket still holds the old cookie.
    location.reload();
    throw error;
  }
}

/** Catches a part that fails to load or to draw, as after an upgrade of the server. */
class Safeguard extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    return (
      <div className="page">
        <Failure error={this.state.error} onRetry={() => location.reload()} />
      </div>
    );
  }
}

function Part({ section }: { section: string }): ReactNode {
  if (!section) return <Welcome />;
  const name = (Object.keys(PARTS) as (keyof typeof PARTS)[]).find((part) =>
    SECTIONS[part].some((own) => own === section),
  );
  return name ? PARTS[name] : <NotFound />;
}

function Shell(): ReactNode {
  const [path] = useLocation();
  const section = path.split('/')[1] ?? '';
  const dropped = useConnectionDropped();
  const main = useRef<HTMLElement>(null);
  useRefreshOn(InboxNewsDocument, useMe() && {});

  const shown = useRef(path);
  useEffect(() => {
    if (shown.current === path) return;
    shown.current = path;
    main.current?.scrollTo(0, 0);
    main.current?.focus();
  }, [path]);

  return (
    <div className="shell">
      <a className="unseen skip" href="#main">
        Skip to the content
      </a>
      <Navigation key={path} />
      <div className="stage">
        <output>
          {dropped && <span className="notice warn dropped">The connection was lost. Reconnecting…</span>}
        </output>
        <main id="main" ref={main} tabIndex={0}>
          <Safeguard key={section}>
            <Suspense fallback={<Loading />}>
              <Part section={section} />
            </Suspense>
          </Safeguard>
        </main>
      </div>
    </div>
  );
}

export function App(): ReactNode {
  return (
    <Loaded query={useQuery({ queryKey: ['session'], queryFn: readSession })}>
      {(session) => (
        <SessionContext value={session}>
          <Shell />
        </SessionContext>
      )}
    </Loaded>
  );
}
