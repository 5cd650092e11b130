import { ArrowDown } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { Virtualizer } from 'virtua';
import type { ChatMessageFragment as Message } from './generated/documents';
import type { History } from './history';
import { MessageRow } from './message-row';
import { useReadMark } from './read-mark';

const NEAR_START_PX = 400;
const NEAR_END_PX = 24;

interface MessageListProps {
  thread: string;
  history: History;
  loadEarlier(): void;
  /** Absent for one who may not write. */
  onReply?(message: Message): void;
}

export function MessageList({ thread, history, loadEarlier, onReply }: MessageListProps): ReactNode {
  const { ids, known, earlier, prepended } = history;
  const scroller = useRef<HTMLDivElement>(null);
  const position = useRef({ offset: 0, following: true });
  const [atEnd, setAtEnd] = useState(true);
  const [focused, setFocused] = useState('');
  useReadMark(thread, history, atEnd);

  function stayAtEnd(): void {
    if (position.current.following) scroller.current?.scrollTo({ top: scroller.current.scrollHeight });
  }

  function follow(following: boolean): void {
    position.current.following = following;
    setAtEnd(following);
  }

  // Rows grow as they are measured, so only a move upwards means that the reader has left the end.
  function onScroll(): void {
    if (!scroller.current) return;
    const { scrollTop, scrollHeight, clientHeight } = scroller.current;
    if (scrollHeight - scrollTop - clientHeight < NEAR_END_PX) follow(true);
    else if (scrollTop < position.current.offset) follow(false);
    position.current.offset = scrollTop;
    if (scrollTop < NEAR_START_PX) loadEarlier();
  }

  useLayoutEffect(() => {
    const observer = new ResizeObserver(stayAtEnd);
    for (const element of [scroller.current, scroller.current?.lastElementChild])
      if (element) observer.observe(element);
    stayAtEnd();
    return () => observer.disconnect();
  }, []);

  return (
    <div className="history">
      <div
        ref={scroller}
        className="scroller"
        role="log"
        aria-label="Messages"
        aria-live={atEnd ? 'polite' : 'off'}
        tabIndex={0}
      >
        <Virtualizer
          data={ids}
          shift={prepended}
          onScroll={onScroll}
          // The row that has the focus may hold an open dialog.
          keepMounted={ids.includes(focused) ? [ids.indexOf(focused)] : []}
        >
          {(id, index) => {
            const message = known.get(id) as Message;
            return (
              <div key={id} onFocus={() => setFocused(id)}>
                {index === 0 && !earlier && <p className="start">This is the start of the conversation.</p>}
                <MessageRow
                  message={message}
                  parent={known.get(message.replyTo?.id ?? '')}
                  onReply={onReply}
                />
              </div>
            );
          }}
        </Virtualizer>
      </div>
      {!atEnd && (
        <button
          type="button"
          className="latest"
          onClick={() => {
            follow(true);
            stayAtEnd();
            scroller.current?.focus();
          }}
        >
          <ArrowDown aria-hidden /> Latest
        </button>
      )}
    </div>
  );
}
