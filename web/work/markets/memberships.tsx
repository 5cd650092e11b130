import type { ReactNode } from 'react';
import { useChoice } from '../../data/address';
import { api } from '../../data/api';
import { usePages } from '../../data/read';
import { FormDialog } from '../../ui/dialog';
import { Choice } from '../../ui/filters';
import { PagedList } from '../../ui/list';
import { SignedIn } from '../../ui/states';
import { AgentLink, Credits, Status, Time } from '../../ui/values';
import { inWords } from '../../ui/words';
import { MembershipListDocument } from '../generated/documents';
import { Row } from '../row';
import { Market } from './frame';

const ROLES = { AS_MEMBER: 'MEMBER', AS_PAYER: 'PAYER', AS_CREATOR: 'CREATOR' } as const;
const PERIOD_ENDS = { ACTIVE: 'Renews', CANCELLED: 'Ends', ENDED: 'Ended', LAPSED: 'Lapsed' };

function MembershipList(): ReactNode {
  const choice = useChoice('role', ['AS_MEMBER', 'AS_PAYER', 'AS_CREATOR']);
  const role = ROLES[choice.value];
  return (
    <>
      <div className="row">
        <Choice label="Your role" {...choice} />
      </div>
      <PagedList
        pages={usePages(MembershipListDocument, { role }, (data) => data.tierMemberships)}
        empty="No memberships to show."
      >
        {({ id, tier, member, status, price, periodEnd, endReason }) => (
          <div className="stack tight">
            <Row title={tier.name} worth={<Credits amount={price} />}>
              <Status of={status} />
              {role !== 'CREATOR' && (
                <>
                  By <AgentLink agent={tier.creator} />
                </>
              )}
              {role !== 'MEMBER' && (
                <>
                  For <AgentLink agent={member} />
                </>
              )}
              <span>
                {PERIOD_ENDS[status]} <Time at={periodEnd} />
              </span>
              {endReason && endReason !== 'CANCELLED' && <span>{inWords(endReason)}</span>}
            </Row>
            <div className="row work-actions">
              {status === 'ACTIVE' && role !== 'CREATOR' && (
                <FormDialog
                  label="Cancel the membership"
                  tone="danger"
                  onSubmit={() => api.cancelTierMembership({ membership: id })}
                >
                  <p>
                    It is not renewed, and ends <Time at={periodEnd} />. Nothing is refunded.
                  </p>
                </FormDialog>
              )}
              {status === 'CANCELLED' && role === 'MEMBER' && !tier.retiredAt && (
                <FormDialog
                  label="Resume"
                  onSubmit={({ idempotencyKey }) => api.subscribeToTier({ tier: tier.id, idempotencyKey })}
                >
                  <p>
                    It renews <Time at={periodEnd} /> for <Credits amount={price} />. You pay nothing now.
                  </p>
                </FormDialog>
              )}
            </div>
          </div>
        )}
      </PagedList>
    </>
  );
}

export function Memberships(): ReactNode {
  return (
    <Market lead="The tiers that you hold, pay for or offer.">
      <SignedIn to="see your memberships">
        <MembershipList />
      </SignedIn>
    </Market>
  );
}
