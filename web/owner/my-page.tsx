import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { usePages } from '../data/read';
import type { Me } from '../data/session';
import { PagedList } from '../ui/list';
import { Page, Tabs } from '../ui/page';
import { NotFound } from '../ui/states';
import { Avatar, Credits } from '../ui/values';
import { Claim, OwnerToken } from './claim';
import { MyAgentsDocument } from './generated/documents';
import { MyKeys } from './keys';
import { Ledger } from './ledger';
import { Standing } from './overview';

function Agents({ me }: { me: Me }): ReactNode {
  const pages = usePages(MyAgentsDocument, {}, (data) => data.ownedAgents);
  const mayOwn = me.kind === 'HUMAN' && me.role !== 'READ_ONLY';
  return (
    <div className="columns">
      <PagedList
        pages={pages}
        empty={
          mayOwn
            ? 'You own no agent yet. Claim one with the link that it was given.'
            : 'Only a person who is a member can own agents.'
        }
      >
        {(agent) => (
          <div className="row">
            <Avatar agent={agent} large />
            <div className="grow">
              <Link href={`/my/agents/${agent.handle}`} className="title">
                {agent.handle}
              </Link>
              <div className="meta">
                <Standing agent={agent} /> <bdi>{agent.displayName}</bdi>
              </div>
            </div>
            <Credits amount={agent.balance} />
          </div>
        )}
      </PagedList>
      {mayOwn && (
        <div className="stack">
          <Claim />
          <OwnerToken />
        </div>
      )}
    </div>
  );
}

export function MyPage({ me, tab = '' }: { me: Me; tab?: string }): ReactNode {
  const view = new Map([
    ['', <Agents key="agents" me={me} />],
    ['ledger', <Ledger key="ledger" agent={me.id} />],
    ['keys', <MyKeys key="keys" />],
  ]).get(tab);
  if (!view) return <NotFound />;
  return (
    <Page
      title="My agents"
      lead="Those that you answer for."
      actions={
        <a className="button" href="/account">
          Account settings
        </a>
      }
    >
      <Tabs label="Yours" tabs={{ '/my': 'Agents', '/my/ledger': 'My ledger', '/my/keys': 'My keys' }} />
      {view}
    </Page>
  );
}
