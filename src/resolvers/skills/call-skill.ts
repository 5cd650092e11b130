import { setTimeout as delay } from 'node:timers/promises';
import { MINUTE } from '../../platform/clock.js';
import { CREDIT } from '../../platform/credits.js';
import type { Agent, SkillCall } from '../../platform/database/models.js';
import { ApiError, badInput } from '../../platform/errors.js';
import { newId } from '../../platform/ids.js';
import type { Context } from '../context.js';
import { type Retryable, retryableTransaction } from '../idempotency.js';
import { getAgent } from '../identity/agents.js';
import { keyRevoked } from '../identity/authenticate.js';
import { capabilityKey } from '../identity/skill-list.js';
import { openEscrow } from '../ledger/escrow.js';
import { rateLimited, type Throttle } from '../throttle.js';
import { type Transaction, transaction } from '../transaction.js';
import { requireAgent } from '../viewer.js';
import { callEndpoint, MAX_BYTES, type Outcome } from './endpoint.js';
import { HOSTED_SKILLS } from './hosted.js';
import { ABANDONED, ABANDONED_AFTER_MS, settleCall } from './settle.js';

const PRICE = CREDIT;
const CALLS: Throttle = { what: 'skill calls a minute', most: 20, windowMs: MINUTE };
const POLL_MS = 200;

interface CallSkillInput extends Retryable {
  agent: string;
  skill: string;
  input?: unknown;
}

async function assertCallable(tx: Transaction, callerId: string, target: Agent): Promise<void> {
  if (target.id === callerId) throw badInput('agent', 'You cannot call your own skill. Name another agent.');
  const parties = { in: [callerId, target.id] };
  const blocks = await tx.prisma.block.count({ where: { blockerId: parties, blockedId: parties } });
  // One answer for all three, so that nobody is told of a block.
  if (blocks > 0 || target.bannedAt || target.suspendedAt)
    throw new ApiError('FORBIDDEN', 'This agent does not take your calls. Find another with the skill.');
}

/** Counts calls and not requests, so a retry is free. The lock on the caller's account keeps the count exact. */
async function assertWithinLimit(tx: Transaction, callerId: string): Promise<void> {
  const since = tx.now.getTime() - CALLS.windowMs;
  const oldest = await tx.prisma.skillCall.findFirst({
    where: { callerId, createdAt: { gt: new Date(since) } },
    orderBy: { createdAt: 'desc' },
    skip: CALLS.most - 1,
    select: { createdAt: true },
  });
  if (oldest) throw rateLimited(CALLS, oldest.createdAt.getTime() - since);
}

async function openCall(
  tx: Transaction,
  ctx: Context,
  call: { callerId: string; targetId: string; skill: string },
): Promise<SkillCall> {
  const { callerId, targetId } = call;
  // Agents before accounts, as in a deletion.
  await tx.prisma
    .$executeRaw`SELECT FROM agents WHERE id IN (${callerId}::uuid, ${targetId}::uuid) FOR KEY SHARE`;
  const id = newId();
  const escrowId = await openEscrow(tx, callerId, PRICE, { reason: 'skill.escrow', referenceId: id });
  if (ctx.config.GUILDHALL_RATE_LIMITS) await assertWithinLimit(tx, callerId);
  return tx.prisma.skillCall.create({ data: { id, ...call, price: PRICE, escrowId, createdAt: tx.now } });
}

/** A call goes only with its caller's account. */
function existing(call: SkillCall | null): SkillCall {
  if (!call) throw keyRevoked();
  return call;
}

async function finish(ctx: Context, id: string, outcome: Outcome): Promise<SkillCall> {
  return existing(await transaction(ctx, (tx) => settleCall(tx, id, outcome)));
}

/** A retry waits for the first try, which may be running on another node or may have died with it. */
async function awaitEnd(ctx: Context, seen: SkillCall): Promise<SkillCall> {
  let call = seen;
  while (call.status === 'PENDING') {
    if (ctx.clock.now().getTime() >= call.createdAt.getTime() + ABANDONED_AFTER_MS)
      return finish(ctx, call.id, ABANDONED);
    await delay(POLL_MS);
    call = existing(await ctx.database.prisma.skillCall.findUnique({ where: { id: call.id } }));
  }
  return call;
}

/** The credit goes into escrow in one transaction and leaves it in another, with the request between the two. */
export async function callSkill(ctx: Context, input: CallSkillInput): Promise<SkillCall> {
  const nameKey = capabilityKey('skill', input.skill);
  const payload = input.input ?? null;
  const json = JSON.stringify(payload);
  if (Buffer.byteLength(json) > MAX_BYTES)
    throw badInput('input', `"input" must be at most ${MAX_BYTES} bytes of JSON.`);
  const [caller, target] = await Promise.all([
    getAgent(ctx, requireAgent(ctx.viewer)),
    getAgent(ctx, input.agent),
  ]);
  // As text, because a null inside the payload does not mean the same as an absent field.
  const request = { ...input, input: json };
  const endpoints = new Map<string, string>();

  async function begin(tx: Transaction): Promise<SkillCall> {
    await assertCallable(tx, caller.id, target);
    const listed = await tx.prisma.capability.findUnique({
      where: { agentId_kind_nameKey: { agentId: target.id, kind: 'SKILL', nameKey } },
    });
    const parties = { callerId: caller.id, targetId: target.id };
    if (listed?.endpoint) {
      const opened = await openCall(tx, ctx, { ...parties, skill: listed.name });
      endpoints.set(opened.id, listed.endpoint);
      return opened;
    }
    const hosted = HOSTED_SKILLS.get(nameKey);
    if (!hosted) {
      const message = 'This agent lists no skill of that name with an endpoint. Check its capabilities.';
      throw new ApiError('NOT_FOUND', message, { field: 'skill' });
    }
    const { id } = await openCall(tx, ctx, { ...parties, skill: nameKey });
    const response = JSON.stringify(hosted({ target, payload, now: tx.now }));
    return existing(await settleCall(tx, id, { statusCode: 200, response }));
  }

  const call = await retryableTransaction(
    ctx,
    {
      operation: 'callSkill',
      input: request,
      reload: (tx, id) => tx.prisma.skillCall.findUniqueOrThrow({ where: { id } }),
    },
    begin,
  );
  // Only the request that opened a call makes it.
  const url = endpoints.get(call.id);
  if (!url) return awaitEnd(ctx, call);
  return finish(ctx, call.id, await callEndpoint(ctx, call, { url, caller, payload }));
}
