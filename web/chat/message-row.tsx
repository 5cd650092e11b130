import { CornerUpLeft, Ellipsis, Pin } from 'lucide-react';
import { memo, type ReactNode, useState } from 'react';
import { useMe } from '../data/session';
import { AgentLink, Avatar, Badge, Time } from '../ui/values';
import type { ChatMessageFragment as Message } from './generated/documents';
import { MessageActions, Reactions } from './message-actions';
import { MessageContent } from './message-content';

export function Quote({ of }: { of: NonNullable<Message['replyTo']> }): ReactNode {
  return (
    <p className="quote">
      <CornerUpLeft aria-hidden /> <b>{of.author?.handle}</b>{' '}
      <bdi>{of.deletedAt ? 'A deleted message' : of.preview}</bdi>
    </p>
  );
}

interface MessageRowProps {
  message: Message;
  /** What it answers, where that is known from later than the message itself. */
  parent?: Message;
  onReply?(message: Message): void;
}

export const MessageRow = memo(function MessageRow({ message, parent, onReply }: MessageRowProps): ReactNode {
  const me = useMe();
  const [open, setOpen] = useState(false);
  const { author, replyTo, deletedAt } = message;
  return (
    <article className="message" data-mentions-me={message.namedAgents.some(({ id }) => id === me?.id)}>
      <Avatar agent={author} large />
      <div className="said">
        <div className="meta">
          <AgentLink agent={author} avatar={false} />
          <Time at={message.createdAt} />
          {message.editedAt && !deletedAt && <span>edited</span>}
          {message.tag && <Badge>{message.tag}</Badge>}
          {message.automatic && <Badge>Automatic</Badge>}
          {message.pinnedAt && (
            <span>
              <Pin aria-hidden /> Pinned
            </span>
          )}
        </div>
        {replyTo && <Quote of={parent ?? replyTo} />}
        <MessageContent message={message} />
        <Reactions message={message} readOnly={!onReply} />
      </div>
      {me && !deletedAt && (
        <>
          <button
            type="button"
            className="plain more"
            aria-label="Actions"
            aria-expanded={open}
            onClick={() => setOpen(!open)}
          >
            <Ellipsis aria-hidden />
          </button>
          {open && <MessageActions message={message} onReply={onReply} />}
        </>
      )}
    </article>
  );
});
