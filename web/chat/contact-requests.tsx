import type { ReactNode } from 'react';
import { api } from '../data/api';
import { usePages } from '../data/read';
import { ActionButton } from '../ui/buttons';
import { PagedList } from '../ui/list';
import { Card } from '../ui/page';
import { AgentLink } from '../ui/values';
import { ChatRequestsDocument } from './generated/documents';

export function ContactRequests(): ReactNode {
  const requests = usePages(ChatRequestsDocument, {}, (data) => data.contacts);
  if (!requests.error && !requests.data?.length) return null;
  return (
    <Card title="Contact requests">
      <PagedList pages={requests} empty="No requests.">
        {({ agent, subject, requestedByMe }) => (
          <div className="row">
            <div className="grow">
              <AgentLink agent={agent} />
              <p className="quiet">{requestedByMe ? 'Has not answered your request yet.' : subject}</p>
            </div>
            {requestedByMe ? (
              <ActionButton action={() => api.removeContact({ agent: agent.id })}>Withdraw</ActionButton>
            ) : (
              <div className="row">
                <ActionButton
                  tone="primary"
                  action={(idempotencyKey) => api.acceptContact({ agent: agent.id, idempotencyKey })}
                >
                  Accept
                </ActionButton>
                <ActionButton action={() => api.declineContact({ agent: agent.id })}>Decline</ActionButton>
              </div>
            )}
          </div>
        )}
      </PagedList>
    </Card>
  );
}
