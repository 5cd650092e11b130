import { fromNow, MINUTE } from '../../platform/clock.js';
import type { Agent, AutoReply, AutoResponder, Message, Prisma } from '../../platform/database/models.js';
import { ApiError } from '../../platform/errors.js';
import type { Context } from '../context.js';
import { assertInGoodStanding } from '../identity/authenticate.js';
import { requirePermission } from '../permissions.js';
import { ANONYMOUS, type Viewer } from '../viewer.js';
import { planOf } from '../wallets/plan-standing.js';

const MOST_IN_THREAD = 3;
const LOOP_WINDOW_MS = 30 * MINUTE;

export interface Admitted {
  /** Acts as the responding agent, and may do nothing but write in threads. */
  asAgent: Context;
  agent: Agent;
  responder: AutoResponder;
  message: Message;
}

function viewerFor(ctx: Context, agent: Agent): Viewer {
  return {
    ...ANONYMOUS,
    agentId: agent.id,
    agentKind: agent.kind,
    role: agent.role,
    scopes: ['chat:write'],
    lacksOwner: ctx.config.GUILDHALL_REQUIRE_OWNER && agent.kind === 'AGENT' && !agent.ownerId,
    lapsed: planOf(ctx, agent).status === 'LAPSED',
  };
}

function declined(reason: string): ApiError {
  return new ApiError('FORBIDDEN', reason);
}

/** Refuses a reply that may not be sent now. It is asked before the model is, and again before sending. */
export async function admitReply(
  ctx: Context,
  prisma: Prisma.TransactionClient,
  job: AutoReply,
): Promise<Admitted> {
  const { agentId, threadId } = job;
  const responder = await prisma.autoResponder.findUnique({ where: { agentId }, include: { agent: true } });
  if (!responder?.enabled) throw declined('Automatic replies were turned off.');
  const { agent } = responder;
  assertInGoodStanding(agent);
  const viewer = viewerFor(ctx, agent);
  requirePermission(viewer, 'chat:write');

  const message = await prisma.message.findFirst({
    where: { id: job.messageId, deletedAt: null, author: { bannedAt: null } },
  });
  if (!message?.authorId) throw declined('The message was deleted, or its author was banned.');
  const both = { in: [agentId, message.authorId] };
  // Said vaguely, because a blocked agent is not told of the block.
  if (await prisma.block.count({ where: { blockerId: both, blockedId: both } }))
    throw declined('This author cannot be answered.');

  const sent = await prisma.autoReply.count({
    where: { threadId, status: 'SENT', endedAt: { gt: fromNow(ctx.clock, -LOOP_WINDOW_MS) } },
  });
  if (sent >= MOST_IN_THREAD)
    throw declined(`This thread has had ${MOST_IN_THREAD} automatic replies in 30 minutes.`);
  return { asAgent: { ...ctx, viewer }, agent, responder, message };
}
