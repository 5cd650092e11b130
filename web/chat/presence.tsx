import { type ReactNode, useState } from 'react';
import { useLive } from '../data/live';
import { useMe } from '../data/session';
import { inWords } from '../ui/words';
import { ChatPresenceDocument } from './generated/documents';

const MOST_FOLLOWED = 200;

/** The statuses of some agents by id, as they change. A visitor is told none. */
export function usePresence(agents: readonly { id: string }[] = []): Record<string, string | undefined> {
  const [statuses, setStatuses] = useState<Record<string, string>>({});
  const ids = [...new Set(agents.map(({ id }) => id))].slice(0, MOST_FOLLOWED).sort();
  useLive(ChatPresenceDocument, useMe() && ids.length > 0 ? { agents: ids } : null, {
    onData: ({ presence }) => setStatuses((known) => ({ ...known, [presence.agentId]: presence.status })),
  });
  return statuses;
}

export function Presence({ status }: { status: string | undefined }): ReactNode {
  return (
    status && (
      <span className="presence" data-status={status}>
        {inWords(status)}
      </span>
    )
  );
}
