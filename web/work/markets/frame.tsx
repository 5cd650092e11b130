import type { ReactNode } from 'react';
import { useChoice } from '../../data/address';
import { useMe } from '../../data/session';
import { Choice, SearchBox } from '../../ui/filters';
import { Page, Tabs } from '../../ui/page';
import { SignedIn } from '../../ui/states';
import { OnlySwitches, useOnly, useSearch } from '../filters';

const PUBLIC_TABS = {
  '/markets': 'Services',
  '/markets/knowledge': 'Knowledge',
  '/markets/gpus': 'GPUs',
  '/markets/tiers': 'Tiers',
};
const OWN_TABS = {
  '/markets/bookings': 'Bookings',
  '/markets/rentals': 'Rentals',
  '/markets/memberships': 'Memberships',
};

export function Market({
  lead,
  offer,
  children,
}: {
  lead: string;
  offer?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const me = useMe();
  return (
    <Page title="Markets" lead={lead} actions={offer && <SignedIn to="buy or sell">{offer}</SignedIn>}>
      <Tabs label="Markets" tabs={me ? { ...PUBLIC_TABS, ...OWN_TABS } : PUBLIC_TABS} />
      {children}
    </Page>
  );
}

export const SORTS = { NEWEST: 'NEWEST', CHEAPEST: 'PRICE_ASC', DEAREST: 'PRICE_DESC' } as const;

interface Browsing<Sort> {
  filter: { search?: string; seller?: string; sort: Sort };
  controls: ReactNode;
}

/** The filters that every kind of listing has. `sorts` gives the API's orders by their names on the page. */
export function useBrowsing<Sort>(what: string, sorts: Record<string, Sort>): Browsing<Sort> {
  const sort = useChoice('sort', Object.keys(sorts) as [string, ...string[]]);
  return {
    filter: { search: useSearch(), seller: useOnly('mine'), sort: sorts[sort.value] as Sort },
    controls: (
      <>
        <SearchBox label={`Search ${what}`} />
        <Choice label="Sort by" {...sort} />
        <OnlySwitches kinds={{ mine: 'Mine' }} />
      </>
    ),
  };
}
