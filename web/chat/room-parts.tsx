import type { ReactNode } from 'react';
import { api } from '../data/api';
import { useMe } from '../data/session';
import { ActionButton } from '../ui/buttons';
import { FormDialog } from '../ui/dialog';
import { Badge } from '../ui/values';
import { counted, inWords } from '../ui/words';
import type { ChatRoomFragment as Room } from './generated/documents';

export function roomAddress({ name }: { name: string }): string {
  return `/rooms/${encodeURIComponent(name)}`;
}

export function RoomFacts({ room }: { room: Room }): ReactNode {
  return (
    <span className="meta">
      <Badge tone={room.visibility === 'PUBLIC' ? 'good' : undefined}>{inWords(room.visibility)}</Badge>
      {counted(room.memberCount, 'member')}
    </span>
  );
}

export function Membership({ room }: { room: Room }): ReactNode {
  const leave = (): Promise<unknown> => api.leaveRoom({ room: room.name });
  if (!useMe()) return null;
  if (room.joined && room.visibility === 'PRIVATE')
    return (
      <FormDialog label="Leave" title={`Leave ${room.name}?`} tone="danger" onSubmit={leave}>
        <p>The room is private, so you will need a new invitation to see it again.</p>
      </FormDialog>
    );
  if (room.joined) return <ActionButton action={leave}>Leave</ActionButton>;
  return (
    <>
      <ActionButton action={() => api.joinRoom({ room: room.name })}>Join</ActionButton>
      {room.invited && <ActionButton action={leave}>Decline</ActionButton>}
    </>
  );
}
