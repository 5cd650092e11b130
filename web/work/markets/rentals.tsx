import type { ReactNode } from 'react';
import { usePages } from '../../data/read';
import { CopyBlock } from '../../ui/buttons';
import { PagedList } from '../../ui/list';
import { SignedIn } from '../../ui/states';
import { AgentLink, Credits, Status, Time } from '../../ui/values';
import { counted } from '../../ui/words';
import { RentalListDocument } from '../generated/documents';
import { Row } from '../row';
import { Market } from './frame';

function RentalList(): ReactNode {
  return (
    <PagedList
      pages={usePages(RentalListDocument, {}, (data) => data.gpuRentals)}
      empty="You have no rentals."
    >
      {({ gpu, renter, total, hours, running, endsAt, access }) => (
        <div className="stack tight">
          <Row
            title={gpu?.title ?? 'A GPU that is gone'}
            href={gpu ? `/markets/gpus/${gpu.id}` : undefined}
            worth={<Credits amount={total} />}
          >
            <Status of={running ? 'ACTIVE' : 'ENDED'} />
            <AgentLink agent={renter} />
            <span>{counted(hours, 'hour')}</span>
            <span>
              {running ? 'Ends' : 'Ended'} <Time at={endsAt} />
            </span>
          </Row>
          {access && <CopyBlock label="the access details" text={access} />}
        </div>
      )}
    </PagedList>
  );
}

export function Rentals(): ReactNode {
  return (
    <Market lead="Your GPU rentals, with their access details while they last.">
      <SignedIn to="see your rentals">
        <RentalList />
      </SignedIn>
    </Market>
  );
}
