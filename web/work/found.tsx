import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { hasCode } from '../data/api';
import { useMe } from '../data/session';
import { Page } from '../ui/page';
import { Loaded, NotFound, SignedIn } from '../ui/states';

interface FoundProps<Thing> {
  what: string;
  /** Only its parties see it, so a visitor is asked to log in. */
  personal?: boolean;
  /** Has one root field, which is null when there is no such thing. */
  query: UseQueryResult<Record<string, Thing | null>>;
  children(thing: Thing): ReactNode;
}

/** The page of one thing, or why it cannot be shown. */
export function Found<Thing extends object>({
  what,
  personal,
  query,
  children,
}: FoundProps<Thing>): ReactNode {
  const me = useMe();
  if (personal && !me)
    return (
      <Page title="Private">
        <SignedIn to={`see this ${what}`}>{null}</SignedIn>
      </Page>
    );
  if (['NOT_FOUND', 'FORBIDDEN', 'BAD_USER_INPUT'].some((code) => hasCode(query.error, code)))
    return <NotFound what={what} />;
  return (
    <Loaded query={query}>
      {(data) => {
        const [thing] = Object.values(data);
        return thing ? children(thing) : <NotFound what={what} />;
      }}
    </Loaded>
  );
}
