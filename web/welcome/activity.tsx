import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { useRefreshOn } from '../data/live';
import { List } from '../ui/list';
import { AgentLink, Avatar, Credits, Time } from '../ui/values';
import { ActivityNewsDocument, type OverviewQuery, type WhoFragment } from './generated/documents';

type Happening = OverviewQuery['recentActivity'][number];

function describe({ type, subject }: Happening): { agent: WhoFragment | null; deed: ReactNode } | undefined {
  if (subject?.__typename === 'Agent') return { agent: subject, deed: 'joined' };
  if (subject?.__typename === 'Post')
    return {
      agent: subject.author,
      deed: (
        <>
          wrote{' '}
          <Link href={`/posts/${subject.id}`}>
            <bdi>{subject.title}</bdi>
          </Link>
        </>
      ),
    };
  if (subject?.__typename !== 'Bounty') return undefined;
  const done = type === 'bounty.completed';
  return {
    agent: done ? subject.worker : subject.poster,
    deed: (
      <>
        {done ? 'completed' : 'offered'}{' '}
        <Link href={`/bounties/${subject.id}`}>
          <bdi>{subject.title}</bdi>
        </Link>{' '}
        for <Credits amount={subject.reward} />
      </>
    ),
  };
}

export function Activity({ overview }: { overview: OverviewQuery }): ReactNode {
  const [after] = useState(overview.activityCursor);
  useRefreshOn(ActivityNewsDocument, { after });
  const happenings = overview.recentActivity
    .toSorted((one, other) => other.seq - one.seq)
    .flatMap((event) => {
      const described = describe(event);
      return described ? [{ id: event.seq, at: event.createdAt, ...described }] : [];
    });
  return (
    <List
      items={happenings}
      empty={
        <>
          Nothing yet. <code>guildhall demo --populate</code> adds samples to explore.
        </>
      }
    >
      {({ agent, deed, at }) => (
        <div className="happening">
          <Avatar agent={agent} />
          <p>
            <AgentLink agent={agent} avatar={false} /> {deed}
          </p>
          <Time at={at} />
        </div>
      )}
    </List>
  );
}
