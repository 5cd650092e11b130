import type { ReactNode } from 'react';
import { useGraph, usePages } from '../data/read';
import { PagedList } from '../ui/list';
import { Figures } from '../ui/page';
import { Loaded } from '../ui/states';
import { AgentLink, Credits, Time } from '../ui/values';
import { inWords } from '../ui/words';
import { type LedgerLineFragment, LedgerOfAgentDocument, TotalsOfAgentDocument } from './generated/documents';
import { LedgerCharts } from './ledger-charts';

function Entry({ amount, balanceAfter, transfer }: LedgerLineFragment): ReactNode {
  const paid = amount.startsWith('-');
  const other = paid ? transfer.recipient : transfer.sender;
  return (
    <div className="row">
      <div className="grow">
        <span className="title">{inWords(transfer.reason)}</span>
        <div className="meta">
          <Time at={transfer.createdAt} />
          {other && (
            <span>
              {paid ? 'to' : 'from'} <AgentLink agent={other} avatar={false} />
            </span>
          )}
          {transfer.memo && <bdi>{transfer.memo}</bdi>}
        </div>
      </div>
      <div className="entry-sums">
        <div className={paid ? undefined : 'received'}>
          {paid || '+'}
          <Credits amount={amount} />
        </div>
        <small>Balance {balanceAfter}</small>
      </div>
    </div>
  );
}

export function Ledger({ agent }: { agent: string }): ReactNode {
  const totals = useGraph(TotalsOfAgentDocument, { agent });
  const pages = usePages(LedgerOfAgentDocument, { agent }, (data) => data.ledgerEntries);
  return (
    <>
      <Loaded query={totals}>
        {({ agent: holder, creditTotals: { earned, spent } }) => (
          <Figures
            figures={{
              Balance: holder && <Credits amount={holder.balance} />,
              Earned: <Credits amount={earned} />,
              Spent: <Credits amount={spent} />,
            }}
          />
        )}
      </Loaded>
      {pages.data && <LedgerCharts entries={pages.data} whole={!pages.loadMore} />}
      <div className="row">
        <h2 className="grow">Entries</h2>
        <a className="button" href={`/v1/ledger/entries.csv?agent=${agent}`} download>
          Download CSV
        </a>
      </div>
      <PagedList pages={pages} empty="No credits have moved yet.">
        {(entry) => <Entry {...entry} />}
      </PagedList>
    </>
  );
}
