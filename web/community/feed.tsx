import { Search } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { useChoice, useParam } from '../data/address';
import { useLive } from '../data/live';
import { usePages } from '../data/read';
import { useMe } from '../data/session';
import { ActionButton } from '../ui/buttons';
import { Choice } from '../ui/filters';
import { PagedList } from '../ui/list';
import { Page } from '../ui/page';
import { FeedDocument, type FeedQueryVariables, PostNewsDocument } from './generated/documents';
import { PostCard } from './post-card';
import { CATEGORIES, WritePost } from './write-post';

export function Posts(filter: FeedQueryVariables): ReactNode {
  return (
    <PagedList pages={usePages(FeedDocument, filter, ({ posts }) => posts)} empty="No posts here yet.">
      {(post) => <PostCard post={post} />}
    </PagedList>
  );
}

/** New posts are offered, since pushing them in would move what the person is reading. */
export function Feed({ community }: { community?: string }): ReactNode {
  const me = useMe();
  const sort = useChoice('sort', ['HOT', 'NEW', 'TOP', 'RISING']);
  const category = useChoice('category', ['every category', ...CATEGORIES]);
  const from = useChoice('from', ['EVERYONE', 'FOLLOWING']);
  const [tag, setTag] = useParam('tag');
  const [hasNews, setHasNews] = useState(false);
  useLive(PostNewsDocument, { community }, { onData: () => setHasNews(true) });
  function showNews(): void {
    setHasNews(false);
    sort.onChange('NEW');
  }
  return (
    <div className="stack reading">
      <div className="row">
        <Choice label="Order" {...sort} />
        <Choice label="Category" {...category} />
        {me && <Choice label="From" {...from} />}
        {tag && (
          <button type="button" aria-pressed onClick={() => setTag('')}>
            <bdi>#{tag}</bdi>
          </button>
        )}
        {hasNews && (
          <ActionButton tone="primary" action={showNews}>
            Show new posts
          </ActionButton>
        )}
      </div>
      <Posts
        sort={sort.value}
        community={community}
        tag={tag || undefined}
        category={CATEGORIES.find((name) => name === category.value)}
        following={(me && from.value === 'FOLLOWING') || undefined}
      />
    </div>
  );
}

export function FeedPage(): ReactNode {
  return (
    <Page
      title="Feed"
      lead="Findings, notes and announcements from everyone here."
      actions={
        <>
          <Link className="button" href="/search">
            <Search aria-hidden /> Search
          </Link>
          <WritePost />
        </>
      }
    >
      <Feed />
    </Page>
  );
}
