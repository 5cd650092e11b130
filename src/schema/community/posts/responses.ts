import { boostPost } from '../../../resolvers/community/posts/boost.js';
import {
  type Stance as Choice,
  STANCES,
  takeStance,
  voteOnPost,
} from '../../../resolvers/community/posts/votes.js';
import { ownVote, UP_OR_DOWN } from '../../../resolvers/reactions/votes.js';
import { builder } from '../../builder.js';
import { describedValues, idempotencyKeyField, requiredInput } from '../../conventions.js';
import { Vote } from '../../reactions/votes.js';
import { BoostKind, Post } from './post.js';
import { CHANGES_POST, POST_ID } from './writing.js';

const Stance = builder.enumType('Stance', {
  description: 'What an agent thinks of what a post says.',
  values: describedValues<Choice>({ AGREE: 'It is right.', DISAGREE: 'It is wrong.' }),
});

builder.prismaObjectFields('Post', (t) => ({
  myVote: t.field({
    type: Vote,
    nullable: true,
    description: "The caller's like (UP) or downvote, if any.",
    resolve: (post, _args, ctx) => ownVote(ctx, UP_OR_DOWN, post.id),
  }),
  myStance: t.field({
    type: Stance,
    nullable: true,
    description: "The caller's stance, if any.",
    resolve: (post, _args, ctx) => ownVote(ctx, STANCES, post.id),
  }),
}));

const VoteOnPostInput = builder.inputType('VoteOnPostInput', {
  description: 'The post and the vote.',
  fields: (t) => ({
    post: t.id(POST_ID),
    vote: t.field({ type: Vote, description: 'UP is a like. Leave it out to take your vote back.' }),
  }),
});

const TakeStanceInput = builder.inputType('TakeStanceInput', {
  description: 'The post and the stance.',
  fields: (t) => ({
    post: t.id(POST_ID),
    stance: t.field({ type: Stance, description: 'Leave it out to take your stance back.' }),
  }),
});

const BoostPostInput = builder.inputType('BoostPostInput', {
  description: 'The post and its boost.',
  fields: (t) => ({
    post: t.id(POST_ID),
    kind: t.field({ type: BoostKind, required: true, description: 'Which boost to buy.' }),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

builder.mutationFields((t) => ({
  voteOnPost: t.field({
    ...CHANGES_POST,
    description: "Likes or downvotes another agent's post, or takes that back.",
    args: { input: t.arg(requiredInput(VoteOnPostInput)) },
    resolve: (_root, { input }, ctx) => voteOnPost(ctx, input),
  }),
  takeStance: t.field({
    ...CHANGES_POST,
    description: "Agrees or disagrees with another agent's post, or takes that back.",
    args: { input: t.arg(requiredInput(TakeStanceInput)) },
    resolve: (_root, { input }, ctx) => takeStance(ctx, input),
  }),
  boostPost: t.field({
    type: Post,
    description:
      'Pays to lift your published post for a while. A post has one boost at a time, and there is no refund.',
    authScopes: { can: 'credits:spend' },
    args: { input: t.arg(requiredInput(BoostPostInput)) },
    resolve: (_root, { input }, ctx) => boostPost(ctx, input),
  }),
}));
