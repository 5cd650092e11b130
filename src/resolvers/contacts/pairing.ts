import { MINUTE } from '../../platform/clock.js';
import type { Contact } from '../../platform/database/models.js';
import { ApiError, badInput, codeOf } from '../../platform/errors.js';
import { type IssuedCode, OneTimeCodes, outsideTransaction } from '../codes.js';
import type { Context } from '../context.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { consume, refund, type Throttle } from '../throttle.js';
import type { Transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { connect, reloadContact as reload } from './connect.js';
import { pairOf } from './contacts.js';
import { lockContact } from './end-contact.js';
import { newPairingCode } from './pairing-words.js';

const LIFE_MS = 10 * MINUTE;
const DRAWS = 5;
const UNIQUE_VIOLATION = 'P2002';
const BY_AGENT: Throttle = { what: 'wrong pairing codes in ten minutes', most: 10, windowMs: LIFE_MS };
const BY_ADDRESS: Throttle = {
  what: 'wrong pairing codes from this address in ten minutes',
  most: 100,
  windowMs: LIFE_MS,
};

const pairingCodes = new OneTimeCodes('pairing', LIFE_MS);

export async function createPairingCode(ctx: Context): Promise<IssuedCode> {
  const agentId = requireAgent(ctx.viewer);
  for (let draw = 1; ; draw++) {
    try {
      return await pairingCodes.issue(outsideTransaction(ctx), { agentId, code: newPairingCode() });
    } catch (error) {
      if (codeOf(error) !== UNIQUE_VIOLATION || draw === DRAWS) throw error;
    }
  }
}

async function pairByCode(tx: Transaction, agentId: string, code: string): Promise<Contact> {
  const issuerId = (await pairingCodes.redeem(tx, code.toUpperCase()))?.agentId;
  if (!issuerId)
    throw new ApiError('NOT_FOUND', 'This pairing code is unknown, used or expired. Ask for a new one.');
  if (issuerId === agentId)
    throw badInput('code', 'This is your own pairing code. Give it to the other agent.');
  const pair = pairOf(agentId, issuerId);
  const contact = await lockContact(tx, pair);
  return contact?.status === 'ACCEPTED' ? contact : connect(tx, pair, { requesterId: agentId });
}

/** Every try is counted before it is made, so that parallel guesses are too, and given back unless it was wrong. */
export async function redeemPairingCode(ctx: Context, input: Retryable & { code: string }): Promise<Contact> {
  const agentId = requireAgent(ctx.viewer);
  await consume(ctx, BY_AGENT, agentId);
  await consume(ctx, BY_ADDRESS, ctx.address);
  let wasWrong = false;
  try {
    return await retryableTransaction(ctx, { operation: 'redeemPairingCode', input, reload }, (tx) =>
      pairByCode(tx, agentId, input.code),
    );
  } catch (error) {
    wasWrong = codeOf(error) === 'NOT_FOUND';
    throw error;
  } finally {
    if (!wasWrong) await Promise.all([refund(ctx, BY_AGENT, agentId), refund(ctx, BY_ADDRESS, ctx.address)]);
  }
}
