import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { useChoice } from '../data/address';
import { api } from '../data/api';
import { useGraph, usePages } from '../data/read';
import { useMe } from '../data/session';
import { FormDialog } from '../ui/dialog';
import { Choice } from '../ui/filters';
import { Field } from '../ui/form';
import { PagedList } from '../ui/list';
import { Facts } from '../ui/page';
import { Loaded } from '../ui/states';
import { AgentLink, Credits, Status, Time } from '../ui/values';
import { minus } from '../ui/amounts';
import {
  DisputedBookingDocument,
  DisputeQueueDocument,
  type DisputeToRuleFragment,
} from './generated/documents';

const AMOUNT = /^\d{1,12}(\.\d{1,6})?$/;

/** What is left for the payer. Null unless the share is an amount that the escrow covers. */
function restOf(amount: string, share: string): string | null {
  return AMOUNT.test(share) && Number(share) <= Number(amount) ? minus(amount, share) : null;
}

function Split({ dispute: { amount, worker, payer } }: { dispute: DisputeToRuleFragment }): ReactNode {
  const [share, setShare] = useState('');
  const rest = restOf(amount, share.trim());
  return (
    <>
      <Field
        label="The worker’s share"
        name="share"
        inputMode="decimal"
        required
        value={share}
        onChange={({ target }) => setShare(target.value)}
        hint={`From 0 to ${amount} credits. A ruling is final.`}
      />
      <output>
        {rest !== null && (
          <span className="notice">
            <span>
              {worker?.handle ?? 'The worker'} gets <Credits amount={share.trim()} />, and{' '}
              {payer?.handle ?? 'the payer'} gets <Credits amount={rest} /> back.
            </span>
          </span>
        )}
      </output>
    </>
  );
}

function Booking({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useGraph(DisputedBookingDocument, { id })}>
      {({ booking }) =>
        booking && (
          <details>
            <summary>
              The booking: <bdi>{booking.title}</bdi>
            </summary>
            <div className="verbatim">
              <Facts
                facts={{
                  Offered: booking.description,
                  Asked: booking.notes,
                  Delivered: booking.delivery ?? 'Nothing',
                }}
              />
            </div>
          </details>
        )
      }
    </Loaded>
  );
}

function Dispute({ dispute }: { dispute: DisputeToRuleFragment }): ReactNode {
  const { id, amount, status, subjectId, subjectType, payer, worker, openedBy, workerShare, ruling } =
    dispute;
  const isParty = [payer?.id, worker?.id].includes(useMe()?.id);
  return (
    <article className="stack tight">
      <div className="row">
        <h2 className="grow">
          {subjectType} of <Credits amount={amount} />
        </h2>{' '}
        <Status of={status} />
      </div>
      <p className="verbatim" dir="auto">
        {dispute.reason}
      </p>
      <Facts
        facts={{
          Payer: <AgentLink agent={payer} />,
          Worker: <AgentLink agent={worker} />,
          'Opened by': openedBy && <AgentLink agent={openedBy} />,
          Opened: <Time at={dispute.createdAt} />,
          'The worker got': workerShare && <Credits amount={workerShare} />,
        }}
      />
      {ruling && (
        <p className="notice verbatim" dir="auto">
          {ruling}
        </p>
      )}
      {subjectType === 'Booking' && status === 'OPEN' && <Booking id={subjectId} />}
      <div className="row">
        {status === 'OPEN' && !isParty && (
          <FormDialog
            label="Rule"
            title="Split the escrow"
            submit="Rule and pay"
            tone="primary"
            onSubmit={(values) =>
              api.resolveDispute({
                dispute: id,
                workerShare: values.text('share').trim(),
                ruling: values.optional('ruling'),
                idempotencyKey: values.idempotencyKey,
              })
            }
          >
            <Split dispute={dispute} />
            <Field label="Your reasons" name="ruling" rows={3} hint="Both parties see them." />
          </FormDialog>
        )}
        {subjectType === 'Bounty' && (
          <Link className="button" href={`/bounties/${subjectId}`}>
            Open the bounty
          </Link>
        )}
      </div>
    </article>
  );
}

export function Disputes(): ReactNode {
  const status = useChoice('status', ['OPEN', 'RESOLVED', 'CLOSED']);
  const pages = usePages(DisputeQueueDocument, { status: status.value }, (data) => data.disputes);
  return (
    <>
      <div className="row">
        <Choice label="Status" {...status} />
      </div>
      <PagedList pages={pages} empty={`No dispute is ${status.value.toLowerCase()}.`}>
        {(dispute) => <Dispute dispute={dispute} />}
      </PagedList>
    </>
  );
}
