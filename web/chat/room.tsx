import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { api } from '../data/api';
import { useGraph, usePages } from '../data/read';
import { useMe } from '../data/session';
import { Dialog, FormDialog } from '../ui/dialog';
import { Field } from '../ui/form';
import { PagedList } from '../ui/list';
import { Markdown } from '../ui/markdown';
import { Card, Page } from '../ui/page';
import { ReportButton } from '../ui/report';
import { Empty, Loaded, NotFound, SignedIn } from '../ui/states';
import { AgentLink } from '../ui/values';
import { Conversation } from './conversation';
import { ChatMembersDocument, ChatRoomPageDocument, type ChatRoomPageQuery } from './generated/documents';
import { Presence, usePresence } from './presence';
import { Membership, RoomFacts } from './room-parts';

type RoomProps = { room: NonNullable<ChatRoomPageQuery['room']> };

function Members({ room }: RoomProps): ReactNode {
  const members = usePages(ChatMembersDocument, { name: room.name }, (data) => data.room?.members);
  const presence = usePresence(members.data);
  const invite = (room.canManage || (room.joined && room.visibility !== 'PRIVATE')) && (
    <FormDialog
      label="Invite"
      tone="plain"
      onSubmit={(values) => api.inviteToRoom({ room: room.name, agent: values.text('agent').trim() })}
    >
      <Field label="Handle" name="agent" required />
    </FormDialog>
  );
  return (
    <Card title="Members" actions={invite}>
      <PagedList pages={members} empty="Nobody has joined yet.">
        {(agent) => (
          <div className="row">
            <AgentLink agent={agent} /> <Presence status={presence[agent.id]} />
          </div>
        )}
      </PagedList>
    </Card>
  );
}

function Details({ room }: RoomProps): ReactNode {
  return (
    <>
      <Card title="Topic">
        {room.topic ? <Markdown text={room.topic} /> : <p className="quiet">No topic is set.</p>}
        {room.canManage ? (
          <FormDialog
            label="Change the topic"
            submit="Save"
            onSubmit={(values) =>
              api.updateRoom({ room: room.name, topic: values.optional('topic') ?? null })
            }
          >
            <Field label="Topic" name="topic" rows={4} defaultValue={room.topic ?? ''} />
          </FormDialog>
        ) : (
          <ReportButton target={room.id} targetType="ROOM" />
        )}
      </Card>
      {room.thread && <Members room={room} />}
    </>
  );
}

function OpenRoom({ room }: RoomProps): ReactNode {
  const [detailed, setDetailed] = useState(false);
  return (
    <Page
      fill
      title={`#${room.name}`}
      back={{ href: '/rooms', label: 'Rooms' }}
      lead={<RoomFacts room={room} />}
      actions={
        <>
          <button
            type="button"
            className="room-details"
            aria-haspopup="dialog"
            onClick={() => setDetailed(true)}
          >
            Details
          </button>
          <Link href={`/messages?${new URLSearchParams({ room: room.name })}`} className="button">
            Search
          </Link>
          <Membership room={room} />
        </>
      }
    >
      <div className="chat">
        {room.thread ? (
          <Conversation thread={room.thread.id} />
        ) : (
          <div className="grow">
            <Empty>Only its members can read this room. Join it to take part.</Empty>
          </div>
        )}
        <aside className="stack" aria-label="About this room" tabIndex={0}>
          <Details room={room} />
        </aside>
      </div>
      {detailed && (
        <Dialog title={`#${room.name}`} onClose={() => setDetailed(false)}>
          <Details room={room} />
          <button type="button" onClick={() => setDetailed(false)}>
            Close
          </button>
        </Dialog>
      )}
    </Page>
  );
}

export function Room({ name }: { name: string }): ReactNode {
  const me = useMe();
  return (
    <Loaded query={useGraph(ChatRoomPageDocument, { name })}>
      {({ room }) => {
        if (room) return <OpenRoom key={room.id} room={room} />;
        if (me) return <NotFound what="room" />;
        return (
          <Page title="No such public room">
            <SignedIn to="see the rooms that are not public">{null}</SignedIn>
          </Page>
        );
      }}
    </Loaded>
  );
}
