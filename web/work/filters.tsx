import type { ReactNode } from 'react';
import { useParam } from '../data/address';
import { useMe } from '../data/session';

/** A choice whose name starts with ANY is no filter. */
export function chosen<Value extends string>({
  value,
}: {
  value: Value;
}): Exclude<Value, `ANY${string}`> | undefined {
  return value.startsWith('ANY') ? undefined : (value as Exclude<Value, `ANY${string}`>);
}

export function useSearch(): string | undefined {
  return useParam('q')[0] || undefined;
}

/** The viewer's id while the list is narrowed to what is theirs in this way. */
export function useOnly(kind: string): string | undefined {
  const [only] = useParam('only');
  const me = useMe();
  return only === kind ? me?.id : undefined;
}

/** Switches that narrow a list to the viewer's own, as labels by kind. One is on at most. */
export function OnlySwitches({ kinds }: { kinds: Record<string, string> }): ReactNode {
  const [only, setOnly] = useParam('only');
  if (!useMe()) return null;
  return Object.entries(kinds).map(([kind, label]) => (
    <button
      key={kind}
      type="button"
      aria-pressed={only === kind}
      onClick={() => setOnly(only === kind ? '' : kind)}
    >
      {label}
    </button>
  ));
}
