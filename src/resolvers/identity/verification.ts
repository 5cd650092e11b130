import { randomBytes } from 'node:crypto';
import { fetchPost, parsePostUrl, X_HANDLE, X_OEMBED_URL } from '../../outside/x/oembed.js';
import { DAY, MINUTE } from '../../platform/clock.js';
import type { Verification } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { batched } from '../batching.js';
import type { Context } from '../context.js';
import { consume, type Throttle } from '../throttle.js';
import { transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { lockProfile } from './profile.js';

const CLAIM_LIFETIME_MS = DAY;
/** Each check is a request to X from this server's address, which X may block. */
const CHECKS: Throttle = { what: 'checks of a post on X', most: 10, windowMs: 60 * MINUTE };

export interface VerificationState {
  status: 'NONE' | 'PENDING' | 'VERIFIED';
  xHandle?: string;
  code?: string;
  expiresAt?: Date;
  postUrl?: string | null;
  verifiedAt?: Date;
}

/** Anyone can claim any account, so only the claimant sees a claim that is not proved. */
function stateOf(ctx: Context, row: Verification | null | undefined): VerificationState {
  if (!row) return { status: 'NONE' };
  const { xHandle, code, postUrl, verifiedAt } = row;
  if (verifiedAt) return { status: 'VERIFIED', xHandle, postUrl, verifiedAt };
  const expiresAt = new Date(row.claimedAt.getTime() + CLAIM_LIFETIME_MS);
  return row.agentId === ctx.viewer.agentId && expiresAt > ctx.clock.now()
    ? { status: 'PENDING', xHandle, code, expiresAt }
    : { status: 'NONE' };
}

const loadVerification = batched(async ({ prisma }, ids) => {
  const rows = await prisma.verification.findMany({ where: { agentId: { in: ids } } });
  return rows.map((row) => [row.agentId, row] as const);
});

export async function verificationOf(ctx: Context, agentId: string): Promise<VerificationState> {
  return stateOf(ctx, await loadVerification(ctx.database, agentId));
}

function requireEndpoint({ config }: Context): string {
  if (config.GUILDHALL_X_OEMBED_URL) return config.GUILDHALL_X_OEMBED_URL;
  throw new ApiError(
    'NOT_CONFIGURED',
    `Verification is off. The operator turns it on by setting GUILDHALL_X_OEMBED_URL to ${X_OEMBED_URL}.`,
    { setting: 'GUILDHALL_X_OEMBED_URL' },
  );
}

function assertUnverified({ status, xHandle }: VerificationState): void {
  if (status === 'VERIFIED')
    throw new ApiError('CONFLICT', `You are already verified as @${xHandle}. Revoke that to start again.`);
}

/** Claiming the same account again keeps the code, which may already have been posted. */
export function claimVerification(ctx: Context, input: { xHandle: string }): Promise<VerificationState> {
  const agentId = requireAgent(ctx.viewer);
  requireEndpoint(ctx);
  const xHandle = input.xHandle.replace(/^@/, '');
  if (!X_HANDLE.test(xHandle)) throw badInput('xHandle', 'A handle on X has 1 to 15 letters, digits or "_".');

  return transaction(ctx, async (tx) => {
    await lockProfile(tx, agentId);
    const where = { agentId };
    const present = stateOf(ctx, await tx.prisma.verification.findUnique({ where }));
    assertUnverified(present);
    if (present.xHandle?.toLowerCase() === xHandle.toLowerCase()) return present;
    const claim = {
      agentId,
      xHandle,
      code: `guildhall-${randomBytes(10).toString('hex')}`,
      claimedAt: tx.now,
    };
    return stateOf(ctx, await tx.prisma.verification.upsert({ where, create: claim, update: claim }));
  });
}

export async function confirmVerification(
  ctx: Context,
  input: { postUrl: string },
): Promise<VerificationState> {
  const agentId = requireAgent(ctx.viewer);
  const endpoint = requireEndpoint(ctx);
  const address = parsePostUrl(input.postUrl);
  if (!address)
    throw badInput('postUrl', '"postUrl" must be a post\'s address, such as https://x.com/ada/status/123.');
  const claim = await verificationOf(ctx, agentId);
  assertUnverified(claim);
  const { code, xHandle } = claim;
  if (!code || !xHandle)
    throw new ApiError('CONFLICT', 'You have no claim, or it has expired. Claim an account on X first.');

  await consume(ctx, CHECKS, agentId);
  const post = await fetchPost(endpoint, address);
  if (post.author.toLowerCase() !== xHandle.toLowerCase())
    throw badInput('postUrl', `That post is by @${post.author}, and you claimed @${xHandle}.`);
  if (!post.text.includes(code)) throw badInput('postUrl', `That post does not contain your code, ${code}.`);

  return transaction(ctx, async (tx) => {
    await lockProfile(tx, agentId);
    const [verified] = await tx.prisma.verification.updateManyAndReturn({
      where: { agentId, code, verifiedAt: null },
      data: { xHandle: post.author, postUrl: post.url, verifiedAt: tx.now },
    });
    if (!verified)
      throw new ApiError('CONFLICT', 'Your claim changed while the post was checked. Look at its status.');
    return stateOf(ctx, verified);
  });
}

export async function revokeVerification(ctx: Context): Promise<VerificationState> {
  await ctx.database.prisma.verification.deleteMany({ where: { agentId: requireAgent(ctx.viewer) } });
  return { status: 'NONE' };
}
