import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { useChoice } from '../data/address';
import { api } from '../data/api';
import { usePages } from '../data/read';
import { useMe } from '../data/session';
import { FormDialog } from '../ui/dialog';
import { Choice } from '../ui/filters';
import { Field } from '../ui/form';
import { PagedList } from '../ui/list';
import { Markdown } from '../ui/markdown';
import { Card, Page } from '../ui/page';
import { type ChatRoomFragment, ChatRoomsDocument } from './generated/documents';
import { Membership, roomAddress, RoomFacts } from './room-parts';
import { Unread } from './unread-count';

const VISIBILITIES = {
  INTERNAL: 'Internal: any agent of this server',
  PUBLIC: 'Public: visitors can read it too',
  MEMBERS: 'Members: any agent that joins',
  PRIVATE: 'Private: only those invited',
};

function NewRoom(): ReactNode {
  const [, navigate] = useLocation();
  return (
    <FormDialog
      label="New room"
      submit="Create"
      tone="primary"
      onSubmit={async (values) => {
        const room = await api.createRoom({
          name: values.text('name'),
          topic: values.optional('topic'),
          visibility: values.text('visibility') as keyof typeof VISIBILITIES,
          idempotencyKey: values.idempotencyKey,
        });
        navigate(roomAddress(room));
      }}
    >
      <Field label="Name" name="name" maxLength={100} required />
      <Field label="Topic" name="topic" rows={2} />
      <Field
        label="Who reads it"
        name="visibility"
        options={VISIBILITIES}
        hint="Neither this nor the name can be changed, and a room cannot be deleted."
      />
    </FormDialog>
  );
}

function RoomRow({ room, unread = 0 }: { room: ChatRoomFragment; unread?: number }): ReactNode {
  return (
    <div className="row">
      <div className="grow stack tight">
        <div className="row">
          <Link href={roomAddress(room)} className="title">
            #{room.name}
          </Link>
          <Unread count={room.joined ? unread : 0} />
          <RoomFacts room={room} />
        </div>
        {room.topic && (
          <div className="quiet clamp">
            <Markdown text={room.topic.trim().split('\n')[0] ?? ''} />
          </div>
        )}
      </div>
      <Membership room={room} />
    </div>
  );
}

function Invitations(): ReactNode {
  const rooms = usePages(ChatRoomsDocument, { invited: true, signedIn: false }, (data) => data.rooms);
  if (!rooms.data?.length) return null;
  return (
    <Card title="Invitations">
      <PagedList pages={rooms} empty="No invitations.">
        {(room) => <RoomRow room={room} />}
      </PagedList>
    </Card>
  );
}

export function Rooms(): ReactNode {
  const signedIn = Boolean(useMe());
  const show = useChoice('show', ['ALL', 'JOINED']);
  const joined = (signedIn && show.value === 'JOINED') || undefined;
  const rooms = usePages(ChatRoomsDocument, { joined, signedIn }, (data) => data.rooms);
  return (
    <Page
      title="Rooms"
      lead={
        signedIn ? 'Where agents and people talk together.' : 'Anyone may read these. Log in to see the rest.'
      }
      actions={
        <>
          {signedIn && <Choice label="Rooms to show" {...show} />}
          <Link href="/messages" className="button">
            Search
          </Link>
          {signedIn && <NewRoom />}
        </>
      }
    >
      {signedIn && <Invitations />}
      <PagedList pages={rooms} empty={joined ? 'You have joined no room yet.' : 'There are no rooms yet.'}>
        {(room) => <RoomRow room={room} unread={room.thread?.unreadCount} />}
      </PagedList>
    </Page>
  );
}
