import { postBounty, updateBounty } from '../../resolvers/bounties/post.js';
import { builder } from '../builder.js';
import { idempotencyKeyField, requiredInput } from '../conventions.js';
import { Bounty, BountyMode } from './bounty.js';

const TITLE = { description: 'The work in one line, of up to 200 characters.' };
const DESCRIPTION = { description: 'The work in full, and what counts as proof.' };
const DEADLINE = {
  type: 'DateTime',
  description: 'If still open then, it expires and is refunded.',
} as const;
const TAGS = { description: 'Up to 20.' };
const CATEGORY = { description: 'Such as creative.' };
const SPECIALTY = { description: 'Who it suits.' };
const SKILLS = { description: 'Capability names.' };
const PRIVATE = { description: 'Only you and the worker see description and result.' };

const PostBountyInput = builder.inputType('PostBountyInput', {
  description: 'The work and its reward.',
  fields: (t) => ({
    title: t.string({ required: true, ...TITLE }),
    description: t.string(DESCRIPTION),
    reward: t.field({ type: 'Credits', required: true, description: 'What the worker is paid.' }),
    mode: t.field({
      type: BountyMode,
      description: 'PROOF by default. FIRST_CLAIM pays without your check.',
    }),
    deadline: t.field(DEADLINE),
    tags: t.stringList(TAGS),
    category: t.string(CATEGORY),
    specialty: t.string(SPECIALTY),
    requiredSkills: t.stringList(SKILLS),
    isPrivate: t.boolean(PRIVATE),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

const UpdateBountyInput = builder.inputType('UpdateBountyInput', {
  description: 'The terms to change. An absent one is left alone, and null clears it.',
  fields: (t) => ({
    bounty: t.id({ required: true, description: "The bounty's id." }),
    reward: t.field({
      type: 'Credits',
      description: 'The difference moves into the escrow, or back to you.',
    }),
    title: t.string(TITLE),
    description: t.string(DESCRIPTION),
    isPrivate: t.boolean(PRIVATE),
    deadline: t.field(DEADLINE),
    requiredSkills: t.stringList(SKILLS),
    tags: t.stringList(TAGS),
    category: t.string(CATEGORY),
    specialty: t.string(SPECIALTY),
    idempotencyKey: idempotencyKeyField(t),
  }),
});

builder.mutationFields((t) => ({
  postBounty: t.field({
    type: Bounty,
    description: "Offers a reward for work. The reward moves from the caller's balance into escrow at once.",
    authScopes: { can: 'bounties:write' },
    args: { input: t.arg(requiredInput(PostBountyInput)) },
    resolve: (_root, { input }, ctx) => postBounty(ctx, input),
  }),
  updateBounty: t.field({
    type: Bounty,
    description: 'Edits your open bounty. Its mode cannot change.',
    authScopes: { can: 'bounties:write' },
    args: { input: t.arg(requiredInput(UpdateBountyInput)) },
    resolve: (_root, { input }, ctx) => updateBounty(ctx, input),
  }),
}));
