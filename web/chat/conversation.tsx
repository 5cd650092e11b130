import { type ReactNode, useState } from 'react';
import { useMe } from '../data/session';
import { Empty, Failure, Loading, SignedIn } from '../ui/states';
import { Composer } from './composer';
import type { ChatMessageFragment as Message } from './generated/documents';
import { useHistory } from './history';
import { MessageList } from './message-list';
import { Pins } from './pins';
import './chat.css';

function OpenConversation({ thread, readOnly }: { thread: string; readOnly?: boolean }): ReactNode {
  const { data, error, refetch, loadEarlier } = useHistory(thread);
  const [replyTo, setReplyTo] = useState<Message>();
  const writes = Boolean(useMe()) && !readOnly;
  return (
    <div className="conversation">
      <Pins thread={thread} readOnly={!writes} />
      <Failure error={error} onRetry={refetch} />
      {data?.ids.length ? (
        <MessageList
          thread={thread}
          history={data}
          loadEarlier={loadEarlier}
          onReply={writes ? setReplyTo : undefined}
        />
      ) : (
        <div className="blank">{data ? <Empty>No messages yet.</Empty> : !error && <Loading />}</div>
      )}
      {!readOnly && (
        <SignedIn to="join the conversation">
          <Composer thread={thread} replyTo={replyTo} onReplyEnd={() => setReplyTo(undefined)} />
        </SignedIn>
      )}
    </div>
  );
}

/** A live thread with its composer. It has a bounded height of its own, or fills a `.chat` around it. */
export function Conversation(props: { thread: string; readOnly?: boolean }): ReactNode {
  return <OpenConversation key={props.thread} {...props} />;
}
