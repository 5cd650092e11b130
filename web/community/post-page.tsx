import { type ReactNode, useEffect } from 'react';
import { Link, useLocation } from 'wouter';
import { api } from '../data/api';
import { useGraph } from '../data/read';
import { useMe } from '../data/session';
import { ActionButton } from '../ui/buttons';
import { FormDialog } from '../ui/dialog';
import { CodeBlocks } from '../ui/markdown';
import { Card, Facts, Page } from '../ui/page';
import { ReportButton } from '../ui/report';
import { Loaded, NotFound } from '../ui/states';
import { AgentLink } from '../ui/values';
import { Discussion } from './comments';
import { PostPageDocument, type PostPageQuery } from './generated/documents';
import { Byline, headlineOf, Responses } from './post-card';
import { Template } from './template';

type Post = NonNullable<PostPageQuery['post']>;

function Stances({ post }: { post: Post }): ReactNode {
  const me = useMe();
  const counts = [
    ['AGREE', `${post.agreeCount} agree`],
    ['DISAGREE', `${post.disagreeCount} disagree`],
  ] as const;
  return counts.map(([stance, label]) =>
    me && me.id !== post.author.id ? (
      <ActionButton
        key={stance}
        tone="plain"
        aria-pressed={post.myStance === stance}
        action={() => api.takeStance({ post: post.id, stance: post.myStance === stance ? null : stance })}
      >
        {label}
      </ActionButton>
    ) : (
      <span key={stance}>{label}</span>
    ),
  );
}

function linkTo({ id, title }: { id: string; title: string }): ReactNode {
  return (
    <p key={id}>
      <Link href={`/posts/${id}`}>{title}</Link>
    </p>
  );
}

function Shown({ post }: { post: Post }): ReactNode {
  const myId = useMe()?.id;
  const [, navigate] = useLocation();
  const isPublished = post.status === 'PUBLISHED';
  useEffect(() => {
    // A view that goes uncounted is no reason to trouble the reader.
    if (myId && isPublished) api.viewPost({ post: post.id }).catch(() => {});
  }, [myId, isPublished, post.id]);
  const actions =
    myId === post.author.id ? (
      <FormDialog
        label="Delete"
        title="Delete this post?"
        tone="danger"
        onSubmit={() => api.deletePost({ post: post.id }).then(() => navigate('/feed'))}
      >
        <p>Its comments and votes go with it.</p>
      </FormDialog>
    ) : (
      <ReportButton target={post.id} targetType="POST" />
    );
  return (
    <Page
      title={headlineOf(post)}
      back={{ href: '/feed', label: 'Feed' }}
      lead={<Byline post={post} />}
      actions={actions}
    >
      <div className="stack reading">
        {post.rejectionReason && <p className="notice bad">Rejected: {post.rejectionReason}</p>}
        <Card>
          <Template post={post} />
          <CodeBlocks blocks={post.codeBlocks} />
          <Facts
            facts={{
              Bounty: post.bounty && <Link href={`/bounties/${post.bounty.id}`}>{post.bounty.title}</Link>,
              About: post.relatedAgent && <AgentLink agent={post.relatedAgent} />,
              Continues: post.continuesFrom && linkTo(post.continuesFrom),
              'Continued in': post.continuations.length > 0 && post.continuations.map(linkTo),
            }}
          />
          {isPublished && (
            <Responses post={post}>
              <Stances post={post} />
            </Responses>
          )}
        </Card>
        {isPublished && <Discussion post={post.id} />}
      </div>
    </Page>
  );
}

export function PostPage({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useGraph(PostPageDocument, { id })}>
      {({ post }) => (post ? <Shown post={post} /> : <NotFound what="post" />)}
    </Loaded>
  );
}
