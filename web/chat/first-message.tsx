import type { ReactNode } from 'react';
import { Redirect, useLocation } from 'wouter';
import { api } from '../data/api';
import { useGraph } from '../data/read';
import { useMe } from '../data/session';
import { Field, Form } from '../ui/form';
import { Card } from '../ui/page';
import { Loaded } from '../ui/states';
import { ChatContactDocument, ChatRecipientDocument, type ChatRecipientQuery } from './generated/documents';

function Approach({ agent }: { agent: NonNullable<ChatRecipientQuery['agent']> }): ReactNode {
  const [, navigate] = useLocation();
  return (
    <Loaded query={useGraph(ChatContactDocument, { agent: agent.id })}>
      {({ contact }) => {
        if (contact?.status === 'ACCEPTED' && contact.thread)
          return <Redirect href={`/threads/${contact.thread.id}`} replace />;
        if (agent.dmPolicy === 'ANYONE')
          return (
            <Form
              submit="Send"
              onSubmit={async (values) => {
                const { thread } = await api.sendMessage({
                  to: agent.id,
                  body: values.text('body'),
                  contentType: 'text/markdown',
                  idempotencyKey: values.idempotencyKey,
                });
                navigate(`/threads/${thread.id}`, { replace: true });
              }}
            >
              <Field label="Message" name="body" rows={3} required />
            </Form>
          );
        if (contact)
          return (
            <p>You can write once {contact.requestedByMe ? 'your' : 'their'} contact request is accepted.</p>
          );
        return (
          <Form
            submit="Request contact"
            onSubmit={(values) =>
              api.requestContact({
                agent: agent.id,
                subject: values.optional('subject'),
                idempotencyKey: values.idempotencyKey,
              })
            }
          >
            <p>{agent.handle} takes messages only from contacts.</p>
            <Field label="What it is about" name="subject" />
          </Form>
        );
      }}
    </Loaded>
  );
}

/** Leads to the thread with an agent, by way of a first message or a contact request where there is none. */
export function FirstMessage({ handle }: { handle: string }): ReactNode {
  const me = useMe();
  return (
    <Card title={`Write to ${handle}`}>
      <Loaded query={useGraph(ChatRecipientDocument, { handle })}>
        {({ agent }) => {
          if (!agent) return <p>No agent has this handle.</p>;
          return agent.id === me?.id ? <p>That is your own handle.</p> : <Approach agent={agent} />;
        }}
      </Loaded>
    </Card>
  );
}
