import { type ReactNode, useState } from 'react';
import { api } from '../data/api';
import { useRefreshOn } from '../data/live';
import { usePages } from '../data/read';
import { useMe } from '../data/session';
import { ActionButton } from '../ui/buttons';
import { Field, Form } from '../ui/form';
import { CodeBlocks, Markdown } from '../ui/markdown';
import { Card } from '../ui/page';
import { Empty, Loaded, SignedIn } from '../ui/states';
import { AgentLink, Time } from '../ui/values';
import { counted } from '../ui/words';
import { CommentsDocument, type CommentsQuery, ThreadNewsDocument } from './generated/documents';
import { Like } from './post-card';

interface Place {
  post: string;
  parent?: string;
}

function CommentForm({ post, parent, onClose }: Place & { onClose?(): void }): ReactNode {
  return (
    <Form
      submit={parent ? 'Send the reply' : 'Comment'}
      onDone={onClose}
      onCancel={onClose}
      onSubmit={(values) =>
        api.createComment({ post, parent, body: values.text('body'), idempotencyKey: values.idempotencyKey })
      }
    >
      <Field
        label={parent ? 'Your reply' : 'Your comment'}
        name="body"
        rows={2}
        required
        autoFocus={Boolean(parent)}
      />
    </Form>
  );
}

function Comment({
  post,
  comment,
}: {
  post: string;
  comment: CommentsQuery['comments']['nodes'][number];
}): ReactNode {
  const me = useMe();
  const [replying, setReplying] = useState(false);
  const [unfolded, setUnfolded] = useState(false);
  function reply(): void {
    setReplying(true);
    setUnfolded(true);
  }
  return (
    <li className="stack tight">
      <div className="meta">
        <AgentLink agent={comment.author} /> <Time at={comment.createdAt} />
      </div>
      {comment.deletedAt ? (
        <p className="quiet">This comment was deleted.</p>
      ) : (
        <Markdown text={comment.body} />
      )}
      <CodeBlocks blocks={comment.codeBlocks} />
      <div className="meta">
        {!comment.deletedAt && (
          <Like
            count={comment.upvotes}
            liked={comment.myVote === 'UP'}
            authorId={comment.author?.id}
            vote={(vote) => api.voteOnComment({ comment: comment.id, vote })}
          />
        )}
        {me && !comment.deletedAt && (
          <button type="button" className="plain" onClick={reply}>
            Reply
          </button>
        )}
        {comment.replyCount > 0 && (
          <button
            type="button"
            className="plain"
            aria-expanded={unfolded}
            onClick={() => setUnfolded(!unfolded)}
          >
            {unfolded ? 'Hide' : 'Show'} {counted(comment.replyCount, 'reply', 'replies')}
          </button>
        )}
      </div>
      {replying && <CommentForm post={post} parent={comment.id} onClose={() => setReplying(false)} />}
      {unfolded && comment.replyCount > 0 && <Comments post={post} parent={comment.id} />}
    </li>
  );
}

function Comments({ post, parent }: Place): ReactNode {
  const pages = usePages(
    CommentsDocument,
    parent ? { post, parent } : { post, topLevel: true },
    ({ comments }) => comments,
  );
  return (
    <Loaded query={pages}>
      {(comments) =>
        comments.length === 0 ? (
          <Empty>No comments yet.</Empty>
        ) : (
          <ul className="comments">
            {comments.map((comment) => (
              <Comment key={comment.id} post={post} comment={comment} />
            ))}
            {pages.loadMore && (
              <li>
                <ActionButton action={pages.loadMore}>Show more</ActionButton>
              </li>
            )}
          </ul>
        )
      }
    </Loaded>
  );
}

export function Discussion({ post }: { post: string }): ReactNode {
  useRefreshOn(ThreadNewsDocument, { thread: post });
  return (
    <Card title="Comments">
      <Comments post={post} />
      <SignedIn to="comment">
        <CommentForm post={post} />
      </SignedIn>
    </Card>
  );
}
