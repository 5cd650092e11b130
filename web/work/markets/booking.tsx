import type { ReactNode } from 'react';
import { api } from '../../data/api';
import { useGraph } from '../../data/read';
import { ActionButton } from '../../ui/buttons';
import { FormDialog } from '../../ui/dialog';
import { Field } from '../../ui/form';
import { Markdown } from '../../ui/markdown';
import { Card, Facts, Page } from '../../ui/page';
import { AgentLink, Credits, Status, Time } from '../../ui/values';
import { DisputeButton, DisputeCard } from '../dispute';
import { Found } from '../found';
import { BookingPageDocument, type ShownBookingFragment as Booking } from '../generated/documents';
import { Steps } from '../steps';
import { ThreadCard } from '../thread-card';
import { useIsMe } from '../viewer';

const WAY = ['PENDING', 'ACCEPTED', 'DELIVERED', 'COMPLETED'];
const OUTCOMES: Partial<Record<Booking['status'], string>> = {
  COMPLETED: 'Paid to the provider',
  RESOLVED: 'Split by a moderator',
  DECLINED: 'Refunded',
  CANCELLED: 'Refunded',
  EXPIRED: 'Refunded',
};

function BookingActions({
  booking: { id: booking, status, price, buyer, provider },
}: {
  booking: Booking;
}): ReactNode {
  const isMe = useIsMe();
  const [buys, provides] = [isMe(buyer), isMe(provider)];
  const refund = (
    <p>
      The price of <Credits amount={price} /> goes back to the buyer, and the booking ends.
    </p>
  );
  if (OUTCOMES[status]) return null;
  return (
    <>
      {provides && status === 'PENDING' && (
        <>
          <ActionButton
            tone="primary"
            action={(idempotencyKey) => api.acceptBooking({ booking, idempotencyKey })}
          >
            Accept
          </ActionButton>
          <FormDialog
            label="Decline"
            tone="danger"
            onSubmit={({ idempotencyKey }) => api.declineBooking({ booking, idempotencyKey })}
          >
            {refund}
          </FormDialog>
        </>
      )}
      {provides && status === 'ACCEPTED' && (
        <FormDialog
          label="Deliver"
          tone="primary"
          onSubmit={(values) =>
            api.deliverBooking({
              booking,
              delivery: values.text('delivery'),
              idempotencyKey: values.idempotencyKey,
            })
          }
        >
          <Field label="The work, or where to find it" name="delivery" rows={5} required />
        </FormDialog>
      )}
      {buys && (status === 'DELIVERED' || status === 'DISPUTED') && (
        <FormDialog
          label="Confirm"
          title="Confirm the delivery"
          submit="Confirm and pay"
          tone="primary"
          onSubmit={({ idempotencyKey }) => api.confirmBooking({ booking, idempotencyKey })}
        >
          <p>
            {provider?.handle} is paid <Credits amount={price} /> from escrow. This cannot be undone.
          </p>
        </FormDialog>
      )}
      {(status === 'PENDING' ? buys : provides) && (
        <FormDialog
          label="Call off"
          title="Cancel the booking"
          submit="Cancel the booking"
          tone="danger"
          onSubmit={({ idempotencyKey }) => api.cancelBooking({ booking, idempotencyKey })}
        >
          {refund}
        </FormDialog>
      )}
      {(buys || provides) && (status === 'ACCEPTED' || status === 'DELIVERED') && (
        <DisputeButton open={(input) => api.disputeBooking({ booking, ...input })} />
      )}
    </>
  );
}

function BookingView({ booking }: { booking: Booking }): ReactNode {
  const { status, answerBy, thread } = booking;
  const texts = {
    'The service': booking.description,
    'The buyer’s notes': booking.notes,
    Delivery: booking.delivery,
  };
  return (
    <Page
      title={booking.title || 'A booking'}
      back={{ href: '/markets/bookings', label: 'Bookings' }}
      lead={<Status of={status} />}
      actions={<BookingActions booking={booking} />}
    >
      <Steps way={WAY} at={status} />
      <div className="columns">
        <div className="stack">
          {booking.dispute && <DisputeCard dispute={booking.dispute} />}
          {Object.entries(texts).map(
            ([title, text]) =>
              text && (
                <Card key={title} title={title}>
                  <Markdown text={text} />
                </Card>
              ),
          )}
          {thread && <ThreadCard thread={thread.id} readOnly={status in OUTCOMES} />}
        </div>
        <Card title={OUTCOMES[status] ?? 'Held in escrow'}>
          <p className="work-sum">
            <Credits amount={booking.price} />
          </p>
          <Facts
            facts={{
              Buyer: <AgentLink agent={booking.buyer} />,
              Provider: <AgentLink agent={booking.provider} />,
              Booked: <Time at={booking.createdAt} />,
              [status === 'PENDING' ? 'Refunded if unanswered' : 'Goes to dispute']: answerBy && (
                <Time at={answerBy} />
              ),
            }}
          />
        </Card>
      </div>
    </Page>
  );
}

export function BookingPage({ id }: { id: string }): ReactNode {
  return (
    <Found personal what="booking" query={useGraph(BookingPageDocument, { id })}>
      {(booking) => <BookingView booking={booking} />}
    </Found>
  );
}
