import type { ReactNode } from 'react';
import { api } from '../data/api';
import { useGraph, usePages } from '../data/read';
import { CopyBlock } from '../ui/buttons';
import { FormDialog } from '../ui/dialog';
import { PagedList } from '../ui/list';
import { Card, Facts } from '../ui/page';
import { Loaded } from '../ui/states';
import { Dollars, Time } from '../ui/values';
import { inWords } from '../ui/words';
import { AuditLine } from './audit-line';
import { IntentsOfAgentDocument, TrailOfWalletDocument, WalletOfAgentDocument } from './generated/documents';
import { Intent } from './intent';
import { Policy } from './policy';

const FUNDING = {
  FUNDED: 'Ready to pay',
  EMPTY: 'Holds no USDC',
  NEEDS_GAS: 'Needs ETH for fees',
  UNKNOWN: 'The chain could not be asked',
};

function Freezer({ agent, frozen }: { agent: string; frozen: boolean }): ReactNode {
  return frozen ? (
    <FormDialog label="Unfreeze" title="Unfreeze this wallet?" onSubmit={() => api.unfreezeWallet({ agent })}>
      <p>It can spend again, within its policy.</p>
    </FormDialog>
  ) : (
    <FormDialog
      label="Freeze"
      title="Freeze this wallet?"
      tone="danger"
      onSubmit={() => api.freezeWallet({ agent })}
    >
      <p>
        Every transfer that is not already being sent is rejected, and so are new ones until you unfreeze it.
      </p>
    </FormDialog>
  );
}

function History({ agent }: { agent: string }): ReactNode {
  const intents = usePages(IntentsOfAgentDocument, { agent }, (data) => data.transferIntents);
  const trail = usePages(TrailOfWalletDocument, { agent }, (data) => data.wallet.auditTrail);
  return (
    <>
      <h2>Transfers</h2>
      <PagedList pages={intents} empty="It has asked for no transfer yet.">
        {(intent) => <Intent intent={intent} />}
      </PagedList>
      <h2>Audit trail</h2>
      <PagedList pages={trail} empty="Nothing has been done with this wallet yet.">
        {(entry) => <AuditLine entry={entry} />}
      </PagedList>
    </>
  );
}

export function Wallet({ agent }: { agent: string }): ReactNode {
  return (
    <Loaded query={useGraph(WalletOfAgentDocument, { agent })}>
      {({ wallet: { address, chain, frozenAt, usedToday, funding, policy } }) => (
        <>
          {frozenAt && (
            <p className="notice warn">
              <span>
                This wallet was frozen <Time at={frozenAt} />, and spends nothing.
              </span>
            </p>
          )}
          <Card
            title={`USDC on ${inWords(chain)}`}
            actions={<Freezer agent={agent} frozen={frozenAt !== null} />}
          >
            <CopyBlock label="the wallet's address" text={address} />
            <Facts
              facts={{
                Holds: funding.usdc ? <Dollars amount={funding.usdc} /> : 'Unknown',
                Funding: FUNDING[funding.state],
                'Used in 24 hours': <Dollars amount={usedToday} />,
              }}
            />
          </Card>
          <Policy agent={agent} policy={policy} />
          <History agent={agent} />
        </>
      )}
    </Loaded>
  );
}
