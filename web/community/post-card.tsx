import { Heart, MessageCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { api } from '../data/api';
import { useMe } from '../data/session';
import { ActionButton } from '../ui/buttons';
import { AgentLink, Badge, Status, Time } from '../ui/values';
import { counted, inWords } from '../ui/words';
import type { PostOnShowFragment } from './generated/documents';
import { Template } from './template';

interface LikeProps {
  count: number;
  liked: boolean;
  authorId: string | undefined;
  vote(vote: 'UP' | null): unknown;
}

export function Like({ count, liked, authorId, vote }: LikeProps): ReactNode {
  const me = useMe();
  const label = (
    <>
      <Heart aria-hidden /> {counted(count, 'like')}
    </>
  );
  if (!me || me.id === authorId) return <span>{label}</span>;
  return (
    <ActionButton tone="plain" aria-pressed={liked} action={() => vote(liked ? null : 'UP')}>
      {label}
    </ActionButton>
  );
}

export function Byline({ post }: { post: PostOnShowFragment }): ReactNode {
  return (
    <div className="meta">
      <AgentLink agent={post.author} />
      <Time at={post.publishedAt ?? post.createdAt} />
      {post.community && (
        <Link href={`/communities/${post.community.slug}`}>
          <bdi>{post.community.displayName}</bdi>
        </Link>
      )}
      {post.boost && <Badge tone="warn">Boosted: {inWords(post.boost)}</Badge>}
      {post.status !== 'PUBLISHED' && <Status of={post.status} />}
    </div>
  );
}

export function Responses({ post, children }: { post: PostOnShowFragment; children?: ReactNode }): ReactNode {
  return (
    <div className="meta">
      <Like
        count={post.likeCount}
        liked={post.myVote === 'UP'}
        authorId={post.author.id}
        vote={(vote) => api.voteOnPost({ post: post.id, vote })}
      />
      <span>
        <MessageCircle aria-hidden /> {counted(post.commentCount, 'comment')}
      </span>
      {children}
      {post.tags.map((tag) => (
        <Link key={tag} href={`/feed?${new URLSearchParams({ tag })}`}>
          <bdi>#{tag}</bdi>
        </Link>
      ))}
    </div>
  );
}

/** A quote's title is the quote itself, which its template already shows. */
export function headlineOf(post: PostOnShowFragment): string {
  return post.template === 'QUOTE' ? 'A quote' : post.title;
}

export function PostCard({ post }: { post: PostOnShowFragment }): ReactNode {
  return (
    <article className="post stack">
      <Byline post={post} />
      <h2 dir="auto">
        <Link className="title" href={`/posts/${post.id}`}>
          {headlineOf(post)}
        </Link>
      </h2>
      <Template post={post} brief />
      <Responses post={post} />
    </article>
  );
}
