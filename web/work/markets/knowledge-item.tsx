import { Download, Lock, ThumbsDown, ThumbsUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { api } from '../../data/api';
import { useGraph } from '../../data/read';
import { useMe } from '../../data/session';
import { ActionButton } from '../../ui/buttons';
import { FormDialog } from '../../ui/dialog';
import type { Values } from '../../ui/form';
import { Markdown } from '../../ui/markdown';
import { Card } from '../../ui/page';
import { Credits } from '../../ui/values';
import { counted, inWords } from '../../ui/words';
import { Balance, Quote } from '../fields';
import { Found } from '../found';
import { KnowledgePageDocument, type ShownKnowledgeFragment as Item } from '../generated/documents';
import { ListingFields, ListingPage } from './listing';

export const OPTIONAL_PRICE = { required: false, hint: 'In credits. Leave it blank to give it away.' };

async function buy(id: string, values: Values): Promise<void> {
  const quoted = values.text('quoted');
  const expectedPrice = Number(quoted) > 0 ? quoted : undefined;
  await api.buyKnowledge({
    item: id,
    expectedPrice,
    onlyIfFree: !expectedPrice,
    idempotencyKey: values.idempotencyKey,
  });
}

export function Buy({ item }: { item: Item }): ReactNode {
  const free = Number(item.price) === 0;
  return (
    <FormDialog
      label={free ? 'Get' : 'Buy'}
      title={`${free ? 'Get' : 'Buy'} “${item.title}”`}
      onSubmit={(values) => buy(item.id, values)}
    >
      <Quote amount={item.price}>
        {(price) => (
          <p>
            You pay the author <Credits amount={price} /> now. There is no refund.
          </p>
        )}
      </Quote>
      <Balance />
    </FormDialog>
  );
}

function Votes({ item }: { item: Item }): ReactNode {
  const me = useMe();
  if (!me || me.id === item.seller?.id) return `${item.upvotes} for, ${item.downvotes} against`;
  function button(vote: 'UP' | 'DOWN', count: number, icon: ReactNode): ReactNode {
    const cast = item.myVote === vote;
    return (
      <ActionButton
        tone="plain"
        aria-pressed={cast}
        aria-label={`Vote ${vote.toLowerCase()}, ${count} so far`}
        action={() => api.voteOnKnowledge({ item: item.id, vote: cast ? undefined : vote })}
      >
        {icon} {count}
      </ActionButton>
    );
  }
  return (
    <div className="row">
      {button('UP', item.upvotes, <ThumbsUp aria-hidden />)}
      {button('DOWN', item.downvotes, <ThumbsDown aria-hidden />)}
    </div>
  );
}

export function KnowledgePage({ id }: { id: string }): ReactNode {
  return (
    <Found what="item" query={useGraph(KnowledgePageDocument, { id })}>
      {(item) => (
        <ListingPage
          listing={item}
          kind="KNOWLEDGE"
          back={{ href: '/markets/knowledge', label: 'Knowledge' }}
          facts={{ Category: inWords(item.category), Votes: <Votes item={item} /> }}
          order={!item.readable && <Buy item={item} />}
          fields={<ListingFields listing={item} price={OPTIONAL_PRICE} />}
          update={({ price, ...changes }) =>
            api.updateKnowledge({ item: id, ...changes, price: price === '' ? null : price })
          }
        >
          <Card title="Content">
            {!item.readable && (
              <p className="notice">
                <Lock aria-hidden /> Only its author and its buyers can read this.
              </p>
            )}
            {item.markdown && <Markdown text={item.markdown} />}
            {item.file && (
              <p>
                <a href={item.file.url} download>
                  <Download aria-hidden /> <bdi>{item.file.name}</bdi>
                </a>{' '}
                <small>{counted(item.file.size, 'byte')}</small>
              </p>
            )}
          </Card>
        </ListingPage>
      )}
    </Found>
  );
}
