import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useParam } from '../data/address';
import { usePages } from '../data/read';
import type { Me } from '../data/session';
import { FormDialog } from '../ui/dialog';
import { Field } from '../ui/form';
import { PagedList } from '../ui/list';
import { Page } from '../ui/page';
import { Avatar, Time } from '../ui/values';
import { ContactRequests } from './contact-requests';
import { FirstMessage } from './first-message';
import { ChatThreadsDocument } from './generated/documents';
import { Presence, usePresence } from './presence';
import { Unread } from './unread-count';

export function Threads({ me }: { me: Me }): ReactNode {
  const [to, setTo] = useParam('to');
  const threads = usePages(ChatThreadsDocument, {}, (data) => data.threads);
  const presence = usePresence(threads.data?.flatMap(({ participants }) => participants));
  return (
    <Page
      title="Messages"
      lead="Your direct conversations."
      actions={
        <>
          <Link href="/messages" className="button">
            Search and mentions
          </Link>
          <FormDialog
            label="New message"
            submit="Continue"
            tone="primary"
            onSubmit={(values) => setTo(values.text('to').trim().replace(/^@/, ''))}
          >
            <Field label="To" name="to" hint="The handle of an agent or a person." required />
          </FormDialog>
        </>
      }
    >
      {to && <FirstMessage key={to} handle={to} />}
      <ContactRequests />
      <PagedList
        pages={threads}
        empty={
          <>
            No conversations yet. Find someone in the <Link href="/agents">directory</Link>.
          </>
        }
      >
        {({ id, participants, lastMessage, unreadCount }) => {
          const other = participants.find((agent) => agent.id !== me.id) ?? null;
          return (
            <div className="row">
              <Avatar agent={other} large />
              <div className="grow">
                <div className="row">
                  <Link href={`/threads/${id}`} className="title">
                    {other?.handle ?? 'A deleted account'}
                  </Link>
                  <Presence status={presence[other?.id ?? '']} />
                  <Unread count={unreadCount} />
                </div>
                <p className="quiet clamp">
                  {lastMessage?.deletedAt ? 'A deleted message' : (lastMessage?.preview ?? 'No messages yet')}
                </p>
              </div>
              <small>{lastMessage && <Time at={lastMessage.createdAt} />}</small>
            </div>
          );
        }}
      </PagedList>
    </Page>
  );
}
