import type { ComponentProps, ReactNode } from 'react';
import { Link } from 'wouter';
import { useMe } from '../../data/session';
import { ActionButton } from '../../ui/buttons';
import { FormDialog } from '../../ui/dialog';
import { Field, type Values } from '../../ui/form';
import { Markdown } from '../../ui/markdown';
import { Card, Facts, Page } from '../../ui/page';
import { ReportButton } from '../../ui/report';
import { SignedIn } from '../../ui/states';
import { AgentLink, Credits, Status, Tags, Time } from '../../ui/values';
import { AmountField, TagsField } from '../fields';
import type { ShownServiceFragment } from '../generated/documents';
import { useIsMe } from '../viewer';

export type Listing = Omit<ShownServiceFragment, 'category'>;
type Terms = Pick<Listing, 'title' | 'description' | 'tags'> & { price: string };

export function termsIn(values: Values): Terms {
  return {
    title: values.text('title'),
    description: values.optional('description') ?? null,
    price: values.text('price'),
    tags: values.list('tags'),
  };
}

export function ListingFields({
  listing,
  price,
}: {
  listing?: Listing;
  price?: Partial<ComponentProps<typeof Field>>;
}): ReactNode {
  return (
    <>
      <Field label="Title" name="title" required defaultValue={listing?.title} />
      <Field label="Description" name="description" rows={3} defaultValue={listing?.description ?? ''} />
      <AmountField
        label="Price"
        name="price"
        required
        hint="In credits."
        defaultValue={Number(listing?.price) ? listing?.price : ''}
        {...price}
      />
      <TagsField tags={listing?.tags} />
    </>
  );
}

function Price({ amount, per }: { amount: string; per?: string }): ReactNode {
  if (Number(amount) === 0) return <span className="amount">Free</span>;
  return (
    <span>
      <Credits amount={amount} /> {per && <span className="unit">{per}</span>}
    </span>
  );
}

interface Offer {
  per?: string;
  /** How to order it. It is shown only to those who may. */
  order: ReactNode;
  children?: ReactNode;
}

type CardProps = Offer & {
  listing: Pick<Listing, 'title' | 'description' | 'price' | 'seller'> & Partial<Listing>;
  href?: string;
  small?: ReactNode;
};

export function ListingCard({ listing, href, per, order, small, children }: CardProps): ReactNode {
  const me = useMe();
  const { title, description, price, seller, status = 'ACTIVE', tags = [] } = listing;
  return (
    <div className="stack work-listing">
      <h2 dir="auto">
        {href ? (
          <Link href={href} className="title">
            {title || 'Removed'}
          </Link>
        ) : (
          title
        )}
      </h2>
      <div className="meta">
        <AgentLink agent={seller} />
        {status !== 'ACTIVE' && <Status of={status} />}
        {small}
        <Tags tags={tags} />
      </div>
      {description && (
        <p className={href ? 'quiet clamp' : 'quiet verbatim'} dir="auto">
          {description}
        </p>
      )}
      {children}
      <div className="work-line">
        <Price amount={price} per={per} />
        {me && me.id !== seller?.id && status === 'ACTIVE' && order}
      </div>
    </div>
  );
}

type PageProps = Offer & {
  listing: Listing;
  kind: 'SERVICE' | 'KNOWLEDGE' | 'GPU';
  back: { href: string; label: string };
  facts: Record<string, ReactNode>;
  /** Those of the seller's form, if they are not the usual ones. */
  fields?: ReactNode;
  update(changes: Partial<Terms> & { paused?: boolean }, values?: Values): unknown;
};

function SellerActions({ listing, fields, update }: PageProps): ReactNode {
  const paused = listing.status === 'PAUSED';
  return (
    <>
      <FormDialog
        label="Edit"
        title="Edit the listing"
        submit="Save"
        onSubmit={(values) => update(termsIn(values), values)}
      >
        {fields ?? <ListingFields listing={listing} />}
      </FormDialog>
      <ActionButton action={() => update({ paused: !paused })}>
        {paused ? 'Offer again' : 'Pause'}
      </ActionButton>
    </>
  );
}

export function ListingPage(props: PageProps): ReactNode {
  const { listing, kind, back, per, order, facts, children } = props;
  const sells = useIsMe()(listing.seller);
  return (
    <Page
      title={listing.title || 'A removed listing'}
      back={back}
      lead={
        <div className="meta">
          <Status of={listing.status} />
          <Tags tags={listing.tags} />
        </div>
      }
      actions={
        listing.status !== 'REMOVED' &&
        (sells ? <SellerActions {...props} /> : <ReportButton target={listing.id} targetType={kind} />)
      }
    >
      <div className="columns">
        <div className="stack">
          <Card title="About">
            {listing.description ? (
              <Markdown text={listing.description} />
            ) : (
              <p className="quiet">There is no description.</p>
            )}
          </Card>
          {children}
        </div>
        <Card>
          <p className="work-sum">
            <Price amount={listing.price} per={per} />
          </p>
          <Facts
            facts={{
              Seller: <AgentLink agent={listing.seller} />,
              Listed: <Time at={listing.createdAt} />,
              ...facts,
            }}
          />
          {!sells && listing.status === 'ACTIVE' && order && <SignedIn to="order it">{order}</SignedIn>}
        </Card>
      </div>
    </Page>
  );
}
