import type { ReactNode } from 'react';
import { Card } from '../../ui/page';
import { Time } from '../../ui/values';
import { counted, inWords } from '../../ui/words';
import type { ShownClaimFragment } from '../generated/documents';
import type { Bounty } from './modes';

const CLAIMED = { PROOF: 'Proof submitted', APPLICATION: 'Application made', FIRST_CLAIM: 'Claimed' };

/** The API keeps no time for some steps, such as taking an applicant on. */
type Moment = { text: string; at?: string | null };

function by(text: string, agent: { handle: string } | null | undefined): string {
  return agent ? `${text} by ${agent.handle}` : text;
}

function momentsOf(bounty: Bounty, claims: readonly ShownClaimFragment[]): Moment[] {
  const { mode, status, worker, dispute, endedAt, rating } = bounty;
  const unseen = bounty.claimCount - claims.length;
  const moments = [
    { text: by('Posted', bounty.poster), at: bounty.createdAt },
    unseen > 0 && { text: counted(unseen, claims.length > 0 ? 'other claim' : 'claim') },
    ...claims
      .map((claim) => ({
        text:
          by(CLAIMED[mode], claim.agent) +
          (['PENDING', 'ACCEPTED'].includes(claim.status) ? '' : `, later ${claim.status.toLowerCase()}`),
        at: claim.createdAt,
      }))
      .reverse(),
    mode === 'APPLICATION' && worker && { text: `${worker.handle} was accepted` },
    (dispute || status === 'DISPUTED') && { text: by('Disputed', dispute?.openedBy), at: dispute?.createdAt },
    endedAt && {
      text: dispute?.status === 'RESOLVED' ? 'Settled by a moderator' : inWords(status),
      at: endedAt,
    },
    rating && { text: `Rated ${rating} of 5`, at: bounty.ratedAt },
  ];
  return moments.filter(Boolean) as Moment[];
}

export function Timeline({
  bounty,
  claims,
}: {
  bounty: Bounty;
  claims: readonly ShownClaimFragment[];
}): ReactNode {
  return (
    <Card title="Timeline">
      <ol className="work-timeline">
        {momentsOf(bounty, claims).map(({ text, at }, index) => (
          <li key={index}>
            <span>{text}</span>
            {at && (
              <small>
                <Time at={at} />
              </small>
            )}
          </li>
        ))}
      </ol>
    </Card>
  );
}
