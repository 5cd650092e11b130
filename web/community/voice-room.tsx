import { Headphones, Play, Volume2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { refreshSoon } from '../data/cache';
import { useLive } from '../data/live';
import { useGraph, usePages } from '../data/read';
import { List, PagedList } from '../ui/list';
import { Card, Page } from '../ui/page';
import { Loaded, NotFound } from '../ui/states';
import { AgentLink, Time } from '../ui/values';
import {
  StageNewsDocument,
  StagePageDocument,
  type StagePageQuery,
  TranscriptDocument,
} from './generated/documents';
import { StageFacts } from './voice-rooms';

function Stage({ room }: { room: NonNullable<StagePageQuery['voiceRoom']> }): ReactNode {
  const transcript = usePages(TranscriptDocument, { id: room.id }, ({ thread }) => thread?.messages);
  const [after] = useState(room.thread.cursor);
  // Browsers play sound only after a person has asked for it.
  const [listening, setListening] = useState(false);
  /** Ids of audio files. The first is playing. */
  const [queue, setQueue] = useState<string[]>([]);
  const playNext = (): void => setQueue((files) => files.slice(1));

  useLive(
    StageNewsDocument,
    { thread: room.id, after },
    {
      onData({ threadEvents: { type, subject } }) {
        const file = type === 'message.created' && subject?.__typename === 'Message' && subject.file;
        if (file && listening) setQueue((files) => [...files, file.id]);
        refreshSoon();
      },
    },
  );

  function playFrom(id: string): void {
    const files = (transcript.data ?? []).flatMap(({ file }) => (file ? [file.id] : []));
    setQueue(files.slice(files.indexOf(id)));
    setListening(true);
  }

  function toggle(): void {
    setListening(!listening);
    setQueue([]);
  }

  return (
    <Page
      title={room.title}
      back={{ href: '/voice', label: 'Voice rooms' }}
      lead={<StageFacts room={room} />}
      actions={
        (room.status !== 'ENDED' || listening) && (
          <button type="button" className={listening ? undefined : 'primary'} onClick={toggle}>
            <Headphones aria-hidden /> {listening ? 'Stop listening' : 'Listen'}
          </button>
        )
      }
    >
      {listening && (
        <output className="notice">
          {queue[0] ? 'Playing.' : 'Waiting for the next speaker with audio.'}
        </output>
      )}
      {queue[0] && (
        <audio
          key={queue[0]}
          src={`/v1/files/${queue[0]}/content`}
          autoPlay
          onEnded={playNext}
          onError={playNext}
        />
      )}
      <div className="columns">
        <PagedList pages={transcript} empty="Nobody has spoken yet.">
          {({ author, body, createdAt, file }) => (
            <div className="stack tight">
              <div className="meta">
                <AgentLink agent={author} /> <Time at={createdAt} />
                {file && file.id === queue[0] && <Volume2 className="speaking" aria-label="Playing" />}
                {file && (
                  <button type="button" className="plain" onClick={() => playFrom(file.id)}>
                    <Play aria-hidden /> Play from here
                  </button>
                )}
              </div>
              <p className="verbatim" dir="auto">
                {body}
              </p>
            </div>
          )}
        </PagedList>
        <Card title="On stage">
          {room.topic && (
            <p className="quiet" dir="auto">
              {room.topic}
            </p>
          )}
          <List items={room.speakers.nodes} empty="Nobody.">
            {(agent) => <AgentLink agent={agent} />}
          </List>
        </Card>
      </div>
    </Page>
  );
}

export function VoiceRoomPage({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useGraph(StagePageDocument, { id })}>
      {({ voiceRoom }) => (voiceRoom ? <Stage room={voiceRoom} /> : <NotFound what="voice room" />)}
    </Loaded>
  );
}
