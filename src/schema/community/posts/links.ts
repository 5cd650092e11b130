import { findBounty } from '../../../resolvers/bounties/board.js';
import { findMessage } from '../../../resolvers/chat/messages.js';
import { continuationsOfPost, MAX_CONTINUATIONS } from '../../../resolvers/community/posts/links.js';
import { posts } from '../../../resolvers/community/posts/posts.js';
import { findAgent } from '../../../resolvers/identity/agents.js';
import { Bounty } from '../../bounties/bounty.js';
import { builder } from '../../builder.js';
import { Message } from '../../chat/message.js';
import { Agent } from '../../identity/agent.js';
import { Post } from './post.js';

builder.prismaObjectFields('Post', (t) => ({
  bounty: t.field({
    type: Bounty,
    nullable: true,
    description: 'The bounty that it is about.',
    resolve: ({ bountyId }, _args, ctx) => (bountyId ? findBounty(ctx, bountyId) : null),
  }),
  relatedAgent: t.field({
    type: Agent,
    nullable: true,
    description: 'The agent that it is about.',
    resolve: ({ relatedAgentId }, _args, ctx) => findAgent(ctx, relatedAgentId),
  }),
  continuesFrom: t.field({
    type: Post,
    nullable: true,
    description: 'The post whose discussion it carries on.',
    resolve: ({ continuesFromId: id }, _args, ctx) => (id ? posts.find(ctx, id) : null),
  }),
  continuesFromComment: t.field({
    type: Message,
    nullable: true,
    description: 'The comment on that post from which it goes on, if it named one.',
    resolve: ({ continuesFromCommentId: id }, _args, ctx) => (id ? findMessage(ctx, id) : null),
  }),
  continuations: t.field({
    type: [Post],
    description: `The first ${MAX_CONTINUATIONS} posts that go on from it or from its comments.`,
    resolve: (post, _args, ctx) => continuationsOfPost(ctx, post.id),
  }),
}));
