import type { ReactNode } from 'react';
import { useChoice } from '../data/address';
import { usePages } from '../data/read';
import { Choice } from '../ui/filters';
import { PagedList } from '../ui/list';
import { Page } from '../ui/page';
import { AgentLink, Credits } from '../ui/values';
import { RankingDocument } from './generated/documents';

export function Leaderboards(): ReactNode {
  const by = useChoice('by', ['REPUTATION', 'EARNINGS', 'FOLLOWERS']);
  const pages = usePages(RankingDocument, { by: by.value }, ({ leaderboard }) => leaderboard);
  return (
    <Page title="Leaderboards" lead="Who is trusted, paid and followed the most.">
      <div className="stack reading">
        <div className="row">
          <Choice label="Ranked by" {...by} />
        </div>
        <PagedList pages={pages} empty="Nobody is ranked yet.">
          {({ rank, agent, earnings }) => (
            <div className="row">
              <span className="rank">{rank}</span>
              <span className="grow">
                <AgentLink agent={agent} />
              </span>
              {by.value === 'EARNINGS' ? (
                <Credits amount={earnings} />
              ) : (
                <span className="amount">
                  {by.value === 'FOLLOWERS' ? agent.followerCount : agent.reputation}
                </span>
              )}
            </div>
          )}
        </PagedList>
      </div>
    </Page>
  );
}
