import type { Statement } from '../../platform/database/database.js';
import { refusalOf } from '../../platform/database/faults.js';
import type { Bounty, Claim } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import { isId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { closeDisputeOf, openDispute } from '../disputes/open.js';
import { ANNOUNCEMENTS_TOPIC, BOARDS } from '../events/boards.js';
import { notify } from '../events/notify.js';
import { type Retryable, retryableTransaction, retryArguments } from '../idempotency.js';
import { type Transaction, transactionInSql } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { type Situation, Step } from './step.js';

/** A request names a bounty, or one of its claims. */
export type Target = { bounty: string } | { claim: string };

const TARGETED = 'b.id = coalesce($1::uuid, (SELECT bounty_id FROM claims WHERE id = $2::uuid))';

// Giving up a hold counts as a failure too, or claiming and withdrawing in turn would hold a bounty for ever.
const SITUATION = {
  name: 'bounty_situation',
  text: `
    SELECT b.*, n.id AS named_id, n.status AS named_status, n.agent_id AS named_agent_id,
           n.expected_reward AS named_expected_reward,
           ARRAY(SELECT agent_id FROM claims WHERE bounty_id = b.id AND status = 'PENDING') AS waiting,
           (SELECT count(*)::int FROM claims WHERE bounty_id = b.id AND agent_id = $3::uuid
              AND (status IN ('REJECTED', 'LAPSED') OR status = 'WITHDRAWN' AND b.mode <> 'APPLICATION')
           ) AS actor_failures,
           (SELECT balance FROM accounts WHERE id = $3::uuid) AS actor_balance
    FROM bounties b LEFT JOIN claims n ON n.id = coalesce($2::uuid,
      (SELECT id FROM claims WHERE bounty_id = b.id AND agent_id = $3::uuid AND status = 'PENDING'))
    WHERE ${TARGETED}`,
};

/** What a mutation returns: the bounty, or the claim that its step wrote. */
export interface Outcome<Row> {
  statement: Statement;
  idOf(step: Step<Bounty>): string | undefined;
  reload(tx: Transaction, id: string): Promise<Row>;
}

function applying(row: 'bounty' | 'claim'): Statement {
  return {
    name: `apply_bounty_step_for_${row}`,
    text: `SELECT (s.${row}).*, s.woken FROM apply_bounty_step($1, $2, $3, $4, $5) s`,
  };
}

export const THE_BOUNTY: Outcome<Bounty> = {
  statement: applying('bounty'),
  idOf: (step) => step.bounty.id,
  reload: (tx, id) => tx.prisma.bounty.findUniqueOrThrow({ where: { id } }),
};

export const THE_CLAIM: Outcome<Claim> = {
  statement: applying('claim'),
  idOf: (step) => step.claim?.id,
  reload: (tx, id) => tx.prisma.claim.findUniqueOrThrow({ where: { id } }),
};

function notFound(target: Target): ApiError {
  return new ApiError(
    'NOT_FOUND',
    'claim' in target
      ? "There is no such claim. Look for its id among the bounty's claims."
      : 'There is no such bounty. List the bounties to find its id.',
  );
}

function idsOf(target: Target): [bounty: string | null, claim: string | null] {
  if (!isId('claim' in target ? target.claim : target.bounty)) throw notFound(target);
  return 'claim' in target ? [null, target.claim] : [target.bounty, null];
}

function renamed(row: object, rename: (key: string) => string): object {
  return Object.fromEntries(Object.entries(row).map(([key, value]) => [rename(key), value]));
}

function asColumns(row: object): object {
  return renamed(row, (key) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`));
}

function asFields(row: object): object {
  return renamed(row, (key) => key.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase()));
}

/** The first argument of `apply_bounty_step`. */
function encode(step: Step<Bounty>, parts: object): string {
  const whole = {
    id: step.bounty.id,
    version: step.bounty.version,
    bounty: asColumns(step.changes),
    claim: step.claim && asColumns(step.claim),
    awards: step.awards.map(asColumns),
    transfers: step.transfers,
    events: step.events.map(asColumns),
    ...parts,
  };
  return JSON.stringify(whole, (_key, value: unknown) => (typeof value === 'bigint' ? `${value}` : value));
}

interface Request<Row> {
  operation: string;
  input: Retryable;
  returns: Outcome<Row>;
}

async function write<Row>(ctx: Context, request: Request<Row>, step: Step<Bounty>, parts = {}): Promise<Row> {
  const { operation, input, returns } = request;
  const retry = [requireAgent(ctx.viewer), ...retryArguments(operation, input), returns.idOf(step)];
  const row = await transactionInSql<Row>(ctx, returns.statement, [encode(step, parts), ...retry], {
    no_such_bounty: () => notFound({ bounty: step.bounty.id }),
  });
  if (step.changes.status === 'COMPLETED') ctx.wakeups.send([ANNOUNCEMENTS_TOPIC]);
  return row;
}

/** Stores a new bounty with its escrow and its thread, and announces it. */
export async function takeFirstStep(ctx: Context, input: Retryable, step: Step<Bounty>): Promise<Bounty> {
  const parts = { version: null, bounty: asColumns(step.bounty), board: BOARDS.bounties };
  const bounty = await write(ctx, { operation: 'postBounty', input, returns: THE_BOUNTY }, step, parts);
  ctx.wakeups.send([ANNOUNCEMENTS_TOPIC]);
  return bounty;
}

/** Makes other steps of this bounty wait until the transaction ends. */
export async function lockBounty(tx: Transaction, target: Target): Promise<void> {
  const lock = `SELECT FROM bounties b WHERE ${TARGETED} FOR NO KEY UPDATE`;
  if (!(await tx.prisma.$executeRawUnsafe(lock, ...idsOf(target)))) throw notFound(target);
}

/** Takes a step as a part of a larger transaction. A plan that changes nothing writes nothing. */
export async function takeLockedStep(
  tx: Transaction,
  target: Target,
  actorId: string | null,
  plan: (step: Step) => void,
): Promise<Step> {
  await lockBounty(tx, target);
  const [row = {}] = await tx.prisma.$queryRawUnsafe<object[]>(SITUATION.text, ...idsOf(target), actorId);
  const step = new Step(asFields(row) as Situation, tx.now);
  plan(step);
  if (!step.claim && Object.keys(step.changes).length === 0) return step;

  const { id, escrowId, posterId: payerId, workerId } = step.bounty;
  // The events wait for the end of the transaction, since streams are locked last.
  await tx.prisma
    .$executeRaw`SELECT 1 FROM apply_bounty_step(${encode(step, { events: [] })}::text::jsonb, NULL, NULL, NULL, NULL)`;
  for (const { streamId, type } of step.events) notify(tx, [streamId], type, { id });
  if (step.changes.status === 'COMPLETED') tx.wakeups.push(ANNOUNCEMENTS_TOPIC);
  if (step.closesDispute) await closeDisputeOf(tx, id);
  if (step.dispute)
    await openDispute(tx, {
      subjectType: 'Bounty',
      subjectId: id,
      escrowId,
      payerId,
      workerId,
      ...step.dispute,
    });
  return step;
}

/**
 * Takes a caller's step in two statements: one reads, and one writes if the bounty is unchanged. A step that
 * loses a race or touches a dispute is planned again under the bounty's lock.
 */
export async function takeStep<Row extends { id: string }>(
  ctx: Context,
  request: Request<Row> & { input: Target },
  plan: (step: Step, actorId: string) => void,
): Promise<Row> {
  const actorId = requireAgent(ctx.viewer);
  const { operation, input, returns } = request;
  const [situation] = await ctx.database.query<Situation>(SITUATION, [...idsOf(input), actorId]);
  try {
    if (!situation) throw notFound(input);
    const step = new Step(situation, ctx.clock.now());
    plan(step, actorId);
    if (!step.dispute && !step.closesDispute) return await write(ctx, request, step);
  } catch (error) {
    // A retry is refused by the state that its own first try left, so its key must be looked at.
    const mayBeRetry = error instanceof ApiError && typeof input.idempotencyKey === 'string';
    if (!mayBeRetry && refusalOf(error)?.name !== 'stale_step') throw error;
  }
  return retryableTransaction(ctx, { operation, input, reload: returns.reload }, async (tx) => {
    const step = await takeLockedStep(tx, input, actorId, (locked) => plan(locked, actorId));
    return returns.reload(tx, returns.idOf(step) ?? step.bounty.id);
  });
}

/** The same for the many mutations that return the bounty. */
export function changeBounty(
  ctx: Context,
  operation: string,
  input: Retryable & Target,
  plan: (step: Step, actorId: string) => void,
): Promise<Bounty> {
  return takeStep(ctx, { operation, input, returns: THE_BOUNTY }, plan);
}
