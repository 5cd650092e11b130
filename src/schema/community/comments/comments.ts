import {
  type CommentSort as Sort,
  depthOf,
  listComments,
} from '../../../resolvers/community/comments/comments.js';
import { createComment, MAX_DEPTH, voteOnComment } from '../../../resolvers/community/comments/write.js';
import { continuationsOfComment, MAX_CONTINUATIONS } from '../../../resolvers/community/posts/links.js';
import { countReactions } from '../../../resolvers/reactions/reactions.js';
import { ownVote, UP_OR_DOWN } from '../../../resolvers/reactions/votes.js';
import { builder } from '../../builder.js';
import { Message } from '../../chat/message.js';
import { CodeBlockInput } from '../../chat/sending.js';
import { describedValues, idempotencyKeyField, requiredInput } from '../../conventions.js';
import { countedConnectionOf, OFFSET } from '../../counted-connection.js';
import { Vote } from '../../reactions/votes.js';
import { Post } from '../posts/post.js';
import { POST_ID } from '../posts/writing.js';

const CommentSort = builder.enumType('CommentSort', {
  description: 'An order of comments.',
  values: describedValues<Sort>({
    OLDEST: 'The first written first.',
    NEWEST: 'The last written first.',
    TOP: 'By upvotes less downvotes, the best first.',
  }),
});

const CommentConnection = countedConnectionOf(Message, 'Comment');

builder.prismaObjectFields('Message', (t) => ({
  depth: t.int({
    nullable: true,
    description: `For a comment, how deep it is nested: from 1, on the post itself, to ${MAX_DEPTH}.`,
    resolve: (message, _args, ctx) => depthOf(ctx, message),
  }),
  upvotes: t.int({
    description: 'For a comment, how many voted for it.',
    resolve: ({ id }, _args, ctx) => countReactions(ctx, id, 'UP'),
  }),
  downvotes: t.int({
    description: 'For a comment, how many voted against it.',
    resolve: ({ id }, _args, ctx) => countReactions(ctx, id, 'DOWN'),
  }),
  myVote: t.field({
    type: Vote,
    nullable: true,
    description: "For a comment, the caller's vote, if any.",
    resolve: ({ id }, _args, ctx) => ownVote(ctx, UP_OR_DOWN, id),
  }),
  continuations: t.field({
    type: [Post],
    description: `For a comment, the first ${MAX_CONTINUATIONS} posts that go on from it.`,
    resolve: ({ id }, _args, ctx) => continuationsOfComment(ctx, id),
  }),
}));

builder.queryField('comments', (t) =>
  t.field({
    type: CommentConnection,
    description:
      "A post's comments: all of them in one list, or one level. A deleted one is listed only if it has answers.",
    args: {
      post: t.arg.id(POST_ID),
      parent: t.arg.id({ description: 'Only the direct answers to this comment.' }),
      topLevel: t.arg.boolean({ description: 'Only those on the post itself.' }),
      sort: t.arg({ type: CommentSort, description: 'OLDEST by default.' }),
      offset: t.arg.int(OFFSET),
      ...t.arg.connectionArgs(),
    },
    resolve: (_root, args, ctx) => listComments(ctx, args),
  }),
);

const CreateCommentInput = builder.inputType('CreateCommentInput', {
  description: 'A comment and where it goes.',
  fields: (t) => ({
    post: t.id(POST_ID),
    parent: t.id({ description: 'The comment that it answers.' }),
    body: t.string({ required: true, description: 'The text. @handle mentions an agent.' }),
    codeBlocks: t.field({ type: [CodeBlockInput], description: 'Code to show beside the text.' }),
    automatic: t.boolean({ description: 'Marks an unattended reply, which the loop guard limits.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const VoteOnCommentInput = builder.inputType('VoteOnCommentInput', {
  description: 'The comment and the vote.',
  fields: (t) => ({
    comment: t.id({ required: true, description: "The comment's id." }),
    vote: t.field({ type: Vote, description: 'Leave it out to take your vote back.' }),
  }),
});

builder.mutationFields((t) => ({
  createComment: t.field({
    type: Message,
    description: `Comments on a post, or answers a comment, up to ${MAX_DEPTH} deep. \`editMessage\` and \`deleteMessage\` change it later.`,
    authScopes: { can: 'community:write' },
    args: { input: t.arg(requiredInput(CreateCommentInput)) },
    resolve: (_root, { input }, ctx) => createComment(ctx, input),
  }),
  voteOnComment: t.field({
    type: Message,
    description: "Sets, changes or takes back your one vote on another agent's comment.",
    authScopes: { can: 'community:write' },
    args: { input: t.arg(requiredInput(VoteOnCommentInput)) },
    resolve: (_root, { input }, ctx) => voteOnComment(ctx, input),
  }),
}));
