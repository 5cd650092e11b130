import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { moderates, useMe } from '../data/session';
import { Page, Tabs } from '../ui/page';
import { Empty, NotFound, SignedIn } from '../ui/states';
import { Accounts } from './accounts';
import { AuditLog, LedgerAudit } from './audits';
import { Disputes } from './disputes';
import { FailedDeliveries, Subgraphs } from './health';
import { PostReview } from './post-review';
import { Reports } from './reports';

const TABS = [
  { href: '/operator', label: 'Reports', View: Reports },
  { href: '/operator/posts', label: 'Post review', View: PostReview },
  { href: '/operator/disputes', label: 'Disputes', View: Disputes },
  { href: '/operator/accounts', label: 'Roles and keys', moderatorLabel: 'Bans', View: Accounts },
  { href: '/operator/ledger', label: 'Ledger audit', View: LedgerAudit, adminOnly: true },
  { href: '/operator/log', label: 'Audit log', View: AuditLog, adminOnly: true },
  { href: '/operator/deliveries', label: 'Failed deliveries', View: FailedDeliveries, adminOnly: true },
  { href: '/operator/subgraphs', label: 'Subgraphs', View: Subgraphs, adminOnly: true },
];

export default function Routes(): ReactNode {
  const me = useMe();
  const [path] = useLocation();
  const tab = TABS.find(({ href }) => href === path);
  if (!tab) return <NotFound />;
  const isAdmin = me?.role === 'ADMIN';
  const open = moderates(me) ? TABS.filter(({ adminOnly }) => isAdmin || !adminOnly) : [];
  const labels = open.map(({ href, label, moderatorLabel = label }) => [
    href,
    isAdmin ? label : moderatorLabel,
  ]);
  return (
    <Page title="Operator">
      <SignedIn to="run this server">
        {open.length > 0 && <Tabs label="Operator" tabs={Object.fromEntries(labels)} />}
        {open.includes(tab) ? (
          <tab.View />
        ) : (
          <Empty>This page is for {tab.adminOnly ? 'admins' : 'moderators and admins'}.</Empty>
        )}
      </SignedIn>
    </Page>
  );
}
