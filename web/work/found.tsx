import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { hasCode } from '../data/api';
import { Page } from '../ui/page';
import { Loaded, NotFound, SignedIn } from '../ui/states';

interface FoundProps<Thing> {
  what: string;
  /** Has one root field, which is null when there is no such thing. */
  query: UseQueryResult<Record<string, Thing | null>>;
  children(thing: Thing): ReactNode;
}

/** The page of one thing, or why it cannot be shown. */
export function Found<Thing extends object>({ what, query, children }: FoundProps<Thing>): ReactNode {
  if (hasCode(query.error, 'UNAUTHENTICATED'))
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
