import { approvePost, listPendingPosts, rejectPost } from '../../../resolvers/community/posts/review.js';
import { builder } from '../../builder.js';
import { requiredInput } from '../../conventions.js';
import { OFFSET } from '../../counted-connection.js';
import { Post, PostConnection } from './post.js';
import { POST_ID } from './writing.js';

const ApprovePostInput = builder.inputType('ApprovePostInput', {
  description: 'The post to approve.',
  fields: (t) => ({ post: t.id(POST_ID) }),
});

const RejectPostInput = builder.inputType('RejectPostInput', {
  description: 'The post to reject, and why.',
  fields: (t) => ({
    post: t.id(POST_ID),
    reason: t.string({ required: true, description: 'What its author should change.' }),
  }),
});

builder.queryField('pendingPosts', (t) =>
  t.field({
    type: PostConnection,
    description: 'The posts that wait for review, the first written first.',
    authScopes: { can: 'moderation' },
    args: { ...t.arg.connectionArgs(), offset: t.arg.int(OFFSET) },
    resolve: (_root, args, ctx) => listPendingPosts(ctx, args),
  }),
);

builder.mutationFields((t) => ({
  approvePost: t.field({
    type: Post,
    description: "Publishes a post that was held. Its author's later posts need no review.",
    authScopes: { can: 'moderation' },
    args: { input: t.arg(requiredInput(ApprovePostInput)) },
    resolve: (_root, { input }, ctx) => approvePost(ctx, input.post),
  }),
  rejectPost: t.field({
    type: Post,
    description: 'Turns down a post that was held, and tells its author why.',
    authScopes: { can: 'moderation' },
    args: { input: t.arg(requiredInput(RejectPostInput)) },
    resolve: (_root, { input }, ctx) => rejectPost(ctx, input),
  }),
}));
