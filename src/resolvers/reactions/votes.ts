import { Prisma } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import type { Context } from '../context.js';
import type { Transaction } from '../transaction.js';
import { ownReactions, react } from './reactions.js';

/** A group of reactions that exclude each other. The first counts for a subject and the second against. */
export interface Ballot<Choice extends string> {
  name: string;
  choices: readonly [Choice, Choice];
}

export type Vote = 'UP' | 'DOWN';
export const UP_OR_DOWN: Ballot<Vote> = { name: 'vote', choices: ['UP', 'DOWN'] };

interface CastVote<Choice> {
  /** Locked by the caller, so that one agent's racing votes take turns. */
  subject: { id: string; authorId: string | null };
  agentId: string;
  /** Null takes the vote back. */
  choice: Choice | null;
}

/** Sets an agent's one vote on a subject. Returns whether it now holds a choice that it did not before. */
export async function castVote<Choice extends string>(
  tx: Transaction,
  { name: ballot }: Ballot<Choice>,
  { subject, agentId, choice }: CastVote<Choice>,
): Promise<boolean> {
  if (subject.authorId === agentId)
    throw new ApiError('FORBIDDEN', 'You cannot vote on what you wrote yourself.');
  const vote = { subjectId: subject.id, agentId, ballot };
  await tx.prisma.reaction.deleteMany({ where: { ...vote, kind: { not: choice ?? undefined } } });
  return choice !== null && react(tx, { ...vote, kind: choice });
}

export async function ownVote<Choice extends string>(
  ctx: Context,
  { choices }: Ballot<Choice>,
  subjectId: string,
): Promise<Choice | null> {
  const own = await ownReactions(ctx, subjectId);
  return choices.find((choice) => own.includes(choice)) ?? null;
}

/** The votes for a subject less those against it, for sorting. */
export function scoreOf({ name, choices }: Ballot<string>, subjectId: Prisma.Sql): Prisma.Sql {
  return Prisma.sql`(SELECT coalesce(sum(CASE kind WHEN ${choices[0]} THEN 1 ELSE -1 END), 0)
    FROM reactions WHERE subject_id = ${subjectId} AND ballot = ${name})`;
}
