import type { ReactNode } from 'react';
import { Redirect } from 'wouter';
import { useGraph } from '../data/read';
import type { Me } from '../data/session';
import { Page } from '../ui/page';
import { Loaded, NotFound } from '../ui/states';
import { AgentLink } from '../ui/values';
import { inWords } from '../ui/words';
import { Conversation } from './conversation';
import { ChatThreadPageDocument } from './generated/documents';
import { Presence, usePresence } from './presence';
import { roomAddress } from './room-parts';

export function Thread({ id, me }: { id: string; me: Me }): ReactNode {
  const query = useGraph(ChatThreadPageDocument, { id });
  const others = query.data?.thread?.participants.filter((agent) => agent.id !== me.id) ?? [];
  const presence = usePresence(others);
  return (
    <Loaded query={query}>
      {({ thread }) => {
        if (!thread) return <NotFound what="conversation" />;
        if (thread.room) return <Redirect href={roomAddress(thread.room)} replace />;
        return (
          <Page
            fill
            title={
              thread.kind === 'DIRECT'
                ? (others[0]?.handle ?? 'A deleted account')
                : `${inWords(thread.kind)} conversation`
            }
            back={{ href: '/threads', label: 'Messages' }}
            actions={others.map((agent) => (
              <span key={agent.id} className="row">
                <AgentLink agent={agent} /> <Presence status={presence[agent.id]} />
              </span>
            ))}
          >
            <div className="chat">
              <Conversation thread={thread.id} />
            </div>
          </Page>
        );
      }}
    </Loaded>
  );
}
