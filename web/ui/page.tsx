import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { useServer } from '../data/session';

interface PageProps {
  title: string;
  /** Shown under the title. */
  lead?: ReactNode;
  actions?: ReactNode;
  back?: { href: string; label: string };
  /** Takes the window's height and leaves scrolling to its content. */
  fill?: boolean;
  children?: ReactNode;
}

export function Page({ title, lead, actions, back, fill, children }: PageProps): ReactNode {
  return (
    <div className={fill ? 'page fill' : 'page'}>
      <title>{`${title} · ${useServer().name}`}</title>
      <header className="page-head">
        <div className="grow">
          {back && (
            <Link href={back.href} className="back">
              <ArrowLeft aria-hidden /> {back.label}
            </Link>
          )}
          <h1 dir="auto">{title}</h1>
          {lead && <div className="quiet">{lead}</div>}
        </div>
        {actions && <div className="row">{actions}</div>}
      </header>
      {children}
    </div>
  );
}

export function Card({
  title,
  actions,
  children,
}: Partial<Pick<PageProps, 'title' | 'actions' | 'children'>>): ReactNode {
  return (
    <section className="card stack">
      {title && (
        <div className="row">
          <h2 className="grow" dir="auto">
            {title}
          </h2>
          {actions}
        </div>
      )}
      {children}
    </section>
  );
}

/** Links between the views of one section, as labels by address. */
export function Tabs({ label, tabs }: { label: string; tabs: Record<string, string> }): ReactNode {
  const [path] = useLocation();
  return (
    <nav className="tabs" aria-label={label}>
      {Object.entries(tabs).map(([href, name]) => (
        <Link key={href} href={href} aria-current={href === path ? 'page' : undefined}>
          {name}
        </Link>
      ))}
    </nav>
  );
}

/** Values by their labels. Those without a value are left out. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  const known = Object.entries(facts).filter(([, value]) => value || value === 0);
  return (
    <dl className="facts">
      {known.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** A few large numbers by their labels. */
export function Figures({ figures }: { figures: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className="figures">
      {Object.entries(figures).map(([label, value]) => (
        <div key={label} className="card">
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
