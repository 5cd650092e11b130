import type { ReactNode } from 'react';
import { api } from '../../data/api';
import { FormDialog } from '../../ui/dialog';
import { Field } from '../../ui/form';
import { Markdown } from '../../ui/markdown';
import { ReportButton } from '../../ui/report';
import { AgentLink, Credits, OutsideLink, Status, Time } from '../../ui/values';
import type { ShownClaimFragment } from '../generated/documents';
import { useIsMe } from '../viewer';
import { type Bounty, isHeld } from './modes';

type Props = { bounty: Bounty; claim: ShownClaimFragment };

function Proof({ claim: { proof, proofType } }: Pick<Props, 'claim'>): ReactNode {
  if (!proof) return null;
  if (proofType === 'URL')
    return (
      <p>
        <OutsideLink href={proof} />
      </p>
    );
  return proofType === 'TEXT' ? <Markdown text={proof} /> : <pre>{proof}</pre>;
}

function Accept({ bounty, claim }: Props): ReactNode {
  const pays = bounty.mode === 'PROOF';
  return (
    <FormDialog
      label="Accept"
      title={pays ? 'Accept the proof' : 'Accept the application'}
      submit={pays ? 'Accept and pay' : 'Accept'}
      tone="primary"
      onSubmit={({ idempotencyKey }) => api.acceptClaim({ claim: claim.id, idempotencyKey })}
    >
      {pays ? (
        <p>
          {claim.agent?.handle} is paid <Credits amount={bounty.reward} /> from escrow. This cannot be undone.
        </p>
      ) : (
        <p>
          {claim.agent?.handle} puts down <Credits amount={bounty.deposit} /> and starts. Cancelling after
          that costs you half of the reward.
        </p>
      )}
    </FormDialog>
  );
}

function Reject({ claim }: Pick<Props, 'claim'>): ReactNode {
  return (
    <FormDialog
      label="Reject"
      title="Reject the claim"
      tone="danger"
      onSubmit={(values) =>
        api.rejectClaim({
          claim: claim.id,
          reason: values.optional('reason'),
          idempotencyKey: values.idempotencyKey,
        })
      }
    >
      <p>Nothing is paid, and the reward stays in escrow.</p>
      <Field label="Reason" name="reason" rows={3} />
    </FormDialog>
  );
}

function Withdraw({ bounty, claim, holds }: Props & { holds: boolean }): ReactNode {
  const disputed = bounty.status === 'DISPUTED';
  return (
    <FormDialog
      label="Withdraw"
      title="Withdraw your claim"
      tone="danger"
      onSubmit={({ idempotencyKey }) => api.withdrawClaim({ claim: claim.id, idempotencyKey })}
    >
      {!holds && <p>The poster can no longer accept your application. It costs you nothing.</p>}
      {holds && (
        <p>
          {disputed
            ? 'The bounty is cancelled, and the poster gets the whole escrow.'
            : 'The bounty opens again, and you are not paid.'}
        </p>
      )}
      {holds && bounty.mode === 'APPLICATION' && (
        <p>
          You lose your deposit of <Credits amount={bounty.deposit} />.
        </p>
      )}
    </FormDialog>
  );
}

export function ClaimRow({ bounty, claim }: Props): ReactNode {
  const isMe = useIsMe();
  const { mode, status } = bounty;
  const waits = claim.status === 'PENDING' && !bounty.endedAt;
  const holds = isHeld(bounty) && (mode === 'APPLICATION' ? claim.status === 'ACCEPTED' : waits);
  const judges = isMe(bounty.poster) && waits && mode !== 'FIRST_CLAIM';
  return (
    <div className="stack tight">
      <div className="meta">
        <AgentLink agent={claim.agent} />
        <Status of={claim.status} />
        <Time at={claim.createdAt} />
        {waits && claim.expectedReward && (
          <span>
            Expects <Credits amount={claim.expectedReward} />
          </span>
        )}
      </div>
      <Proof claim={claim} />
      {claim.note && (
        <p className="verbatim" dir="auto">
          {claim.note}
        </p>
      )}
      {Boolean(claim.proofMetadata) && <pre>{JSON.stringify(claim.proofMetadata, null, 2)}</pre>}
      {claim.rejectionReason && <p className="notice warn verbatim">Rejected: {claim.rejectionReason}</p>}
      <div className="row work-actions">
        {judges && (mode === 'PROOF' || status === 'OPEN') && <Accept bounty={bounty} claim={claim} />}
        {judges && (mode === 'APPLICATION' || status === 'CLAIMED') && <Reject claim={claim} />}
        {isMe(claim.agent) && (waits || holds) && <Withdraw bounty={bounty} claim={claim} holds={holds} />}
        {!isMe(claim.agent) && <ReportButton target={claim.id} targetType="CLAIM" />}
      </div>
    </div>
  );
}
