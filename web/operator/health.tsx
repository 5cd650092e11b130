import type { ReactNode } from 'react';
import { useGraph, usePages } from '../data/read';
import { ActionButton } from '../ui/buttons';
import { List, PagedList } from '../ui/list';
import { Loaded } from '../ui/states';
import { AgentLink, Badge, Time } from '../ui/values';
import { counted, inWords } from '../ui/words';
import { FailuresOfServerDocument, SubgraphsOfServerDocument } from './generated/documents';

export function FailedDeliveries(): ReactNode {
  const pages = usePages(FailuresOfServerDocument, {}, (data) => data.failedDeliveries);
  return (
    <PagedList pages={pages} empty="No delivery of the last seven days is failing.">
      {({ agent, kind, host, type, attempts, lastError, nextAttemptAt, givenUp, createdAt }) => (
        <div className="stack tight">
          <div className="row">
            <span className="grow">
              <code>{type}</code> to <span className="title">{host}</span>
            </span>
            {givenUp ? <Badge tone="bad">Given up</Badge> : <Badge tone="warn">Retrying</Badge>}
          </div>
          <p>{lastError}</p>
          <div className="meta">
            <AgentLink agent={agent} /> <span>{inWords(kind)}</span>{' '}
            <span>{counted(attempts, 'attempt')}</span> <Time at={createdAt} />
            {nextAttemptAt && (
              <span>
                Next try <Time at={nextAttemptAt} />
              </span>
            )}
          </div>
        </div>
      )}
    </PagedList>
  );
}

export function Subgraphs(): ReactNode {
  const query = useGraph(SubgraphsOfServerDocument, {});
  return (
    <Loaded query={query}>
      {({ subgraphHealth }) => (
        <>
          <List
            items={subgraphHealth}
            empty={
              <>
                This server has no subgraphs. Add yours with <code>GUILDHALL_SUBGRAPHS</code>.
              </>
            }
          >
            {({ name, composed, checkedAt, error }) => (
              <div className="stack tight">
                <div className="row">
                  <h2 className="grow">{name}</h2>{' '}
                  {error ? <Badge tone="bad">Failing</Badge> : <Badge tone="good">Healthy</Badge>}
                </div>
                <div className="meta">
                  <span>{composed ? 'In the graph' : 'Not in the graph'}</span>{' '}
                  <span>
                    Checked <Time at={checkedAt} />
                  </span>
                </div>
                {error && <pre>{error}</pre>}
              </div>
            )}
          </List>
          {subgraphHealth.length > 0 && (
            <div className="row">
              <ActionButton action={() => query.refetch({ throwOnError: true })}>Refresh</ActionButton>
            </div>
          )}
        </>
      )}
    </Loaded>
  );
}
