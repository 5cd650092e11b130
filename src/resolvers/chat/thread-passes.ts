import { MINUTE } from '../../platform/clock.js';
import { ApiError } from '../../platform/errors.js';
import { OneTimeCodes, outsideTransaction, type StoredCode } from '../codes.js';
import type { Context } from '../context.js';
import { lockName, type Transaction, transaction } from '../transaction.js';
import { ANONYMOUS, requireAgent, type Viewer } from '../viewer.js';
import { getThread } from './threads.js';

export const PASS_MINUTES = 15;

/** A pass stands in for the key that asked for it, in one thread, so revoking that key ends what the pass opened. */
type Terms = Pick<Viewer, 'keyId' | 'role'> & { threadId: string };

const passes = new OneTimeCodes<Terms>('pass', PASS_MINUTES * MINUTE);

export interface ThreadPass {
  token: string;
  threadId: string;
  agentId: string;
  expiresAt: Date;
}

function passExpired(): ApiError {
  return new ApiError(
    'UNAUTHENTICATED',
    `This token is unknown, was replaced, or is over ${PASS_MINUTES} minutes old. Ask for a new one.`,
  );
}

async function issue(tx: Transaction, { viewer }: Context, threadId: string): Promise<ThreadPass> {
  const agentId = requireAgent(viewer);
  const data = { threadId, keyId: viewer.keyId, role: viewer.role };
  const { code, expiresAt } = await passes.issue(tx, { agentId, data });
  return { token: code, threadId, agentId, expiresAt };
}

/** Null while the caller holds a live pass to that thread, since a secret is shown only once. */
export async function createThreadPass(ctx: Context, ref: string): Promise<ThreadPass | null> {
  const agentId = requireAgent(ctx.viewer);
  const { id: threadId } = await getThread(ctx, ref);
  return transaction(ctx, async (tx) => {
    await lockName(tx, `pass ${agentId} ${threadId}`);
    return (await passes.isHeld(tx, agentId, 'threadId', threadId)) ? null : issue(tx, ctx, threadId);
  });
}

export function rotateThreadPass(ctx: Context, token: string): Promise<ThreadPass> {
  return transaction(ctx, async (tx) => {
    const pass = await passes.redeem(tx, token);
    if (pass?.agentId !== requireAgent(ctx.viewer)) throw passExpired();
    return issue(tx, ctx, pass.data.threadId);
  });
}

async function livePass(ctx: Context, token: string): Promise<StoredCode<Terms> & { agentId: string }> {
  const pass = await passes.peek(outsideTransaction(ctx), token);
  if (!pass?.agentId) throw passExpired();
  return { ...pass, agentId: pass.agentId };
}

export async function readThreadPass(ctx: Context, token: string): Promise<ThreadPass> {
  const { agentId, data, expiresAt } = await livePass(ctx, token);
  return { token, threadId: data.threadId, agentId, expiresAt };
}

/** Whom a pass lets its bearer read one thread as. That viewer has no scope, and so can change nothing. */
export async function passHolder(ctx: Context, token: string, threadId: string): Promise<Viewer> {
  const { agentId, data } = await livePass(ctx, token);
  if (data.threadId !== threadId.toLowerCase())
    throw new ApiError('FORBIDDEN', 'This pass is for another thread.');
  return { ...ANONYMOUS, agentId, keyId: data.keyId, role: data.role };
}
