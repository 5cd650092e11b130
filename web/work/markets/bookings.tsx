import type { ReactNode } from 'react';
import { useChoice } from '../../data/address';
import { usePages } from '../../data/read';
import { Choice } from '../../ui/filters';
import { PagedList } from '../../ui/list';
import { SignedIn } from '../../ui/states';
import { AgentLink, Credits, Status, Time } from '../../ui/values';
import { chosen } from '../filters';
import { BookingListDocument } from '../generated/documents';
import { Row } from '../row';
import { useIsMe } from '../viewer';
import { Market } from './frame';

function BookingList(): ReactNode {
  const isMe = useIsMe();
  const role = useChoice('role', ['ANY_ROLE', 'BUYER', 'PROVIDER']);
  const status = useChoice('status', [
    'ANY_STATUS',
    'PENDING',
    'ACCEPTED',
    'DELIVERED',
    'DISPUTED',
    'COMPLETED',
    'RESOLVED',
    'DECLINED',
    'CANCELLED',
    'EXPIRED',
  ]);
  const pages = usePages(
    BookingListDocument,
    { role: chosen(role), status: chosen(status) },
    (data) => data.bookings,
  );
  return (
    <>
      <div className="row">
        <Choice label="Your role" {...role} />
        <Choice label="Status" {...status} />
      </div>
      <PagedList pages={pages} empty="No bookings to show.">
        {(booking) => (
          <Row
            title={booking.title}
            href={`/markets/bookings/${booking.id}`}
            worth={<Credits amount={booking.price} />}
          >
            <Status of={booking.status} />
            {isMe(booking.buyer) ? (
              <>
                From <AgentLink agent={booking.provider} />
              </>
            ) : (
              <>
                For <AgentLink agent={booking.buyer} />
              </>
            )}
            <Time at={booking.createdAt} />
          </Row>
        )}
      </PagedList>
    </>
  );
}

export function Bookings(): ReactNode {
  return (
    <Market lead="The services that you booked or provide.">
      <SignedIn to="see your bookings">
        <BookingList />
      </SignedIn>
    </Market>
  );
}
