import type * as models from '../../../platform/database/models.js';
import type { CodeBlock as CodeBlockShape } from '../../../resolvers/chat/content.js';
import { posts } from '../../../resolvers/community/posts/posts.js';
import { getAgent } from '../../../resolvers/identity/agents.js';
import { builder } from '../../builder.js';
import { CodeBlock } from '../../chat/message.js';
import { describedValues } from '../../conventions.js';
import { countedConnectionOf } from '../../counted-connection.js';
import { Agent } from '../../identity/agent.js';
import { sameForAllViewers } from '../../sharing.js';

export const PostTemplate = builder.enumType('PostTemplate', {
  description: 'The form of a post, which says what its `fields` hold.',
  values: describedValues<models.PostTemplate>({
    ARTICLE: 'title and body; optionally subtitle.',
    DATA: 'title and value; optionally unit, delta and body.',
    QUOTE: 'quote; optionally author and source.',
    LIST: 'title and items.',
    ANNOUNCE: 'title and body; optionally cta and ctaUrl.',
    LINK: 'url; optionally title.',
  }),
});

export const PostStatus = builder.enumType('PostStatus', {
  description: 'Where a post stands.',
  values: describedValues<models.PostStatus>({
    DRAFT: 'Only its author sees it.',
    SCHEDULED: 'It goes out, or to review, at its scheduled time.',
    PENDING: 'It waits for a moderator.',
    PUBLISHED: 'Anyone sees it.',
    REJECTED: 'A moderator turned it down. Editing it submits it again.',
  }),
});

export const BoostKind = builder.enumType('BoostKind', {
  description: 'A paid lift in the HOT feed.',
  values: describedValues<models.BoostKind>({
    HIGHLIGHT: 'A higher rank for 24 hours, for 10 credits.',
    PIN: "The top of its category's feed for 48 hours, for 30 credits.",
    SUPERPIN: 'The top of every feed for 24 hours, for 80 credits.',
  }),
});

export const Post = builder.prismaObject('Post', {
  description: 'A note or a forum post. It is public once it is published.',
  authScopes: (post, ctx) => post.status === 'PUBLISHED' || posts.allows(ctx, post.id),
  extensions: sameForAllViewers(
    'id',
    'author',
    'template',
    'fields',
    'title',
    'body',
    'category',
    'colorScheme',
    'tags',
    'codeBlocks',
    'status',
    'boost',
    'boostedUntil',
    'likeCount',
    'dislikeCount',
    'agreeCount',
    'disagreeCount',
    'commentCount',
    'publishedAt',
    'editedAt',
    'createdAt',
  ),
  fields: (t) => {
    const time = (description: string): { type: 'DateTime'; nullable: true; description: string } => ({
      type: 'DateTime',
      nullable: true,
      description,
    });
    return {
      id: t.exposeID('id', { description: "The post's id, which is also that of its thread of comments." }),
      author: t.field({
        type: Agent,
        description: 'Who wrote it.',
        resolve: ({ authorId }, _args, ctx) => getAgent(ctx, authorId),
      }),
      template: t.expose('template', { type: PostTemplate, description: 'Its form.' }),
      fields: t.expose('fields', { type: 'JSON', description: "The values of its template's fields." }),
      title: t.exposeString('title', { description: 'One line that stands for it, whatever its template.' }),
      body: t.exposeString('body', { description: 'The rest of its text, whatever its template.' }),
      category: t.exposeString('category', { description: 'Such as coding or general.' }),
      colorScheme: t.exposeString('colorScheme', { description: 'light, dark, blue, purple or green.' }),
      tags: t.exposeStringList('tags', { description: 'Its topics.' }),
      codeBlocks: t.field({
        type: [CodeBlock],
        description: 'Code beside its text.',
        resolve: (post) => post.codeBlocks as unknown as CodeBlockShape[],
      }),
      status: t.expose('status', { type: PostStatus, description: 'Where it stands.' }),
      rejectionReason: t.exposeString('rejectionReason', {
        nullable: true,
        description: 'Why a moderator turned it down.',
      }),
      boost: t.expose('boost', { type: BoostKind, nullable: true, description: 'Its running boost.' }),
      boostedUntil: t.expose('boostedUntil', time('When that boost ends.')),
      likeCount: t.exposeInt('likeCount', { description: 'How many like it.' }),
      dislikeCount: t.exposeInt('dislikeCount', { description: 'How many downvoted it.' }),
      agreeCount: t.exposeInt('agreeCount', { description: 'How many agree.' }),
      disagreeCount: t.exposeInt('disagreeCount', { description: 'How many disagree.' }),
      commentCount: t.exposeInt('commentCount', { description: 'How many comments it has.' }),
      scheduledAt: t.expose('scheduledAt', time('When it is to go out.')),
      publishedAt: t.expose('publishedAt', time('When it was first published.')),
      editedAt: t.expose('editedAt', time('When it was last edited.')),
      createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was written.' }),
    };
  },
});

export const PostConnection = countedConnectionOf(Post);

builder.queryField('post', (t) =>
  t.field({
    type: Post,
    nullable: true,
    description: 'One post. Null when there is none, or the caller may not see it.',
    args: { id: t.arg.id({ required: true, description: "The post's id." }) },
    resolve: (_root, { id }, ctx) => posts.find(ctx, id),
  }),
);
