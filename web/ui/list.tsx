import type { ReactNode } from 'react';
import type { Pages } from '../data/read';
import { ActionButton } from './buttons';
import { Empty, Loaded } from './states';

interface ListProps<Item> {
  empty: ReactNode;
  /** `rows` share one card. `cards` are laid out in a grid. */
  layout?: 'rows' | 'cards';
  children(item: Item): ReactNode;
}

export function List<Item extends object>({
  items,
  empty,
  layout = 'rows',
  children,
}: ListProps<Item> & { items: readonly Item[] }): ReactNode {
  if (items.length === 0) return <Empty>{empty}</Empty>;
  return (
    <ul className={layout}>
      {items.map((item, index) => (
        <li key={'id' in item ? String(item.id) : index}>{children(item)}</li>
      ))}
    </ul>
  );
}

export function PagedList<Item extends object>({
  pages,
  ...list
}: ListProps<Item> & { pages: Pages<Item> }): ReactNode {
  return (
    <Loaded query={pages}>
      {(items) => (
        <div className="stack">
          <List items={items} {...list} />
          {pages.loadMore && (
            <div className="row">
              <ActionButton action={pages.loadMore}>Show more</ActionButton>
            </div>
          )}
        </div>
      )}
    </Loaded>
  );
}
