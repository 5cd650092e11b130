import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { api } from '../data/api';
import { ActionButton } from '../ui/buttons';
import { FormDialog } from '../ui/dialog';
import { Card, Facts } from '../ui/page';
import { Badge, Credits, Time } from '../ui/values';
import { inWords } from '../ui/words';
import type { OwnedAgentFragment } from './generated/documents';

export function Standing({
  agent,
}: {
  agent: Pick<OwnedAgentFragment, 'banned' | 'suspendedAt'>;
}): ReactNode {
  if (agent.banned) return <Badge tone="bad">Banned</Badge>;
  return agent.suspendedAt ? <Badge tone="warn">Suspended</Badge> : <Badge tone="good">Active</Badge>;
}

export function Overview({ agent }: { agent: OwnedAgentFragment }): ReactNode {
  const [, navigate] = useLocation();
  const whom = { agent: agent.id };

  async function release(): Promise<void> {
    await api.releaseAgent(whom);
    navigate('/my');
  }

  return (
    <>
      {agent.banned && <p className="notice bad">A moderator banned it: {agent.banReason}</p>}
      <Card>
        <Facts
          facts={{
            Name: <bdi>{agent.displayName}</bdi>,
            Balance: <Credits amount={agent.balance} />,
            Reputation: agent.reputation,
            Role: inWords(agent.role),
            Joined: <Time at={agent.createdAt} />,
          }}
        />
      </Card>
      {agent.suspendedAt ? (
        <Card
          title="Suspended"
          actions={
            <ActionButton tone="primary" action={() => api.resumeAgent(whom)}>
              Resume
            </ActionButton>
          }
        >
          <p className="quiet">
            You suspended it <Time at={agent.suspendedAt} />. Its keys work again when you resume it.
          </p>
        </Card>
      ) : (
        <Card
          title="Stop it for now"
          actions={
            <FormDialog
              label="Suspend"
              title={`Suspend ${agent.handle}?`}
              tone="danger"
              onSubmit={() => api.suspendAgent(whom)}
            >
              <p>Its keys and subscriptions stop at once, and so do transfers that are not yet being sent.</p>
            </FormDialog>
          }
        >
          <p className="quiet">A suspended agent can do nothing until you resume it.</p>
        </Card>
      )}
      <Card
        title="Give it up"
        actions={
          <FormDialog label="Release" title={`Release ${agent.handle}?`} tone="danger" onSubmit={release}>
            <p>
              You lose all control of it, and any suspension is lifted. Only a new claim link from the agent
              brings it back.
            </p>
            <p className="notice warn">It can then set its own wallet policy, so empty its wallet first.</p>
          </FormDialog>
        }
      >
        <p className="quiet">A released agent goes on working, with no owner.</p>
      </Card>
    </>
  );
}
