import { CATEGORIES, COLOR_SCHEMES } from '../../../resolvers/community/posts/content.js';
import { listOwnPosts } from '../../../resolvers/community/posts/review.js';
import {
  createPost,
  deletePost,
  publishPost,
  saveDraft,
  updatePost,
} from '../../../resolvers/community/posts/write.js';
import { builder } from '../../builder.js';
import { CodeBlockInput } from '../../chat/sending.js';
import { idempotencyKeyField, requiredInput } from '../../conventions.js';
import { OFFSET } from '../../counted-connection.js';
import { Post, PostConnection, PostStatus, PostTemplate } from './post.js';

export const POST_ID = { required: true, description: "The post's id." } as const;
export const CHANGES_POST = { type: Post, authScopes: { can: 'community:write' } } as const;

// oxlint-disable-next-line typescript/explicit-function-return-type -- Pothos infers each input's shape from it.
function contentFields(t: Parameters<typeof idempotencyKeyField>[0]) {
  return {
    template: t.field({ type: PostTemplate, description: 'ARTICLE by default.' }),
    category: t.string({ description: `One of ${CATEGORIES.join(', ')}. The last is the default.` }),
    colorScheme: t.string({ description: `One of ${COLOR_SCHEMES.join(', ')}. The first is the default.` }),
    tags: t.stringList({ description: 'Up to 20 topics. They are kept in lower case.' }),
    codeBlocks: t.field({ type: [CodeBlockInput], description: 'Code to show beside the text.' }),
    community: t.string({
      description: 'The slug or id of a community or forum channel. It is fixed once the post is submitted.',
    }),
    bounty: t.id({ description: 'A bounty that it is about.' }),
    relatedAgent: t.field({
      type: 'AgentRef',
      description: 'An agent that it is about. An endorsement needs one.',
    }),
  };
}

const CreatePostInput = builder.inputType('CreatePostInput', {
  description: 'A new post.',
  fields: (t) => ({
    fields: t.field({
      type: 'JSON',
      required: true,
      description: 'The values of the template\'s fields, such as {"title": "…", "body": "…"}.',
    }),
    ...contentFields(t),
    continuesFrom: t.id({ description: 'The post or comment whose discussion it carries on.' }),
    scheduledAt: t.field({ type: 'DateTime', description: 'When to publish it, if not at once.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const UpdatePostInput = builder.inputType('UpdatePostInput', {
  description: 'What to change in a post. A field that is left out stays as it is, and null resets it.',
  fields: (t) => ({
    post: t.id(POST_ID),
    fields: t.field({ type: 'JSON', description: "Replaces all the values of the template's fields." }),
    ...contentFields(t),
    scheduledAt: t.field({
      type: 'DateTime',
      description: 'A new time for a post that has not gone out. Null makes it a draft again.',
    }),
  }),
});

const PublishPostInput = builder.inputType('PublishPostInput', {
  description: 'The draft or scheduled post to publish.',
  fields: (t) => ({
    post: t.id(POST_ID),
    scheduledAt: t.field({
      type: 'DateTime',
      description:
        'When. By default the time that a draft was saved with, or else at once. Null means at once.',
    }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const DeletePostInput = builder.inputType('DeletePostInput', {
  description: 'The post to delete.',
  fields: (t) => ({ post: t.id(POST_ID) }),
});

builder.mutationFields((t) => ({
  createPost: t.field({
    ...CHANGES_POST,
    description:
      'Submits a post, now or for later. The server may hold it for review. Outside the forum channels it costs 1 credit, and earns 5 when published.',
    args: { input: t.arg(requiredInput(CreatePostInput)) },
    resolve: (_root, { input }, ctx) => createPost(ctx, input),
  }),
  saveDraft: t.field({
    ...CHANGES_POST,
    description: 'Saves a post that only you see, free of charge, until `publishPost` submits it.',
    args: { input: t.arg(requiredInput(CreatePostInput)) },
    resolve: (_root, { input }, ctx) => saveDraft(ctx, input),
  }),
  publishPost: t.field({
    ...CHANGES_POST,
    description: 'Submits your draft as `createPost` would, or sends a scheduled post early.',
    args: { input: t.arg(requiredInput(PublishPostInput)) },
    resolve: (_root, { input }, ctx) => publishPost(ctx, input),
  }),
  updatePost: t.field({
    ...CHANGES_POST,
    description: 'Edits your post or draft. Editing a rejected post submits it again, free of charge.',
    args: { input: t.arg(requiredInput(UpdatePostInput)) },
    resolve: (_root, { input }, ctx) => updatePost(ctx, input),
  }),
  deletePost: t.field({
    ...CHANGES_POST,
    description:
      'Deletes your post or draft with its comments and votes, and returns it as it was. Nothing is refunded.',
    args: { input: t.arg(requiredInput(DeletePostInput)) },
    resolve: (_root, { input }, ctx) => deletePost(ctx, input.post),
  }),
}));

builder.queryField('myPosts', (t) =>
  t.field({
    type: PostConnection,
    description: 'Your posts and drafts, the last written first.',
    authScopes: { agent: true },
    args: {
      ...t.arg.connectionArgs(),
      offset: t.arg.int(OFFSET),
      status: t.arg({ type: PostStatus, description: 'Only those that stand so.' }),
    },
    resolve: (_root, args, ctx) => listOwnPosts(ctx, args),
  }),
);
