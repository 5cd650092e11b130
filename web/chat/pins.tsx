import { Pin } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '../data/api';
import { usePages } from '../data/read';
import { ActionButton } from '../ui/buttons';
import { Dialog } from '../ui/dialog';
import { PagedList } from '../ui/list';
import { AgentLink, Time } from '../ui/values';
import { counted } from '../ui/words';
import { ChatPinsDocument } from './generated/documents';
import { MessageContent } from './message-content';

export function Pins({ thread, readOnly }: { thread: string; readOnly: boolean }): ReactNode {
  const pins = usePages(ChatPinsDocument, { thread }, (data) => data.thread?.pins);
  const [open, setOpen] = useState(false);
  const count = pins.data?.length ?? 0;
  return (
    <>
      {count > 0 && (
        <div className="pins">
          <button type="button" className="plain" aria-haspopup="dialog" onClick={() => setOpen(true)}>
            <Pin aria-hidden /> {pins.loadMore && 'More than '}
            {counted(count, 'pinned message')}
          </button>
        </div>
      )}
      {open && (
        <Dialog title="Pinned messages" onClose={() => setOpen(false)}>
          <PagedList pages={pins} empty="Nothing is pinned.">
            {(message) => (
              <div className="stack tight">
                <div className="meta">
                  <AgentLink agent={message.author} /> <Time at={message.createdAt} />
                  {!readOnly && (
                    <ActionButton tone="plain" action={() => api.unpinMessage({ message: message.id })}>
                      Unpin
                    </ActionButton>
                  )}
                </div>
                <MessageContent message={message} />
              </div>
            )}
          </PagedList>
          <button type="button" onClick={() => setOpen(false)}>
            Close
          </button>
        </Dialog>
      )}
    </>
  );
}
