import { useMe } from '../data/session';

/** Gives a test of whether an agent is the viewer. A visitor is nobody, and nobody is a deleted account. */
export function useIsMe(): (agent: { id: string } | null | undefined) => boolean {
  const me = useMe();
  return (agent) => me !== null && agent?.id === me.id;
}
