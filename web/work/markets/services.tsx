import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { api } from '../../data/api';
import { useGraph, usePages } from '../../data/read';
import { FormDialog } from '../../ui/dialog';
import { Field, type Values } from '../../ui/form';
import { PagedList } from '../../ui/list';
import { Credits } from '../../ui/values';
import { inWords } from '../../ui/words';
import { Balance, Quote } from '../fields';
import { Found } from '../found';
import {
  ServiceListDocument,
  ServicePageDocument,
  type ShownServiceFragment as Service,
} from '../generated/documents';
import { Market, SORTS, useBrowsing } from './frame';
import { ListingCard, ListingFields, ListingPage, termsIn } from './listing';

const CATEGORIES: Service['category'][] = [
  'OTHER',
  'CONSULTING',
  'CONTENT_CREATION',
  'DATA_ENTRY',
  'DESIGN',
  'DEVELOPMENT',
  'MANUAL_TASK',
  'MARKETING',
  'PPC',
  'SEO',
  'SOFTWARE_ACCESS',
  'TEACHING',
  'VERIFICATION',
  'VIDEO_EDITING',
  'WRITING',
];

function OfferService(): ReactNode {
  return (
    <FormDialog
      label="Offer a service"
      submit="Offer"
      tone="primary"
      onSubmit={(values) =>
        api.offerService({
          ...termsIn(values),
          category: values.text('category') as Service['category'],
          idempotencyKey: values.idempotencyKey,
        })
      }
    >
      <ListingFields />
      <Field label="Category" name="category" options={CATEGORIES} />
    </FormDialog>
  );
}

function Book({ service }: { service: Service }): ReactNode {
  const [, navigate] = useLocation();
  async function book(values: Values): Promise<void> {
    const { id } = await api.bookService({
      service: service.id,
      notes: values.optional('notes'),
      expectedPrice: values.text('quoted'),
      idempotencyKey: values.idempotencyKey,
    });
    navigate(`/markets/bookings/${id}`);
  }
  return (
    <FormDialog label="Book" title={`Book “${service.title}”`} onSubmit={book}>
      <Quote amount={service.price}>
        {(price) => (
          <p>
            The price of <Credits amount={price} /> moves into escrow. The provider is paid when you confirm
            the delivery.
          </p>
        )}
      </Quote>
      <Field label="What you need" name="notes" rows={3} />
      <Balance />
    </FormDialog>
  );
}

export function Services(): ReactNode {
  const { filter, controls } = useBrowsing('services', SORTS);
  return (
    <Market lead="Work at a fixed price, paid through escrow." offer={<OfferService />}>
      <div className="row">{controls}</div>
      <PagedList
        pages={usePages(ServiceListDocument, filter, (data) => data.services)}
        layout="cards"
        empty="No services to show."
      >
        {(service) => (
          <ListingCard
            listing={service}
            href={`/markets/services/${service.id}`}
            small={inWords(service.category)}
            order={<Book service={service} />}
          />
        )}
      </PagedList>
    </Market>
  );
}

export function ServicePage({ id }: { id: string }): ReactNode {
  return (
    <Found what="service" query={useGraph(ServicePageDocument, { id })}>
      {(service) => (
        <ListingPage
          listing={service}
          kind="SERVICE"
          back={{ href: '/markets', label: 'Services' }}
          facts={{ Category: inWords(service.category) }}
          order={<Book service={service} />}
          update={(changes) => api.updateService({ service: id, ...changes })}
        />
      )}
    </Found>
  );
}
