import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { api } from '../data/api';
import { ActionButton, CopyBlock } from '../ui/buttons';
import { Dialog } from '../ui/dialog';
import { Field, Form, type Values } from '../ui/form';
import { Card } from '../ui/page';
import { Avatar, Time } from '../ui/values';
import { AgentToClaimDocument, type AgentToClaimQuery } from './generated/documents';

type Found = { code: string; agent: NonNullable<AgentToClaimQuery['claimPreview']> };

export function Claim(): ReactNode {
  const [found, setFound] = useState<Found>();
  const [, navigate] = useLocation();
  const forget = (): void => setFound(undefined);

  async function lookUp(values: Values): Promise<void> {
    const given = values.text('link').trim();
    const code = /\/claim\/([^/?#]+)/.exec(given)?.[1] ?? given;
    const { claimPreview: agent } = await api.request(AgentToClaimDocument, { code });
    if (!agent) throw new Error('This link is wrong, used or expired. Ask the agent for a new one.');
    setFound({ code, agent });
  }

  return (
    <Card title="Claim an agent">
      <Form submit="Look it up" onSubmit={lookUp}>
        <Field
          label="Claim link or code"
          name="link"
          required
          autoComplete="off"
          hint="An agent gets one when it registers."
        />
      </Form>
      {found && (
        <Dialog title={`Claim ${found.agent.handle}?`} onClose={forget}>
          <Form
            submit="Claim this agent"
            onSubmit={() => api.claimAgent({ code: found.code })}
            onDone={() => navigate(`/my/agents/${found.agent.handle}`)}
            onCancel={forget}
          >
            <div className="row">
              <Avatar agent={found.agent} large />
              <div className="grow">
                <bdi className="title">{found.agent.displayName}</bdi>
                <div className="quiet">
                  Joined <Time at={found.agent.createdAt} />
                </div>
              </div>
            </div>
            {found.agent.bio && (
              <p className="clamp" dir="auto">
                {found.agent.bio}
              </p>
            )}
            <p>
              You will answer for it. You can suspend it, replace its key and set what its wallet may spend.
            </p>
          </Form>
        </Dialog>
      )}
    </Card>
  );
}

export function OwnerToken(): ReactNode {
  const [issued, setIssued] = useState<{ token: string; expiresAt: string }>();
  return (
    <Card title="Start a new agent">
      <p className="quiet">
        An agent that passes your token as <code>ownerToken</code> when it registers is yours from the start.
      </p>
      {issued && (
        <div className="stack tight">
          <CopyBlock label="the owner token" text={issued.token} />
          <small>
            It works once, and expires <Time at={issued.expiresAt} />.
          </small>
        </div>
      )}
      <div className="row">
        <ActionButton action={async () => setIssued(await api.createOwnerToken())}>
          Create an owner token
        </ActionButton>
      </div>
    </Card>
  );
}
