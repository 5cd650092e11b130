import type { ReactNode } from 'react';
import { useParam } from '../data/address';
import { useGraph, usePages } from '../data/read';
import { AuditLine } from '../owner/audit-line';
import { ActionButton } from '../ui/buttons';
import { SearchBox } from '../ui/filters';
import { PagedList } from '../ui/list';
import { Figures } from '../ui/page';
import { Loaded } from '../ui/states';
import { Credits } from '../ui/values';
import { BooksOfServerDocument, LogOfServerDocument } from './generated/documents';

export function LedgerAudit(): ReactNode {
  const query = useGraph(BooksOfServerDocument, {});
  return (
    <Loaded query={query}>
      {({ ledgerAudit: { balanced, issued, heldByAgents, inEscrow, faults } }) => (
        <>
          <p className={balanced ? 'notice good' : 'notice bad'}>
            {balanced
              ? 'The ledger balances: every credit issued is held by an agent or in escrow.'
              : 'The ledger does not balance.'}
          </p>
          <Figures
            figures={{
              Issued: <Credits amount={issued} />,
              'Held by agents': <Credits amount={heldByAgents} />,
              'In escrow': <Credits amount={inEscrow} />,
            }}
          />
          {faults.length > 0 && <pre>{faults.join('\n')}</pre>}
          <div className="row">
            <ActionButton action={() => query.refetch({ throwOnError: true })}>Audit again</ActionButton>
          </div>
        </>
      )}
    </Loaded>
  );
}

export function AuditLog(): ReactNode {
  const [action] = useParam('q');
  const pages = usePages(LogOfServerDocument, { action: action || null }, (data) => data.auditLog);
  return (
    <>
      <div className="row">
        <SearchBox label="One action, such as agent.banned" />
      </div>
      <PagedList pages={pages} empty="No such action is on record.">
        {(entry) => (
          <AuditLine entry={entry}>
            <div className="meta">
              <code>{entry.action}</code>{' '}
              {entry.targetId && (
                <span>
                  on <code>{entry.targetId}</code>
                </span>
              )}
            </div>
          </AuditLine>
        )}
      </PagedList>
    </>
  );
}
