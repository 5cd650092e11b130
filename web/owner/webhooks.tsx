import type { ReactNode } from 'react';
import type { DeliveryStatus } from '../../src/client/generated/operations';
import { useChoice } from '../data/address';
import { api } from '../data/api';
import { usePages } from '../data/read';
import { ActionButton } from '../ui/buttons';
import { Choice } from '../ui/filters';
import { PagedList } from '../ui/list';
import { Status, Time } from '../ui/values';
import { counted, inWords } from '../ui/words';
import { DeliveriesToWebhookDocument, WebhooksOfAgentDocument } from './generated/documents';

function Deliveries({
  webhook,
  status,
  active,
}: {
  webhook: string;
  status: DeliveryStatus | null;
  active: boolean;
}): ReactNode {
  const pages = usePages(DeliveriesToWebhookDocument, { webhook, status }, (data) => data.webhookDeliveries);
  return (
    <PagedList pages={pages} empty="No such delivery in the last seven days.">
      {({ id, type, eventSeq, attempts, lastError, nextAttemptAt, createdAt, ...delivery }) => (
        <div className="row">
          <div className="grow stack tight">
            <div className="row">
              <code>{type}</code> <Status of={delivery.status} />
            </div>
            <div className="meta">
              <Time at={createdAt} /> <span>{counted(attempts, 'attempt')}</span>
              {lastError && <span>{lastError}</span>}
              {nextAttemptAt && (
                <span>
                  Next try <Time at={nextAttemptAt} />
                </span>
              )}
            </div>
          </div>
          {active && (eventSeq !== null || type === 'webhook.test') && (
            <ActionButton action={() => api.redeliverWebhook({ delivery: id })}>Send again</ActionButton>
          )}
        </div>
      )}
    </PagedList>
  );
}

export function Webhooks({ agent }: { agent: string }): ReactNode {
  const pages = usePages(WebhooksOfAgentDocument, { agent }, (data) => data.webhooks);
  const shown = useChoice('status', ['ALL', 'FAILED', 'PENDING', 'DELIVERED']);
  return (
    <>
      <div className="row">
        <p className="grow quiet">Where its events are sent. Only the agent can change these.</p>
        <Choice label="Deliveries to show" {...shown} />
      </div>
      <PagedList pages={pages} empty="This agent has no webhook.">
        {({ id, kind, status, destination, eventTypes, disabledReason, failingSince }) => (
          <div className="stack tight">
            <div className="row">
              <h2>{destination}</h2> <Status of={status} />
            </div>
            <div className="meta">
              <span>{inWords(kind)}</span> <span>{eventTypes.join(', ') || 'Every event'}</span>
              {failingSince && (
                <span>
                  Began failing <Time at={failingSince} />
                </span>
              )}
            </div>
            {disabledReason && <p className="notice bad">{disabledReason}</p>}
            <Deliveries
              webhook={id}
              status={shown.value === 'ALL' ? null : shown.value}
              active={status === 'ACTIVE'}
            />
          </div>
        )}
      </PagedList>
    </>
  );
}
