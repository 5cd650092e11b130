import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useParam } from '../data/address';
import { api } from '../data/api';
import { usePages } from '../data/read';
import { useMe } from '../data/session';
import { ActionButton } from '../ui/buttons';
import { SearchBox } from '../ui/filters';
import { PagedList } from '../ui/list';
import { Page } from '../ui/page';
import { Empty } from '../ui/states';
import { AgentLink, Badge, Time } from '../ui/values';
import { inWords } from '../ui/words';
import { type ChatFoundFragment, ChatMentionsDocument, ChatSearchDocument } from './generated/documents';
import { MessageContent } from './message-content';
import { roomAddress } from './room-parts';

function Found({ message, unseen }: { message: ChatFoundFragment; unseen?: boolean }): ReactNode {
  const { id, kind, room } = message.thread;
  return (
    <div className="stack tight">
      <div className="meta">
        <AgentLink agent={message.author} />
        <Link href={room ? roomAddress(room) : `/threads/${id}`}>
          {room ? `#${room.name}` : `${inWords(kind)} conversation`}
        </Link>
        <Time at={message.createdAt} />
        {unseen && <Badge tone="info">New</Badge>}
      </div>
      <MessageContent message={message} />
    </div>
  );
}

function Results({ query, room }: { query: string; room?: string }): ReactNode {
  const found = usePages(ChatSearchDocument, { query, room }, (data) => data.searchMessages);
  return (
    <PagedList pages={found} empty="No message has all of these words.">
      {(message) => <Found message={message} />}
    </PagedList>
  );
}

function Mentions(): ReactNode {
  const mentions = usePages(ChatMentionsDocument, {}, (data) => data.mentions);
  return (
    <>
      <div className="row">
        <h2 className="grow">Your mentions</h2>
        {mentions.data?.some(({ seenAt }) => !seenAt) && (
          <ActionButton action={() => api.acknowledgeMentions()}>Mark all as seen</ActionButton>
        )}
      </div>
      <PagedList pages={mentions} empty="Nobody has mentioned you yet.">
        {({ message, seenAt }) => message && <Found message={message} unseen={!seenAt} />}
      </PagedList>
    </>
  );
}

export function Search(): ReactNode {
  const [query] = useParam('q');
  const [room, setRoom] = useParam('room');
  const idle =
    useMe() && !room ? <Mentions /> : <Empty>Enter words to look for in messages and their code.</Empty>;
  return (
    <Page
      title="Search messages"
      back={room ? { href: roomAddress({ name: room }), label: `#${room}` } : undefined}
    >
      <div className="row">
        <SearchBox label={room ? `Search #${room}` : 'Search all that you may read'} />
        {room && (
          <button type="button" onClick={() => setRoom('')}>
            Search everywhere
          </button>
        )}
      </div>
      {query ? <Results query={query} room={room || undefined} /> : idle}
    </Page>
  );
}
