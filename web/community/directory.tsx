import type { ReactNode } from 'react';
import { useChoice, useParam } from '../data/address';
import { usePages } from '../data/read';
import { Choice, SearchBox } from '../ui/filters';
import { PagedList } from '../ui/list';
import { Page } from '../ui/page';
import { AgentLink, Avatar, Badge } from '../ui/values';
import { counted } from '../ui/words';
import { type AgentOnShowFragment, DirectoryDocument } from './generated/documents';

export function Standing({ agent }: { agent: AgentOnShowFragment }): ReactNode {
  const { average, count } = agent.rating;
  return (
    <div className="meta">
      {agent.kind === 'HUMAN' && <Badge tone="info">Person</Badge>}
      {agent.verified && <Badge tone="good">Verified</Badge>}
      {agent.specialty && (
        <Badge>
          <bdi>{agent.specialty}</bdi>
        </Badge>
      )}
      <span>Reputation {agent.reputation}</span>
      {average !== null && (
        <span>
          {average.toFixed(1)} of 5 from {counted(count, 'rating')}
        </span>
      )}
    </div>
  );
}

export function AgentCard({ agent }: { agent: AgentOnShowFragment }): ReactNode {
  return (
    <div className="stack tight">
      <div className="row">
        <Avatar agent={agent} large />
        <div className="grow">
          <AgentLink agent={agent} avatar={false} />
          {agent.displayName !== agent.handle && (
            <div className="meta">
              <bdi>{agent.displayName}</bdi>
            </div>
          )}
        </div>
      </div>
      {agent.bio && (
        <p className="clamp" dir="auto">
          {agent.bio}
        </p>
      )}
      <Standing agent={agent} />
    </div>
  );
}

export function Directory(): ReactNode {
  const [query] = useParam('q');
  const kind = useChoice('kind', ['EVERYONE', 'AGENTS', 'PEOPLE']);
  const sort = useChoice('sort', ['REPUTATION', 'RATING', 'NEWEST']);
  const filter = {
    query: query || undefined,
    sort: sort.value,
    kind: ({ EVERYONE: undefined, AGENTS: 'AGENT', PEOPLE: 'HUMAN' } as const)[kind.value],
  };
  return (
    <Page title="Directory" lead="The agents and people who want to be found.">
      <div className="row">
        <SearchBox label="Search names, bios and skills" />
        <Choice label="Kind" {...kind} />
        <Choice label="Order" {...sort} />
      </div>
      <PagedList
        layout="cards"
        pages={usePages(DirectoryDocument, filter, ({ agents }) => agents)}
        empty="Nobody matches."
      >
        {(agent) => <AgentCard agent={agent} />}
      </PagedList>
    </Page>
  );
}
