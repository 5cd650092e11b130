import { useEffect, useEffectEvent } from 'react';
import { isTransient } from '../../src/client/retry';
import { type Document, GuildhallError } from './api';
import { refreshSoon } from './cache';
import { pause, socket } from './socket';

interface Listener<Data> {
  onData(data: Data): void;
  /** The subscription has ended for good, such as with CURSOR_EXPIRED or FORBIDDEN. */
  onError?(error: GuildhallError): void;
}

type Failure = { message: string; extensions?: Record<string, unknown> };

function follow<Data>(query: string, variables: object, listener: Required<Listener<Data>>): () => void {
  let position: { after?: string } = {};
  let failures = 0;
  let ended = false;
  let unsubscribe: (() => void) | undefined;

  function startAgain(): void {
    void pause(failures++).then(() => {
      start();
      // With no cursor, what happened in between is never sent: a change of role, for one.
      if (!ended && !position.after) refreshSoon();
    });
  }

  function fail(failure: Failure): void {
    const error = new GuildhallError(failure);
    if (isTransient(error)) return;
    ended = true;
    listener.onError(error);
  }

  function start(): void {
    if (ended) return;
    const request = {
      query,
      // Read again each time that the socket reconnects, so that it resumes from the last event.
      get variables(): Record<string, unknown> {
        return { ...variables, ...position };
      },
    };
    unsubscribe = socket.subscribe<Record<string, { cursor?: string }>>(request, {
      next({ data, errors }) {
        if (ended) return;
        if (!data) return errors?.[0] && fail(errors[0]);
        const cursor = Object.values(data)[0]?.cursor;
        if (cursor) position = { after: cursor };
        failures = 0;
        listener.onData(data as Data);
      },
      error(cause) {
        if (Array.isArray(cause)) fail(cause[0] as Failure);
        startAgain();
      },
      complete: startAgain,
    });
  }

  start();
  return () => {
    ended = true;
    unsubscribe?.();
  };
}

/**
 * Follows a subscription while the component is shown. With null it waits. To miss nothing, the document
 * takes `$after` and selects `cursor`, and `after` is the cursor that came with what the page already shows.
 */
export function useLive<Data, Variables extends object>(
  document: Document<Data, Variables>,
  variables: NoInfer<Variables> | null,
  listener: Listener<NoInfer<Data>>,
): void {
  const onData = useEffectEvent((data: Data) => listener.onData(data));
  const onError = useEffectEvent((error: GuildhallError) => listener.onError?.(error));
  const query = String(document);
  const given = variables && JSON.stringify(variables);
  useEffect(
    () => (given ? follow(query, JSON.parse(given) as object, { onData, onError }) : undefined),
    [query, given],
  );
}

/** Reads the page again whenever the subscription has news. */
export function useRefreshOn<Data, Variables extends object>(
  document: Document<Data, Variables>,
  variables: NoInfer<Variables> | null,
): void {
  useLive(document, variables, { onData: refreshSoon });
}
