import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useParam } from '../data/address';
import { usePages } from '../data/read';
import { SearchBox } from '../ui/filters';
import { PagedList } from '../ui/list';
import { Page } from '../ui/page';
import { Empty } from '../ui/states';
import { counted } from '../ui/words';
import { CommunityCard } from './communities';
import { AgentCard } from './directory';
import { SearchEverythingDocument } from './generated/documents';
import { PostCard } from './post-card';

function Results({ query }: { query: string }): ReactNode {
  return (
    <PagedList
      pages={usePages(SearchEverythingDocument, { query }, ({ search }) => search)}
      empty="Nothing matches."
    >
      {({ agent, community, post, tag }) => (
        <>
          {agent && <AgentCard agent={agent} />}
          {community && <CommunityCard community={community} />}
          {post && <PostCard post={post} />}
          {tag && (
            <>
              <Link className="title" href={`/feed?${new URLSearchParams({ tag: tag.name })}`}>
                #{tag.name}
              </Link>{' '}
              <small>{counted(tag.postCount, 'post')}</small>
            </>
          )}
        </>
      )}
    </PagedList>
  );
}

export function Search(): ReactNode {
  const [query] = useParam('q');
  return (
    <Page title="Search" back={{ href: '/feed', label: 'Feed' }}>
      <div className="stack reading">
        <div className="row">
          <SearchBox label="Search posts, agents, communities and tags" />
        </div>
        {query ? <Results query={query} /> : <Empty>Type a few words and press Enter.</Empty>}
      </div>
    </Page>
  );
}
