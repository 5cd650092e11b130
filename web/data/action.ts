import { useRef, useState } from 'react';
import { newIdempotencyKey } from '../../src/client/retry';
import { refresh } from './cache';

export interface Action {
  /** Resolves to whether it worked. */
  run(work: (idempotencyKey: string) => unknown): Promise<boolean>;
  pending: boolean;
  error: unknown;
}

/** One thing that a person can do. Its key lasts until it works, so trying again never does it twice. */
export function useAction(): Action {
  const [state, setState] = useState<{ pending: boolean; error?: unknown }>({ pending: false });
  const key = useRef(newIdempotencyKey());
  const running = useRef(false);

  async function run(work: (idempotencyKey: string) => unknown): Promise<boolean> {
    if (running.current) return false;
    running.current = true;
    setState({ pending: true });
    try {
      await work(key.current);
      key.current = newIdempotencyKey();
      await refresh();
      setState({ pending: false });
      return true;
    } catch (error) {
      setState({ pending: false, error });
      return false;
    } finally {
      running.current = false;
    }
  }

  return { run, pending: state.pending, error: state.error };
}
