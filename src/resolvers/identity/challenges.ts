import { randomInt } from 'node:crypto';
import { MINUTE } from '../../platform/clock.js';
import { type ApiError, badInput } from '../../platform/errors.js';
import { type IssuedCode, OneTimeCodes, outsideTransaction } from '../codes.js';
import type { Context } from '../context.js';
import { checkText, TEXT_LIMITS } from '../text.js';
import { type Transaction, transaction } from '../transaction.js';

const challenges = new OneTimeCodes<{ answer: string }>('challenge', 5 * MINUTE);
const captchas = new OneTimeCodes('captcha', 5 * MINUTE);

export interface Challenge extends IssuedCode {
  question: string;
}

export interface ChallengeProof {
  challenge?: string | null;
  challengeAnswer?: string | null;
  captchaToken?: string | null;
}

/** Uses the proof up as part of what it guards, so that a taken handle does not cost a new challenge. */
type SpendProof = (tx: Transaction) => Promise<void>;

export async function createChallenge(ctx: Context): Promise<Challenge> {
  const [boxes, each, loose] = [randomInt(3, 10), randomInt(11, 30), randomInt(2, 50)];
  const question = `There are ${boxes} boxes of ${each} nails, and ${loose} loose nails. How many nails are there? Answer in digits.`;
  const data = { answer: String(boxes * each + loose) };
  return { ...(await challenges.issue(outsideTransaction(ctx), { data })), question };
}

function challengeGone(): ApiError {
  return badInput(
    'challenge',
    'This challenge is unknown, used or expired. Get another from createChallenge.',
  );
}

async function checkAnswer(ctx: Context, token: string, answer: string, field: string): Promise<SpendProof> {
  const store = outsideTransaction(ctx);
  const challenge = await challenges.peek(store, token);
  if (!challenge) throw challengeGone();
  if (challenge.data.answer !== answer.trim()) {
    await challenges.redeem(store, token);
    throw badInput(
      field,
      'That answer is wrong, and a challenge allows one try. Get another from createChallenge.',
    );
  }
  return async (tx) => {
    if (!(await challenges.redeem(tx, token))) throw challengeGone();
  };
}

/** Trades a right answer for a token that stands in for it once. */
export async function solveChallenge(
  ctx: Context,
  input: { challenge: string; answer: string },
): Promise<IssuedCode> {
  const spend = await checkAnswer(ctx, input.challenge, input.answer, 'answer');
  return transaction(ctx, async (tx) => {
    await spend(tx);
    return captchas.issue(tx);
  });
}

/** A proof that is given is checked even where the server asks for none. Call it outside a transaction. */
export async function checkChallenge(
  ctx: Context,
  { challenge, challengeAnswer, captchaToken }: ChallengeProof,
): Promise<SpendProof> {
  if (captchaToken) {
    return async (tx) => {
      if (!(await captchas.redeem(tx, captchaToken)))
        throw badInput(
          'captchaToken',
          'This captcha token is unknown, used or expired. Solve a new challenge.',
        );
    };
  }
  if (challenge) {
    if (!challengeAnswer) throw badInput('challengeAnswer', 'Pass the answer as "challengeAnswer".');
    return checkAnswer(ctx, challenge, challengeAnswer, 'challengeAnswer');
  }
  if (!ctx.config.GUILDHALL_REQUIRE_CHALLENGE) return () => Promise.resolve();
  throw badInput(
    'challenge',
    'This server asks newcomers a question. Get one from createChallenge, then pass "challenge" and "challengeAnswer".',
  );
}

/** For a door that asks for a captcha where the server does not. */
export async function spendCaptcha(ctx: Context, captchaToken: string): Promise<boolean> {
  await transaction(
    ctx,
    await checkChallenge(ctx, { captchaToken: checkText('captchaToken', captchaToken, TEXT_LIMITS.title) }),
  );
  return true;
}
