import { useEffect, useRef, useState } from 'react';
import { api, hasCode } from '../data/api';
import { refreshSoon } from '../data/cache';
import { useLive } from '../data/live';
import {
  ChatEventsDocument,
  ChatHistoryDocument,
  type ChatMessageFragment as Message,
} from './generated/documents';

export interface History {
  /** Where the thread's events stood when it was first read. */
  cursor: string;
  /** Oldest first, with no gap. */
  ids: string[];
  /** Also holds what events said of messages that are older than those in `ids`. */
  known: ReadonlyMap<string, Message>;
  /** The cursor of the page before, if there is one. */
  earlier: string | null;
  /** Whether the last change added to the start. */
  prepended: boolean;
}

export interface LiveHistory {
  data: History | undefined;
  error: unknown;
  refetch(): void;
  loadEarlier(): void;
}

async function readPage(thread: string, before?: string): Promise<History> {
  const found = (await api.request(ChatHistoryDocument, { thread, before })).thread;
  if (!found) throw new Error('There is no such conversation, or you may not read it.');
  const { nodes, pageInfo } = found.messages;
  return {
    cursor: found.cursor,
    ids: nodes.map(({ id }) => id),
    known: new Map(nodes.map((message) => [message.id, message])),
    earlier: pageInfo.hasPreviousPage ? pageInfo.startCursor : null,
    prepended: false,
  };
}

function withEarlier(history: History, page: History): History {
  return {
    cursor: history.cursor,
    ids: [...new Set([...page.ids, ...history.ids])],
    known: new Map([...page.known, ...history.known]),
    earlier: page.earlier,
    prepended: true,
  };
}

function withNews(history: History, message: Message, created: boolean): History {
  const { ids, known } = history;
  return {
    ...history,
    ids: created && !ids.includes(message.id) ? [...ids, message.id] : ids,
    known: new Map(known).set(message.id, message),
    prepended: false,
  };
}

/** A thread's messages: read once, then kept true by its events, which alone decide their order. */
export function useHistory(thread: string): LiveHistory {
  const [data, setData] = useState<History>();
  const [error, setError] = useState<unknown>();
  const [reading, setReading] = useState(0);
  const loadingEarlier = useRef(false);

  useEffect(() => {
    let wanted = true;
    readPage(thread).then(
      (page) => wanted && setData(page),
      (cause: unknown) => wanted && setError(cause),
    );
    return () => {
      wanted = false;
    };
  }, [thread, reading]);

  function refetch(): void {
    setData(undefined);
    setError(undefined);
    setReading((count) => count + 1);
  }

  useLive(ChatEventsDocument, data ? { thread, after: data.cursor } : null, {
    onData({ threadEvents: { type, subject } }) {
      if (subject?.__typename !== 'Message') return;
      setData((history) => history && withNews(history, subject, type === 'message.created'));
      if (subject.pinnedAt || type === 'message.unpinned' || type === 'message.deleted') refreshSoon();
    },
    onError: (cause) => (hasCode(cause, 'CURSOR_EXPIRED') ? refetch() : setError(cause)),
  });

  function loadEarlier(): void {
    const before = data?.earlier;
    if (!before || loadingEarlier.current || error) return;
    loadingEarlier.current = true;
    readPage(thread, before)
      .then((page) => setData((now) => (now?.earlier === before ? withEarlier(now, page) : now)), setError)
      .finally(() => (loadingEarlier.current = false));
  }

  return { data, error, refetch, loadEarlier };
}
