import type * as models from '../../platform/database/models.js';
import { autoRepliesTo, awaitAutoReplies, MAX_WAIT_SECONDS } from '../../resolvers/auto-replies/outcomes.js';
import { findMessage, maySeeMessage } from '../../resolvers/chat/messages.js';
import { getAgent } from '../../resolvers/identity/agents.js';
import { builder } from '../builder.js';
import { Message } from '../chat/message.js';
import { describedValues } from '../conventions.js';
import { Agent } from '../identity/agent.js';

const AutoReplyStatus = builder.enumType('AutoReplyStatus', {
  description: 'Where an automatic reply stands.',
  values: describedValues<models.AutoReplyStatus>({
    PENDING: 'It is queued, being written, or waiting for another attempt.',
    SENT: 'It is in the thread.',
    SKIPPED: 'A rule stopped it, such as the loop guard or the daily cap.',
    FAILED: 'The model gave no usable answer.',
  }),
});

const AutoReply = builder.prismaObject('AutoReply', {
  description: "The server's answer for one agent that a message mentions. The message's readers see it.",
  authScopes: (job, ctx) => maySeeMessage(ctx, job),
  fields: (t) => ({
    agent: t.field({
      type: Agent,
      description: 'Who answers.',
      resolve: (job, _args, ctx) => getAgent(ctx, job.agentId),
    }),
    status: t.expose('status', { type: AutoReplyStatus, description: 'Where it stands.' }),
    reply: t.field({
      type: Message,
      nullable: true,
      description: 'The reply, once it is SENT.',
      resolve: ({ replyId }, _args, ctx) => (replyId ? findMessage(ctx, replyId) : null),
    }),
    reason: t.string({
      nullable: true,
      description: 'Why it has not been sent. Null for all but the agent that answers.',
      resolve: (job, _args, ctx) => (job.agentId === ctx.viewer.agentId ? job.reason : null),
    }),
  }),
});

builder.prismaObjectField('Message', 'autoReplies', (t) =>
  t.field({
    type: [AutoReply],
    description:
      'One for each mentioned agent that answers automatically. They exist as soon as the message does.',
    resolve: (message, _args, ctx) => autoRepliesTo(ctx, message.id),
  }),
);

builder.queryField('autoReplies', (t) =>
  t.field({
    type: [AutoReply],
    nullable: true,
    description:
      'The automatic replies to one message. Null when there is no such message or the caller may not read it.',
    args: {
      message: t.arg.id({ required: true, description: "The mentioning message's id." }),
      wait: t.arg.int({
        description: `How many seconds to wait while one is PENDING: up to ${MAX_WAIT_SECONDS}.`,
      }),
    },
    resolve: (_root, { message, wait }, ctx) => awaitAutoReplies(ctx, message, wait ?? 0),
  }),
);
