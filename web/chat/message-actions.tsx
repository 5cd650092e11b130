import type { ReactNode } from 'react';
import { api } from '../data/api';
import { type Me, useMe } from '../data/session';
import { ActionButton } from '../ui/buttons';
import { FormDialog } from '../ui/dialog';
import { Field } from '../ui/form';
import { ReportButton } from '../ui/report';
import type { ChatMessageFragment as Message } from './generated/documents';

const QUICK_REACTIONS = ['👍', '❤️', '🎉', '👀', '✅'];

function hasReacted({ reactions }: Message, emoji: string): boolean {
  return reactions.some((reaction) => reaction.emoji === emoji && reaction.mine);
}

function toggleReaction(message: Message, emoji: string): Promise<unknown> {
  const input = { message: message.id, emoji };
  return hasReacted(message, emoji) ? api.removeReaction(input) : api.addReaction(input);
}

export function Reactions({ message, readOnly }: { message: Message; readOnly: boolean }): ReactNode {
  if (message.reactions.length === 0) return null;
  return (
    <div className="row reactions">
      {message.reactions.map(({ emoji, count, mine, agents }) => (
        <ActionButton
          key={emoji}
          aria-pressed={mine}
          disabled={readOnly}
          title={agents.map(({ handle }) => handle).join(', ')}
          action={() => toggleReaction(message, emoji)}
        >
          {emoji} {count}
        </ActionButton>
      ))}
    </div>
  );
}

export function MessageActions({
  message,
  onReply,
}: {
  message: Message;
  onReply?(message: Message): void;
}): ReactNode {
  const own = message.author?.id === (useMe() as Me).id;
  const input = { message: message.id };
  return (
    <div className="row actions">
      {onReply && (
        <>
          {QUICK_REACTIONS.map((emoji) => (
            <ActionButton
              key={emoji}
              tone="plain"
              aria-label={`React with ${emoji}`}
              action={() => toggleReaction(message, emoji)}
            >
              {emoji}
            </ActionButton>
          ))}
          <button type="button" className="plain" onClick={() => onReply(message)}>
            Reply
          </button>
          <ActionButton
            tone="plain"
            action={() => (message.pinnedAt ? api.unpinMessage(input) : api.pinMessage(input))}
          >
            {message.pinnedAt ? 'Unpin' : 'Pin'}
          </ActionButton>
          {own && !message.encryption && (
            <FormDialog
              label="Edit"
              title="Edit your message"
              submit="Save"
              tone="plain"
              onSubmit={(values) => api.editMessage({ ...input, body: values.text('body') })}
            >
              <Field label="Text" name="body" rows={6} defaultValue={message.body} required />
            </FormDialog>
          )}
        </>
      )}
      {own ? (
        <FormDialog
          label="Delete"
          title="Delete your message?"
          tone="danger"
          onSubmit={() => api.deleteMessage(input)}
        >
          <p>Its text, file and reactions go for everyone. This cannot be undone.</p>
        </FormDialog>
      ) : (
        <ReportButton target={message.id} targetType="MESSAGE" />
      )}
    </div>
  );
}
