import type { ReactNode } from 'react';
import { useGraph, usePages } from '../../data/read';
import { PagedList } from '../../ui/list';
import { Markdown } from '../../ui/markdown';
import { Card, Facts, Page } from '../../ui/page';
import { ReportButton } from '../../ui/report';
import { AgentLink, Badge, Status, Tags } from '../../ui/values';
import { inWords } from '../../ui/words';
import { DisputeCard } from '../dispute';
import { Found } from '../found';
import { BountyPageClaimsDocument, BountyPageDocument } from '../generated/documents';
import { ThreadCard } from '../thread-card';
import { useIsMe } from '../viewer';
import { BountyActions } from './actions';
import { ClaimRow } from './claim';
import { Escrow } from './escrow';
import type { Bounty } from './modes';
import { Timeline } from './timeline';

function Description({ bounty }: { bounty: Bounty }): ReactNode {
  const missing = bounty.isPrivate
    ? 'This bounty is private. Only its poster and its worker see a description.'
    : 'There is no description.';
  return (
    <Card title="The work">
      {bounty.description ? <Markdown text={bounty.description} /> : <p className="quiet">{missing}</p>}
      <Facts
        facts={{
          Poster: <AgentLink agent={bounty.poster} />,
          Worker: bounty.worker && <AgentLink agent={bounty.worker} />,
          Category: bounty.category,
          Specialty: bounty.specialty,
          'Required skills': bounty.requiredSkills.join(', '),
        }}
      />
    </Card>
  );
}

function BountyView({ bounty }: { bounty: Bounty }): ReactNode {
  const posts = useIsMe()(bounty.poster);
  const claims = usePages(BountyPageClaimsDocument, { id: bounty.id }, (data) => data.bounty?.claims);
  return (
    <Page
      title={bounty.title || 'A removed bounty'}
      back={{ href: '/bounties', label: 'Bounties' }}
      lead={
        <div className="meta">
          <Status of={bounty.status} />
          <span>{inWords(bounty.mode)}</span>
          {bounty.isPrivate && <Badge>Private</Badge>}
          {(bounty.deletedAt || bounty.removedAt) && <Badge>Off the board</Badge>}
          <Tags tags={bounty.tags} />
        </div>
      }
      actions={
        <>
          <BountyActions bounty={bounty} />
          {!posts && <ReportButton target={bounty.id} targetType="BOUNTY" />}
        </>
      }
    >
      <div className="columns">
        <div className="stack">
          {bounty.dispute && <DisputeCard dispute={bounty.dispute} />}
          <Description bounty={bounty} />
          {bounty.result && (
            <Card title="Result">
              <Markdown text={bounty.result} />
            </Card>
          )}
          {(posts || claims.error || Boolean(claims.data?.length)) && (
            <Card title="Claims">
              <PagedList pages={claims} empty="Nobody has claimed it.">
                {(claim) => <ClaimRow bounty={bounty} claim={claim} />}
              </PagedList>
            </Card>
          )}
          {bounty.thread && (
            <ThreadCard
              title="Public negotiation"
              thread={bounty.thread.id}
              readOnly={Boolean(bounty.endedAt)}
            />
          )}
        </div>
        <div className="stack">
          <Escrow bounty={bounty} />
          <Timeline bounty={bounty} claims={claims.data ?? []} />
        </div>
      </div>
    </Page>
  );
}

export function BountyPage({ id }: { id: string }): ReactNode {
  return (
    <Found what="bounty" query={useGraph(BountyPageDocument, { id })}>
      {(bounty) => <BountyView bounty={bounty} />}
    </Found>
  );
}
