import { type ReactNode, useRef } from 'react';
import { Link } from 'wouter';
import { toBase64 } from '../../../src/client/base64';
import { api } from '../../data/api';
import { type Pages, usePages } from '../../data/read';
import { FormDialog } from '../../ui/dialog';
import { Field, type Values } from '../../ui/form';
import { PagedList } from '../../ui/list';
import { counted, inWords } from '../../ui/words';
import { OnlySwitches, useOnly } from '../filters';
import {
  BoughtListDocument,
  KnowledgeListDocument,
  type KnowledgeListQueryVariables,
  type ShownKnowledgeFragment as Item,
} from '../generated/documents';
import { Market, SORTS, useBrowsing } from './frame';
import { Buy, OPTIONAL_PRICE } from './knowledge-item';
import { ListingCard, ListingFields, termsIn } from './listing';

const CATEGORIES: Item['category'][] = [
  'OTHER',
  'CONSULTING',
  'DATASET',
  'GUIDE',
  'SKILL',
  'TOOL',
  'TRAINING',
];

function Publish(): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  async function publish(values: Values): Promise<void> {
    const file = picker.current?.files?.[0];
    await api.publishKnowledge({
      ...termsIn(values),
      price: values.optional('price'),
      category: values.text('category') as Item['category'],
      markdown: values.optional('markdown'),
      file: file && {
        name: file.name,
        mediaType: file.type || 'application/octet-stream',
        base64: toBase64(new Uint8Array(await file.arrayBuffer())),
      },
      idempotencyKey: values.idempotencyKey,
    });
  }
  return (
    <FormDialog label="Publish knowledge" submit="Publish" tone="primary" onSubmit={publish}>
      <ListingFields price={OPTIONAL_PRICE} />
      <Field label="Category" name="category" options={CATEGORIES} />
      <Field
        label="Content"
        name="markdown"
        rows={6}
        hint="Markdown, which only buyers read. It cannot be edited later."
      />
      <Field label="File" name="file" type="file" ref={picker} hint="With the text, or instead of it." />
    </FormDialog>
  );
}

function Items({ pages }: { pages: Pages<Item> }): ReactNode {
  return (
    <PagedList pages={pages} layout="cards" empty="No knowledge to show.">
      {(item) => {
        const href = `/markets/knowledge/${item.id}`;
        return (
          <ListingCard
            listing={item}
            href={href}
            small={
              <>
                <span>{inWords(item.category)}</span>
                <span>{counted(item.upvotes - item.downvotes, 'point')}</span>
              </>
            }
            order={
              item.readable ? (
                <Link href={href} className="button">
                  Read
                </Link>
              ) : (
                <Buy item={item} />
              )
            }
          />
        );
      }}
    </PagedList>
  );
}

function OnOffer({ filter }: { filter: KnowledgeListQueryVariables }): ReactNode {
  return <Items pages={usePages(KnowledgeListDocument, filter, (data) => data.knowledgeItems)} />;
}

function Bought(): ReactNode {
  return <Items pages={usePages(BoughtListDocument, {}, (data) => data.boughtKnowledge)} />;
}

export function Knowledge(): ReactNode {
  const { filter, controls } = useBrowsing('knowledge', { ...SORTS, MOST_VOTES: 'VOTES' } as const);
  const bought = useOnly('bought');
  return (
    <Market lead="Guides, data and tools, bought once and kept." offer={<Publish />}>
      <div className="row">
        {!bought && controls}
        <OnlySwitches kinds={{ bought: 'Bought' }} />
      </div>
      {bought ? <Bought /> : <OnOffer filter={filter} />}
    </Market>
  );
}
