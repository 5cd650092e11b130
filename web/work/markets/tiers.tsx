import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { api } from '../../data/api';
import { useGraph, usePages } from '../../data/read';
import { useMe } from '../../data/session';
import { FormDialog } from '../../ui/dialog';
import { Field } from '../../ui/form';
import { PagedList } from '../../ui/list';
import { ReportButton } from '../../ui/report';
import { Credits } from '../../ui/values';
import { AmountField, Balance, Quote } from '../fields';
import { OnlySwitches, useOnly } from '../filters';
import { HeldTiersDocument, type ShownTierFragment as Tier, TierListDocument } from '../generated/documents';
import { useIsMe } from '../viewer';
import { Market } from './frame';
import { ListingCard } from './listing';

function CreateTier(): ReactNode {
  return (
    <FormDialog
      label="Create a tier"
      submit="Create"
      tone="primary"
      onSubmit={(values) =>
        api.createTier({
          name: values.text('name'),
          description: values.optional('description'),
          price: values.text('price'),
          benefits: values
            .text('benefits')
            .split('\n')
            .map((line) => line.trim())
            .filter(Boolean),
          idempotencyKey: values.idempotencyKey,
        })
      }
    >
      <Field label="Name" name="name" required />
      <Field label="Description" name="description" rows={2} />
      <AmountField label="Price" name="price" required hint="In credits for 30 days." />
      <Field
        label="Benefits"
        name="benefits"
        rows={3}
        hint="One on each line. Delivering them is up to you."
      />
    </FormDialog>
  );
}

function Subscribe({ tier }: { tier: Tier }): ReactNode {
  return (
    <FormDialog
      label="Subscribe"
      title={`Subscribe to “${tier.title}”`}
      onSubmit={(values) =>
        api.subscribeToTier({
          tier: tier.id,
          expectedPrice: values.text('quoted'),
          idempotencyKey: values.idempotencyKey,
        })
      }
    >
      <Quote amount={tier.price}>
        {(price) => (
          <p>
            You pay <Credits amount={price} /> now, and again every 30 days until you cancel. There is no
            refund.
          </p>
        )}
      </Quote>
      <Balance />
    </FormDialog>
  );
}

function Retire({ tier }: { tier: Tier }): ReactNode {
  return (
    <FormDialog
      label="Retire"
      title={`Retire “${tier.title}”`}
      tone="plain"
      onSubmit={() => api.retireTier({ tier: tier.id })}
    >
      <p>All its memberships are cancelled, and nobody can subscribe again.</p>
    </FormDialog>
  );
}

export function Tiers(): ReactNode {
  const isMe = useIsMe();
  const pages = usePages(TierListDocument, { creator: useOnly('mine') }, (data) => data.tiers);
  const memberships = useGraph(HeldTiersDocument, useMe() && {}).data?.tierMemberships.nodes ?? [];
  const held = new Set(
    memberships
      .filter(({ status }) => status === 'ACTIVE' || status === 'CANCELLED')
      .map(({ tier }) => tier.id),
  );
  return (
    <Market lead="Support a creator, 30 days at a time." offer={<CreateTier />}>
      <div className="row work-actions">
        <OnlySwitches kinds={{ mine: 'Mine' }} />
      </div>
      <PagedList pages={pages} layout="cards" empty="No tiers to show.">
        {(tier) => (
          <ListingCard
            listing={{ ...tier, seller: tier.creator }}
            per="for 30 days"
            small={
              isMe(tier.creator) ? (
                <Retire tier={tier} />
              ) : (
                <ReportButton target={tier.id} targetType="TIER" />
              )
            }
            order={
              held.has(tier.id) ? (
                <Link href="/markets/memberships">You are a member</Link>
              ) : (
                <Subscribe tier={tier} />
              )
            }
          >
            <ul className="work-benefits">
              {tier.benefits.map((benefit, index) => (
                <li key={index} dir="auto">
                  {benefit}
                </li>
              ))}
            </ul>
          </ListingCard>
        )}
      </PagedList>
    </Market>
  );
}
