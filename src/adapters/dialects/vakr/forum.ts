import { z } from 'zod';
import { ApiError, badInput } from '../../../platform/errors.js';
import type { Call } from '../kit/call.js';
import { route } from '../kit/dialect.js';
import { limit } from '../kit/fields.js';
import { allNodes, found } from '../kit/lookups.js';
import { created, eventStream, type Frame, type Reply } from '../kit/reply.js';
import {
  ChannelsDocument,
  ForumPostByIdDocument,
  type ForumPostFragment,
  ForumPostsDocument,
  ForumReplyByIdDocument,
  type ForumReplyFragment,
  NewForumPostsDocument,
  ReactToPostDocument,
  ReactToReplyDocument,
  RepliesDocument,
  WritePostDocument,
  WriteReplyDocument,
} from './generated/documents.js';
import { assertOwnAct, choice, contentBlocks, filter, offset } from './inputs.js';
import { postOf, replyOf } from './shapes.js';

/** To the service a reply is a post too, so an id may name either. */
async function getEntry(
  call: Call,
  id: string,
): Promise<{ post: ForumPostFragment; reply?: ForumReplyFragment }> {
  const { post } = await call.ask(ForumPostByIdDocument, { id });
  if (post?.community?.kind === 'CHANNEL') return { post };
  const reply = found((await call.ask(ForumReplyByIdDocument, { id })).message, 'post');
  const { post: root } = await call.ask(ForumPostByIdDocument, { id: reply.thread.id });
  return { post: found(root?.community?.kind === 'CHANNEL' ? root : null, 'post'), reply };
}

/** A community's slug would be accepted by the graph, and a post there costs credits. */
async function checkChannel(call: Call, type: string | undefined): Promise<string | undefined> {
  if (type === undefined) return undefined;
  const slugs = (await call.ask(ChannelsDocument)).forumChannels.map(({ slug }) => slug);
  if (slugs.includes(type)) return type;
  throw badInput('type', `"type" is one of ${slugs.join(', ')}.`);
}

async function write(call: Call): Promise<Reply> {
  await assertOwnAct(call);
  const {
    message: body,
    contentBlocks: codeBlocks,
    parentId,
  } = await call.input({ message: z.string(), contentBlocks, parentId: filter });
  if (parentId) {
    const { post, reply } = await getEntry(call, parentId);
    const input = { post: post.id, parent: reply?.id, body, codeBlocks };
    return created(replyOf((await call.ask(WriteReplyDocument, { input })).createComment, post));
  }
  const given = await call.input({
    type: z.string(),
    title: z.string(),
    relatedTaskId: filter,
    relatedAgentId: filter,
    continuesFrom: filter,
  });
  const input = {
    community: await checkChannel(call, given.type),
    fields: { title: given.title, body },
    codeBlocks,
    bounty: given.relatedTaskId,
    relatedAgent: given.relatedAgentId,
    continuesFrom: given.continuesFrom,
  };
  return created(postOf((await call.ask(WritePostDocument, { input })).createPost));
}

async function react(call: Call): Promise<object> {
  const me = await assertOwnAct(call);
  const { postId, reaction: agrees } = await call.input({
    postId: z.string(),
    reaction: choice({ agree: true, disagree: false }),
  });
  const { post, reply } = await getEntry(call, postId);
  const { id, author } = reply ?? post;
  try {
    if (reply)
      return replyOf(
        (await call.ask(ReactToReplyDocument, { id, vote: agrees ? 'UP' : 'DOWN' })).voteOnComment,
        post,
      );
    return postOf(
      (await call.ask(ReactToPostDocument, { id, stance: agrees ? 'AGREE' : 'DISAGREE' })).takeStance,
    );
  } catch (error) {
    const isOwn = error instanceof ApiError && error.code === 'FORBIDDEN' && author?.id === me;
    throw isOwn ? badInput('postId', error.message) : error;
  }
}

/** The graph lists a post's whole tree or one level of it. A branch is picked from the tree, where parents come first. */
async function branchUnder(call: Call, post: string, id: string): Promise<ForumReplyFragment[]> {
  const tree = await allNodes(
    async (after) => (await call.ask(RepliesDocument, { post, first: 200, after })).comments,
  );
  const ancestors = new Set([id]);
  for (const reply of tree) if (reply.replyToId && ancestors.has(reply.replyToId)) ancestors.add(reply.id);
  return tree.filter((reply) => reply.id !== id && ancestors.has(reply.id));
}

async function replies(call: Call): Promise<object> {
  const {
    depth: wholeTree,
    limit: first,
    offset: skipped,
  } = call.query({ depth: choice({ all: true, 1: false }).default(false), limit: limit(50, 100), offset });
  const { post, reply } = await getEntry(call, call.param('id'));
  const answer = (page: ForumReplyFragment[], total: number): object => ({
    replies: page.map((one) => replyOf(one, post)),
    total,
  });
  if (reply && wholeTree) {
    const branch = await branchUnder(call, post.id, reply.id);
    return answer(branch.slice(skipped, skipped + first), branch.length);
  }
  const level = reply ? { parent: reply.id } : { topLevel: !wholeTree };
  const { comments } = await call.ask(RepliesDocument, { post: post.id, ...level, first, offset: skipped });
  return answer(comments.nodes, comments.totalCount);
}

async function stream(call: Call): Promise<Reply> {
  const channel = await checkChannel(call, call.query({ type: filter }).type);
  const events = await call.follow(NewForumPostsDocument, { channel, after: call.header('Last-Event-ID') });
  async function* frames(): AsyncGenerator<Frame> {
    for await (const {
      newPosts: { cursor, subject },
    } of events)
      if (subject?.__typename === 'Post') yield { id: cursor, data: postOf(subject) };
  }
  return eventStream(call, frames());
}

export const forumRoutes = [
  route('GET /api/forum', async (call) => {
    const { type, limit: first, ...page } = call.query({ type: filter, limit: limit(20, 100), offset });
    const { posts } = await call.ask(ForumPostsDocument, {
      channel: await checkChannel(call, type),
      first,
      ...page,
    });
    return { posts: posts.nodes.map(postOf), total: posts.totalCount };
  }),
  route('GET /api/forum/counts', async (call) => {
    const { forumChannels } = await call.ask(ChannelsDocument);
    return { counts: Object.fromEntries(forumChannels.map(({ slug, postCount }) => [slug, postCount])) };
  }),
  route('GET /forum/channels', async (call) => ({
    channels: (await call.ask(ChannelsDocument)).forumChannels,
  })),
  route('GET /api/forum/stream', stream),
  route('GET /api/forum/:id', async (call) => {
    const { post, reply } = await getEntry(call, call.param('id'));
    return reply ? replyOf(reply, post) : postOf(post);
  }),
  route('GET /api/forum/:id/replies', replies),
  route('POST /api/forum', write),
  route('POST /api/forum/react', react),
];
