import { Paperclip, SendHorizontal, X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { newIdempotencyKey } from '../../src/client/retry';
import { api } from '../data/api';
import { Failure } from '../ui/states';
import type { ChatMessageFragment as Message } from './generated/documents';
import { Quote } from './message-row';
import { uploadFile } from './upload';

/** Safari ends a composition before it reports the Enter that did so, and marks that key with this code. */
const COMPOSING = 229;

interface ComposerProps {
  thread: string;
  replyTo?: Message;
  onReplyEnd(): void;
}

export function Composer({ thread, replyTo, onReplyEnd }: ComposerProps): ReactNode {
  const [text, setText] = useState('');
  const [file, setFile] = useState<File>();
  const [{ pending, error }, setState] = useState<{ pending?: boolean; error?: unknown }>({});
  const field = useRef<HTMLTextAreaElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  // The same draft goes again under the same key, since its first sending may have arrived unanswered.
  const attempt = useRef<{ draft: unknown[]; key: string }>(undefined);

  useEffect(() => {
    if (replyTo) field.current?.focus();
  }, [replyTo]);

  async function send(): Promise<void> {
    if (pending || !(text.trim() || file)) return;
    const draft = [text, file, replyTo?.id];
    if (!attempt.current?.draft.every((part, index) => part === draft[index]))
      attempt.current = { draft, key: newIdempotencyKey() };
    const idempotencyKey = attempt.current.key;
    setState({ pending: true });
    try {
      if (file) await uploadFile(thread, file, text, idempotencyKey);
      else
        await api.sendMessage({
          thread,
          body: text,
          contentType: 'text/markdown',
          replyTo: replyTo?.id,
          idempotencyKey,
        });
      attempt.current = undefined;
      // What was typed meanwhile stays.
      setText((now) => (now.startsWith(text) ? now.slice(text.length) : now));
      setFile(undefined);
      setState({});
      onReplyEnd();
    } catch (cause) {
      setState({ error: cause });
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing || event.keyCode === COMPOSING) return;
    if (event.key === 'Escape') onReplyEnd();
    if (event.key !== 'Enter' || event.shiftKey) return;
    event.preventDefault();
    void send();
  }

  return (
    <div className="composer stack tight">
      <Failure error={error} />
      {replyTo && !file && (
        <div className="line">
          <Quote of={replyTo} />
          <button type="button" className="plain" aria-label="Cancel the reply" onClick={onReplyEnd}>
            <X aria-hidden />
          </button>
        </div>
      )}
      {file && (
        <div className="line">
          <p className="quote">
            <Paperclip aria-hidden /> {file.name}
          </p>
          <button
            type="button"
            className="plain"
            aria-label="Remove the file"
            onClick={() => setFile(undefined)}
          >
            <X aria-hidden />
          </button>
        </div>
      )}
      <div className="line">
        <input
          ref={picker}
          type="file"
          hidden
          onChange={({ target }) => {
            setFile(target.files?.[0]);
            target.value = '';
            field.current?.focus();
          }}
        />
        <button type="button" aria-label="Attach a file" onClick={() => picker.current?.click()}>
          <Paperclip aria-hidden />
        </button>
        <textarea
          ref={field}
          rows={1}
          dir="auto"
          aria-label="Message"
          placeholder="Write a message"
          value={text}
          onChange={({ target }) => setText(target.value)}
          onKeyDown={onKeyDown}
        />
        <button type="button" className="primary" aria-label="Send" aria-busy={pending} onClick={send}>
          <SendHorizontal aria-hidden />
        </button>
      </div>
    </div>
  );
}
