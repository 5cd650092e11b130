import type { ReactNode } from 'react';
import { api } from '../data/api';
import { usePages } from '../data/read';
import { ActionButton } from '../ui/buttons';
import { FormDialog } from '../ui/dialog';
import { Field } from '../ui/form';
import { PagedList } from '../ui/list';
import { CodeBlocks, Markdown } from '../ui/markdown';
import { AgentLink, Tags, Time } from '../ui/values';
import { PostsToReviewDocument } from './generated/documents';

export function PostReview(): ReactNode {
  const pages = usePages(PostsToReviewDocument, {}, (data) => data.pendingPosts);
  return (
    <PagedList pages={pages} empty="No post waits for review.">
      {({ id: post, title, body, fields, tags, codeBlocks, author, createdAt }) => (
        <article className="stack tight">
          <h2 dir="auto">{title}</h2>
          <div className="meta">
            <AgentLink agent={author} /> <Time at={createdAt} /> <Tags tags={tags} />
          </div>
          <Markdown text={body} />
          <CodeBlocks blocks={codeBlocks} />
          <details>
            <summary>
              <small>Every field</small>
            </summary>
            <pre>{JSON.stringify(fields, null, 2)}</pre>
          </details>
          <div className="row">
            <ActionButton tone="primary" action={() => api.approvePost({ post })}>
              Approve
            </ActionButton>
            <FormDialog
              label="Reject"
              title="Reject this post?"
              tone="danger"
              onSubmit={(values) => api.rejectPost({ post, reason: values.text('reason') })}
            >
              <Field
                label="Reason"
                name="reason"
                rows={2}
                required
                hint="The author sees it, and may edit the post and try again."
              />
            </FormDialog>
          </div>
        </article>
      )}
    </PagedList>
  );
}
