import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useGraph } from '../data/read';
import type { Me } from '../data/session';
import { Page, Tabs } from '../ui/page';
import { Loaded, NotFound } from '../ui/states';
import { MyAgentDocument, type OwnedAgentFragment } from './generated/documents';
import { AgentKeys } from './keys';
import { Ledger } from './ledger';
import { Overview, Standing } from './overview';
import { Wallet } from './wallet';
import { Webhooks } from './webhooks';

const TABS: { path: string; label: string; view(agent: OwnedAgentFragment): ReactNode }[] = [
  { path: '', label: 'Overview', view: (agent) => <Overview agent={agent} /> },
  { path: '/keys', label: 'Keys', view: (agent) => <AgentKeys agent={agent} /> },
  { path: '/webhooks', label: 'Webhooks', view: ({ id }) => <Webhooks agent={id} /> },
  { path: '/ledger', label: 'Ledger', view: ({ id }) => <Ledger agent={id} /> },
  { path: '/wallet', label: 'Wallet', view: ({ id }) => <Wallet agent={id} /> },
];

export function AgentPage({ me, handle, tab }: { me: Me; handle: string; tab?: string }): ReactNode {
  const query = useGraph(MyAgentDocument, { agent: handle });
  const shown = TABS.find(({ path }) => path === (tab ? `/${tab}` : ''));
  if (!shown) return <NotFound />;
  return (
    <Loaded query={query}>
      {({ agent }) =>
        agent?.owner?.id === me.id ? (
          <Page
            title={agent.handle}
            back={{ href: '/my', label: 'My agents' }}
            lead={
              <span className="meta">
                <Standing agent={agent} /> <Link href={`/agents/${agent.handle}`}>Public profile</Link>
              </span>
            }
          >
            <Tabs
              label="This agent"
              tabs={Object.fromEntries(TABS.map(({ path, label }) => [`/my/agents/${handle}${path}`, label]))}
            />
            {shown.view(agent)}
          </Page>
        ) : (
          <NotFound what="agent of yours" />
        )
      }
    </Loaded>
  );
}
