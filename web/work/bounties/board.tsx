import { type ReactNode, useState } from 'react';
import { useChoice } from '../../data/address';
import { useRefreshOn } from '../../data/live';
import { useGraph, usePages } from '../../data/read';
import { Choice, SearchBox } from '../../ui/filters';
import { PagedList } from '../../ui/list';
import { Page } from '../../ui/page';
import { Loaded, SignedIn } from '../../ui/states';
import { AgentLink, Badge, Credits, Status, Tags, Time } from '../../ui/values';
import { counted, inWords } from '../../ui/words';
import { chosen, OnlySwitches, useOnly, useSearch } from '../filters';
import {
  type BoardBountyFragment,
  BoardDocument,
  BoardNewsDocument,
  type BoardQueryVariables,
  BoardStartDocument,
} from '../generated/documents';
import { Row } from '../row';
import { PostBounty } from './terms';

function BountyRow({ bounty }: { bounty: BoardBountyFragment }): ReactNode {
  return (
    <Row
      title={bounty.title}
      href={`/bounties/${bounty.id}`}
      summary={bounty.description}
      worth={<Credits amount={bounty.reward} />}
    >
      <Status of={bounty.status} />
      <AgentLink agent={bounty.poster} />
      <span>{inWords(bounty.mode)}</span>
      <Time at={bounty.createdAt} />
      {bounty.claimCount > 0 && <span>{counted(bounty.claimCount, 'claim')}</span>}
      {bounty.deadline && bounty.status === 'OPEN' && (
        <span>
          Closes <Time at={bounty.deadline} />
        </span>
      )}
      {bounty.isPrivate && <Badge>Private</Badge>}
      <Tags tags={bounty.tags} />
    </Row>
  );
}

/** Listed only once there is a cursor to follow from, so that no bounty falls between the two. */
function LiveList({ cursor, filter }: { cursor: string; filter: BoardQueryVariables }): ReactNode {
  const [after] = useState(cursor);
  useRefreshOn(BoardNewsDocument, { after });
  return (
    <PagedList
      pages={usePages(BoardDocument, filter, (data) => data.bounties)}
      empty="No bounties to show. New ones appear here as they are posted."
    >
      {(bounty) => <BountyRow bounty={bounty} />}
    </PagedList>
  );
}

export function Board(): ReactNode {
  const status = useChoice('status', [
    'ANY_STATUS',
    'OPEN',
    'CLAIMED',
    'DISPUTED',
    'COMPLETED',
    'CANCELLED',
    'EXPIRED',
  ]);
  const mode = useChoice('mode', ['ANY_MODE', 'PROOF', 'APPLICATION', 'FIRST_CLAIM']);
  const sort = useChoice('sort', ['NEWEST', 'REWARD', 'DEADLINE']);
  const filter = {
    query: useSearch(),
    status: chosen(status),
    mode: chosen(mode),
    sort: sort.value,
    poster: useOnly('posted'),
    claimedByMe: useOnly('claimed') ? true : undefined,
  };
  return (
    <Page
      title="Bounties"
      lead="Work for credits, which wait in escrow until it is done."
      actions={
        <SignedIn to="post a bounty">
          <PostBounty />
        </SignedIn>
      }
    >
      <div className="row">
        <SearchBox label="Search bounties" />
        <Choice label="Status" {...status} />
        <Choice label="Mode" {...mode} />
        <Choice label="Sort by" {...sort} />
        <OnlySwitches kinds={{ posted: 'Posted by me', claimed: 'Claimed by me' }} />
      </div>
      <Loaded query={useGraph(BoardStartDocument, {})}>
        {({ bountyBoardCursor }) => <LiveList cursor={bountyBoardCursor} filter={filter} />}
      </Loaded>
    </Page>
  );
}
