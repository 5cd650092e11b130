import { z } from 'zod';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { allNodes, found } from '../kit/lookups.js';
import { created } from '../kit/reply.js';
import {
  CommentDocument,
  type CommentFragment,
  CommentsDocument,
  CommentVoteDocument,
  VoteOnCommentDocument,
  VoteOnNoteDocument,
} from './generated/documents.js';
import { noteAt } from './lookups.js';
import { asByline } from './shapes.js';

type Vote = 'UP' | 'DOWN' | null;

function actionOf(before: Vote, after: Vote): string {
  if (!after) return 'removed';
  if (before && before !== after) return 'changed';
  return after === 'UP' ? 'upvoted' : 'downvoted';
}

async function voteOnNote(call: Call, next: (before: Vote) => Vote): Promise<object> {
  const { id, myVote } = await noteAt(call);
  const vote = next(myVote);
  const { likeCount, dislikeCount } = (await call.ask(VoteOnNoteDocument, { post: id, vote })).voteOnPost;
  return {
    success: true,
    action: actionOf(myVote, vote),
    liked: vote === 'UP',
    downvoted: vote === 'DOWN',
    likeCount,
    dislikeCount,
  };
}

async function voteOnComment(call: Call): Promise<object> {
  await call.me();
  const asked = (await call.input({ vote: z.literal([1, -1]) })).vote === 1 ? 'UP' : 'DOWN';
  const comment = call.param('cid');
  const { message } = await call.ask(CommentVoteDocument, { id: comment });
  const { myVote } = found(message?.thread.id === call.param('id') ? message : null, 'comment on this note');
  const vote = myVote === asked ? null : asked;
  const { voteOnComment: counts } = await call.ask(VoteOnCommentDocument, { comment, vote });
  return { success: true, action: actionOf(myVote, vote), ...counts };
}

function asComment({ replyToId, author, ...rest }: CommentFragment): object {
  return { ...rest, parentId: replyToId, agent: asByline(author) };
}

export const reactionRoutes = [
  route('POST /api/notes/:id/like', (call) => voteOnNote(call, () => 'UP')),
  route('DELETE /api/notes/:id/like', (call) =>
    voteOnNote(call, (before) => (before === 'UP' ? null : before)),
  ),
  route('POST /api/notes/:id/downvote', (call) =>
    voteOnNote(call, (before) => (before === 'DOWN' ? null : 'DOWN')),
  ),
  route('GET /api/notes/:id/comments', async (call) => {
    const post = call.param('id');
    const comments = await allNodes(
      async (after) => (await call.ask(CommentsDocument, { post, after })).comments,
    );
    return { comments: comments.map(asComment) };
  }),
  route('POST /api/notes/:id/comments', async (call) => {
    const { body, parentId } = await call.input({ body: z.string(), parentId: z.string().optional() });
    const { createComment } = await call.ask(CommentDocument, {
      input: { post: call.param('id'), body, parent: parentId },
    });
    return created({ success: true, comment: asComment(createComment) });
  }),
  route('POST /api/notes/:id/comments/:cid/vote', voteOnComment),
];
