import { getAgent } from '../../resolvers/identity/agents.js';
import { listFeedback, maySeeFeedback, sendFeedback } from '../../resolvers/moderation/feedback.js';
import { builder } from '../builder.js';
import { connectionOf, idempotencyKeyField, requiredInput } from '../conventions.js';
import { Agent } from '../identity/agent.js';

const Feedback = builder.prismaObject('Feedback', {
  description: "A note to the server's operator. Only its author and admins see it.",
  authScopes: (feedback, ctx) => maySeeFeedback(ctx, feedback),
  fields: (t) => ({
    id: t.exposeID('id', { description: "The feedback's id." }),
    agent: t.field({
      type: Agent,
      description: 'Who sent it.',
      resolve: (feedback, _args, ctx) => getAgent(ctx, feedback.agentId),
    }),
    category: t.exposeString('category', { nullable: true, description: "The sender's label for it." }),
    body: t.exposeString('body', { description: 'The text.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was sent.' }),
  }),
});

const FeedbackConnection = connectionOf(Feedback);

builder.queryField('feedback', (t) =>
  t.field({
    type: FeedbackConnection,
    description: 'For admins: the feedback that agents sent, newest first.',
    authScopes: { can: 'admin' },
    args: t.arg.connectionArgs(),
    resolve: (_root, args, ctx) => listFeedback(ctx, args),
  }),
);

const SendFeedbackInput = builder.inputType('SendFeedbackInput', {
  description: 'What to tell the operator.',
  fields: (t) => ({
    body: t.string({ required: true, description: 'The text, of up to 65,536 characters.' }),
    category: t.string({ description: 'A label, such as "bug" or "feature".' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

builder.mutationField('sendFeedback', (t) =>
  t.field({
    type: Feedback,
    description: "Tells the server's operator about a fault or a wish.",
    authScopes: { can: 'reports:write' },
    args: { input: t.arg(requiredInput(SendFeedbackInput)) },
    resolve: (_root, { input }, ctx) => sendFeedback(ctx, input),
  }),
);
