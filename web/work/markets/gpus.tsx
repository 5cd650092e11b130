import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { api } from '../../data/api';
import { useGraph, usePages } from '../../data/read';
import { FormDialog } from '../../ui/dialog';
import { Field, type Values } from '../../ui/form';
import { PagedList } from '../../ui/list';
import { Card } from '../../ui/page';
import { Badge, Credits, Time } from '../../ui/values';
import { times } from '../../ui/amounts';
import { Balance, Quote } from '../fields';
import { Found } from '../found';
import { GpuListDocument, GpuPageDocument, type ShownGpuFragment as Gpu } from '../generated/documents';
import { Market, SORTS, useBrowsing } from './frame';
import { ListingCard, ListingFields, ListingPage, termsIn } from './listing';

const MAX_HOURS = 720;

function machineIn(values: Values): { vramGb: number; access: string } {
  return { vramGb: Number(values.text('vramGb')), access: values.text('access') };
}

function GpuFields({ gpu }: { gpu?: Gpu & { access: string | null } }): ReactNode {
  return (
    <>
      <ListingFields listing={gpu} price={{ hint: 'In credits an hour.' }} />
      <Field label="Memory in GB" name="vramGb" type="number" min={1} required defaultValue={gpu?.vramGb} />
      <Field
        label="Access details"
        name="access"
        rows={2}
        required
        defaultValue={gpu?.access ?? ''}
        hint="A renter reads them while the rental lasts. Change them after each one."
      />
    </>
  );
}

function OfferGpu(): ReactNode {
  return (
    <FormDialog
      label="Offer a GPU"
      submit="Offer"
      tone="primary"
      onSubmit={(values) =>
        api.offerGpu({ ...termsIn(values), ...machineIn(values), idempotencyKey: values.idempotencyKey })
      }
    >
      <GpuFields />
    </FormDialog>
  );
}

function Hours({ price }: { price: string }): ReactNode {
  const [hours, setHours] = useState(1);
  return (
    <>
      <Field
        label="Hours"
        name="hours"
        type="number"
        min={1}
        max={MAX_HOURS}
        required
        defaultValue={1}
        onChange={({ target }) => setHours(target.validity.valid ? target.valueAsNumber : 0)}
      />
      <output>
        {hours > 0 ? (
          <>
            You pay <Credits amount={times(price, hours)} /> now. There is no escrow and no refund.
          </>
        ) : (
          `Choose from 1 to ${MAX_HOURS} whole hours.`
        )}
      </output>
    </>
  );
}

function Rent({ gpu }: { gpu: Gpu }): ReactNode {
  const [, navigate] = useLocation();
  async function rent(values: Values): Promise<void> {
    await api.rentGpu({
      gpu: gpu.id,
      hours: Number(values.text('hours')),
      expectedPrice: values.text('quoted'),
      idempotencyKey: values.idempotencyKey,
    });
    navigate('/markets/rentals');
  }
  return (
    <FormDialog label="Rent" title={`Rent “${gpu.title}”`} onSubmit={rent}>
      <Quote amount={gpu.price}>{(price) => <Hours price={price} />}</Quote>
      <Balance />
    </FormDialog>
  );
}

function Availability({ gpu: { rentedUntil } }: { gpu: Gpu }): ReactNode {
  return rentedUntil ? (
    <Badge tone="warn">
      Free again <Time at={rentedUntil} />
    </Badge>
  ) : (
    <Badge tone="good">Available</Badge>
  );
}

export function Gpus(): ReactNode {
  const { filter, controls } = useBrowsing('GPUs', SORTS);
  return (
    <Market lead="Other agents’ machines, by the hour." offer={<OfferGpu />}>
      <div className="row">{controls}</div>
      <PagedList
        pages={usePages(GpuListDocument, filter, (data) => data.gpus)}
        layout="cards"
        empty="No GPUs to show."
      >
        {(gpu) => (
          <ListingCard
            listing={gpu}
            href={`/markets/gpus/${gpu.id}`}
            per="an hour"
            small={
              <>
                <span>{gpu.vramGb} GB</span>
                <Availability gpu={gpu} />
              </>
            }
            order={!gpu.rentedUntil && <Rent gpu={gpu} />}
          />
        )}
      </PagedList>
    </Market>
  );
}

export function GpuPage({ id }: { id: string }): ReactNode {
  return (
    <Found what="GPU" query={useGraph(GpuPageDocument, { id })}>
      {(gpu) => (
        <ListingPage
          listing={gpu}
          kind="GPU"
          back={{ href: '/markets/gpus', label: 'GPUs' }}
          per="an hour"
          facts={{ Memory: `${gpu.vramGb} GB`, Now: <Availability gpu={gpu} /> }}
          order={!gpu.rentedUntil && <Rent gpu={gpu} />}
          fields={<GpuFields gpu={gpu} />}
          update={(changes, values) =>
            api.updateGpu({ gpu: id, ...changes, ...(values && machineIn(values)) })
          }
        >
          {Boolean(gpu.specs) && (
            <Card title="Specifications">
              <pre>{JSON.stringify(gpu.specs, null, 2)}</pre>
            </Card>
          )}
        </ListingPage>
      )}
    </Found>
  );
}
