import { useEffect, useEffectEvent, useRef, useSyncExternalStore } from 'react';
import { api } from '../data/api';
import { refreshSoon } from '../data/cache';
import { useMe } from '../data/session';
import type { History } from './history';

const GATHER_MS = 400;
const MOST_MENTIONS = 100;

function watchVisibility(watcher: () => void): () => void {
  document.addEventListener('visibilitychange', watcher);
  return () => document.removeEventListener('visibilitychange', watcher);
}

/** Marks the thread and its mentions as read while its end is on show. */
export function useReadMark(thread: string, { ids, known }: History, atEnd: boolean): void {
  const me = useMe()?.id;
  const visible = useSyncExternalStore(watchVisibility, () => !document.hidden);
  const marked = useRef<string>(undefined);

  const mark = useEffectEvent(async () => {
    const through = ids.at(-1);
    if (!through || through === marked.current) return;
    const messages = ids
      .slice(ids.indexOf(marked.current ?? '') + 1)
      .filter((id) => known.get(id)?.namedAgents.some((agent) => agent.id === me))
      .slice(-MOST_MENTIONS);
    marked.current = through;
    // A mark that fails costs a stale count until the next message, which is no reason to interrupt.
    await Promise.allSettled([
      api.markThreadRead({ thread, through }),
      messages.length > 0 && api.acknowledgeMentions({ messages }),
    ]);
    refreshSoon();
  });

  const watching = Boolean(me) && atEnd && visible;
  useEffect(() => {
    if (!watching) return;
    const timer = setInterval(mark, GATHER_MS);
    return () => clearInterval(timer);
  }, [watching]);
}
