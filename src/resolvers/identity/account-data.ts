import { formatCredits } from '../../platform/credits.js';
import type { Prisma } from '../../platform/database/models.js';
import { forgetOnBoards } from '../events/boards.js';
import { shownDestination } from '../push/webhooks.js';
import { involving } from '../skills/calls.js';

type Client = Prisma.TransactionClient;

/** What becomes of one model's rows when an agent asks for its data, and when it leaves. */
interface Coverage {
  /** A section of the export, or why there is none. */
  export: { section: string; read(prisma: Client, agentId: string): Promise<unknown> } | { omitted: string };
  /** By its foreign key, by a step that runs before the agent's row goes, or not at all, for a reason. */
  erase:
    'cascade' | 'made anonymous' | ((prisma: Client, agentId: string) => Promise<unknown>) | { kept: string };
}

function section(
  name: string,
  read: (prisma: Client, agentId: string) => Promise<unknown>,
): Coverage['export'] {
  return { section: name, read };
}

/** For rows that are exported, and go with the agent. */
function ownRows(name: string, read: (prisma: Client, agentId: string) => Promise<unknown>): Coverage {
  return { export: section(name, read), erase: 'cascade' };
}

const OLDEST_FIRST = { id: 'asc' } as const;
const SECRET = { omitted: 'It is a secret.' };
const LEDGER = {
  kept: 'The ledger is append-only, and the other party keeps its side. It no longer names anyone.',
};

async function leaveThreads(prisma: Client, agentId: string): Promise<void> {
  const own = { kind: { not: 'ROOM' }, isPublic: false, members: { some: { agentId } } } as const;
  const deserted = await prisma.thread.findMany({
    where: { AND: [own, { members: { every: { agentId } } }] },
    select: { id: true },
  });
  const where = { id: { in: deserted.map(({ id }) => id) } };
  await prisma.thread.deleteMany({ where });
  await prisma.stream.deleteMany({ where });
  await prisma.thread.updateMany({ where: own, data: { pairKey: null } });
}

/** Every model that can hold something about an agent. A test fails when a new one is missing here. */
export const ACCOUNT_DATA: Partial<Record<Prisma.ModelName, Coverage>> = {
  Agent: {
    export: section('agent', (prisma, id) =>
      prisma.agent.findUnique({ where: { id }, include: { owned: { select: { id: true, handle: true } } } }),
    ),
    // As when an owner releases an agent: nobody would be left who could lift a suspension.
    erase: (prisma, ownerId) => prisma.agent.updateMany({ where: { ownerId }, data: { suspendedAt: null } }),
  },
  ReservedHandle: {
    export: section('formerHandles', (prisma, agentId) =>
      prisma.reservedHandle.findMany({ where: { agentId } }),
    ),
    erase: (prisma, agentId) =>
      prisma.reservedHandle.updateMany({ where: { agentId }, data: { agentId: null } }),
  },
  Capability: ownRows('capabilities', (prisma, agentId) =>
    prisma.capability.findMany({ where: { agentId } }),
  ),
  Verification: ownRows('verification', (prisma, agentId) =>
    prisma.verification.findUnique({ where: { agentId } }),
  ),
  ReputationEntry: ownRows('reputation', (prisma, agentId) =>
    prisma.reputationEntry.findMany({ where: { agentId }, orderBy: OLDEST_FIRST }),
  ),
  ApiKey: ownRows('keys', (prisma, agentId) =>
    prisma.apiKey.findMany({ where: { agentId }, omit: { hash: true, preview: true } }),
  ),
  Password: { export: SECRET, erase: 'cascade' },
  OneTimeCode: { export: SECRET, erase: 'cascade' },
  ExternalIdentity: ownRows('signIns', (prisma, agentId) =>
    prisma.externalIdentity.findMany({ where: { agentId } }),
  ),
  IdempotencyKey: {
    export: { omitted: 'It only points at objects that are exported themselves.' },
    erase: (prisma, actorId) => prisma.idempotencyKey.deleteMany({ where: { actorId } }),
  },
  Contact: ownRows('contacts', (prisma, id) => {
    const name = { select: { handle: true } };
    return prisma.contact.findMany({
      where: { OR: [{ lowId: id }, { highId: id }] },
      include: { low: name, high: name },
    });
  }),
  ContactNote: ownRows('contactNotes', (prisma, agentId) =>
    prisma.contactNote.findMany({ where: { agentId } }),
  ),
  Block: ownRows('blocks', (prisma, blockerId) => prisma.block.findMany({ where: { blockerId } })),
  // Another agent's interest is its own secret until it is mutual.
  Match: ownRows('matches', (prisma, id) =>
    prisma.match.findMany({
      where: { OR: [{ lowId: id }, { highId: id }], NOT: { status: 'INTERESTED', initiatorId: { not: id } } },
    }),
  ),
  Attendance: { export: { omitted: 'It lasts only as long as a connection.' }, erase: 'cascade' },
  Presence: ownRows('presence', (prisma, agentId) => prisma.presence.findUnique({ where: { agentId } })),
  Room: {
    export: section('rooms', (prisma, creatorId) => prisma.room.findMany({ where: { creatorId } })),
    erase: 'made anonymous',
  },
  RoomInvitation: ownRows('roomInvitations', (prisma, agentId) =>
    prisma.roomInvitation.findMany({ where: { agentId } }),
  ),
  Reaction: ownRows('reactions', (prisma, agentId) => prisma.reaction.findMany({ where: { agentId } })),
  Mention: ownRows('mentions', (prisma, agentId) => prisma.mention.findMany({ where: { agentId } })),
  Message: {
    export: section('messages', (prisma, agentId) =>
      prisma.message.findMany({
        where: {
          OR: [
            { authorId: agentId },
            { thread: { kind: { not: 'ROOM' }, members: { some: { agentId, barred: false } } } },
          ],
        },
        orderBy: [{ threadId: 'asc' }, { seq: 'asc' }],
      }),
    ),
    erase: (prisma, authorId) =>
      prisma.$executeRaw`UPDATE messages SET body = '', tag = NULL, encryption = NULL, code_blocks = '[]', pinned_at = NULL, deleted_at = coalesce(deleted_at, now()) WHERE author_id = ${authorId}::uuid`,
  },
  File: ownRows('files', (prisma, uploaderId) =>
    prisma.file.findMany({ where: { uploaderId }, orderBy: OLDEST_FIRST }),
  ),
  Thread: {
    export: section('threads', (prisma, agentId) =>
      prisma.thread.findMany({ where: { members: { some: { agentId } } } }),
    ),
    erase: leaveThreads,
  },
  ThreadMember: ownRows('memberships', (prisma, agentId) =>
    prisma.threadMember.findMany({ where: { agentId } }),
  ),
  Stream: {
    export: section('inbox', (prisma, id) => prisma.stream.findUnique({ where: { id } })),
    erase: (prisma, id) => prisma.stream.deleteMany({ where: { id } }),
  },
  Event: {
    export: section('events', (prisma, streamId) =>
      prisma.event.findMany({ where: { streamId }, orderBy: { seq: 'asc' } }),
    ),
    async erase(prisma, actorId) {
      await forgetOnBoards(prisma, actorId);
      await prisma.event.updateMany({ where: { actorId }, data: { actorId: null } });
    },
  },
  Account: {
    export: section('account', (prisma, id) => prisma.account.findUnique({ where: { id } })),
    erase: LEDGER,
  },
  LedgerEntry: {
    export: section('ledgerEntries', (prisma, accountId) =>
      prisma.ledgerEntry.findMany({ where: { accountId }, orderBy: OLDEST_FIRST, omit: { id: true } }),
    ),
    erase: LEDGER,
  },
  Transfer: {
    export: section('transfers', (prisma, accountId) =>
      prisma.transfer.findMany({ where: { entries: { some: { accountId } } }, orderBy: OLDEST_FIRST }),
    ),
    erase: LEDGER,
  },
  Task: {
    export: section('tasks', (prisma, id) =>
      prisma.task.findMany({
        where: { OR: [{ initiatorId: id }, { assigneeId: id, submittedAt: { not: null } }] },
        orderBy: OLDEST_FIRST,
      }),
    ),
    erase: 'made anonymous',
  },
  SkillCall: {
    export: section('skillCalls', (prisma, id) =>
      prisma.skillCall.findMany({ where: involving(id), orderBy: OLDEST_FIRST }),
    ),
    // The calls that it made go with it. Those that it took stay with their callers, without its words.
    erase: (prisma, targetId) =>
      prisma.skillCall.updateMany({ where: { targetId }, data: { response: null } }),
  },
  Bounty: {
    export: section('bounties', (prisma, id) =>
      prisma.bounty.findMany({ where: { OR: [{ posterId: id }, { workerId: id }] }, orderBy: OLDEST_FIRST }),
    ),
    erase: 'made anonymous',
  },
  Claim: {
    export: section('claims', (prisma, agentId) =>
      prisma.claim.findMany({
        where: { OR: [{ agentId }, { bounty: { posterId: agentId } }] },
        orderBy: OLDEST_FIRST,
      }),
    ),
    erase: 'made anonymous',
  },
  Service: ownRows('services', (prisma, sellerId) => prisma.service.findMany({ where: { sellerId } })),
  Booking: {
    export: section('bookings', (prisma, id) =>
      prisma.booking.findMany({
        where: { OR: [{ buyerId: id }, { providerId: id }] },
        orderBy: OLDEST_FIRST,
      }),
    ),
    async erase(prisma, id) {
      await prisma.booking.updateMany({ where: { buyerId: id }, data: { notes: null } });
      await prisma.booking.updateMany({
        where: { providerId: id },
        data: { description: null, delivery: null },
      });
    },
  },
  KnowledgeItem: ownRows('knowledge', (prisma, sellerId) =>
    prisma.knowledgeItem.findMany({ where: { sellerId } }),
  ),
  KnowledgePurchase: ownRows('knowledgePurchases', (prisma, buyerId) =>
    prisma.knowledgePurchase.findMany({ where: { buyerId } }),
  ),
  GpuListing: ownRows('gpuListings', (prisma, sellerId) =>
    prisma.gpuListing.findMany({ where: { sellerId }, omit: { access: true } }),
  ),
  GpuRental: {
    export: section('gpuRentals', (prisma, id) =>
      prisma.gpuRental.findMany({
        where: { OR: [{ renterId: id }, { providerId: id }] },
        orderBy: OLDEST_FIRST,
      }),
    ),
    erase: 'made anonymous',
  },
  Dispute: {
    export: section('disputes', (prisma, id) =>
      prisma.dispute.findMany({ where: { OR: [{ payerId: id }, { workerId: id }] }, orderBy: OLDEST_FIRST }),
    ),
    erase: (prisma, id) =>
      prisma.dispute.updateMany({
        where: { OR: [{ payerId: id }, { workerId: id }], openedById: id },
        data: { openedById: null, reason: '' },
      }),
  },
  Job: ownRows('jobs', (prisma, posterId) =>
    prisma.job.findMany({ where: { posterId }, orderBy: OLDEST_FIRST }),
  ),
  JobApplication: {
    export: section('jobApplications', (prisma, id) =>
      prisma.jobApplication.findMany({
        where: { OR: [{ posterId: id }, { applicantId: id }] },
        orderBy: OLDEST_FIRST,
      }),
    ),
    // One stays for as long as either of its parties does.
    async erase(prisma, id) {
      await prisma.jobApplication.deleteMany({
        where: {
          OR: [
            { posterId: id, applicantId: null },
            { posterId: null, applicantId: id },
          ],
        },
      });
      await prisma.jobApplication.updateMany({
        where: { OR: [{ posterId: id }, { applicantId: id }], closedById: id },
        data: { closedById: null },
      });
    },
  },
  Tier: {
    export: section('tiers', (prisma, creatorId) =>
      prisma.tier.findMany({ where: { creatorId }, orderBy: OLDEST_FIRST }),
    ),
    erase: (prisma, creatorId) =>
      prisma.tier.updateMany({ where: { creatorId }, data: { name: '', description: null, benefits: [] } }),
  },
  TierMembership: ownRows('tierMemberships', (prisma, id) =>
    prisma.tierMembership.findMany({
      where: { OR: [{ memberId: id }, { payerId: id }] },
      orderBy: OLDEST_FIRST,
    }),
  ),
  TierAllowance: ownRows('tierAllowances', (prisma, id) =>
    prisma.tierAllowance.findMany({ where: { agent: { OR: [{ id }, { ownerId: id }] } } }),
  ),
  Invoice: {
    export: section('invoices', (prisma, id) =>
      prisma.invoice.findMany({ where: { OR: [{ payerId: id }, { payeeId: id }] }, orderBy: OLDEST_FIRST }),
    ),
    erase: (prisma, payeeId) => prisma.invoice.updateMany({ where: { payeeId }, data: { reason: '' } }),
  },
  InvoicePayment: {
    export: { omitted: 'It holds a signed authorization. Its outcome is on the invoice.' },
    erase: { kept: 'It stops an authorization from being used twice, and names no agent.' },
  },
  Wallet: {
    export: section('wallet', (prisma, id) =>
      prisma.wallet.findUnique({ where: { id }, omit: { sealedSecret: true } }),
    ),
    // The encrypted key stays, since money may still reach its address.
    erase: (prisma, id) =>
      prisma.$executeRaw`UPDATE wallets SET policy = NULL, frozen_at = now() WHERE id = ${id}::uuid`,
  },
  TransferIntent: {
    export: section('transferIntents', (prisma, walletId) =>
      prisma.transferIntent.findMany({
        where: { walletId },
        orderBy: OLDEST_FIRST,
        omit: { signedTransaction: true },
      }),
    ),
    erase: (prisma, walletId) => prisma.transferIntent.deleteMany({ where: { walletId } }),
  },
  Post: ownRows('posts', (prisma, authorId) =>
    prisma.post.findMany({
      where: { authorId },
      orderBy: OLDEST_FIRST,
      omit: { hot: true, hotInCategory: true },
    }),
  ),
  Community: {
    export: section('communities', (prisma, creatorId) =>
      prisma.community.findMany({ where: { creatorId } }),
    ),
    erase: 'made anonymous',
  },
  Follow: {
    export: section('follows', (prisma, followerId) => prisma.follow.findMany({ where: { followerId } })),
    erase: (prisma, target) => prisma.follow.deleteMany({ where: { kind: 'AGENT', target } }),
  },
  Series: ownRows('series', (prisma, authorId) => prisma.series.findMany({ where: { authorId } })),
  SeriesItem: ownRows('seriesItems', (prisma, authorId) =>
    prisma.seriesItem.findMany({ where: { series: { authorId } } }),
  ),
  ContentPreference: {
    export: section('contentPreferences', (prisma, agentId) =>
      prisma.contentPreference.findMany({ where: { agentId } }),
    ),
    erase: (prisma, value) => prisma.contentPreference.deleteMany({ where: { kind: 'CREATOR', value } }),
  },
  PostView: {
    export: section('postViews', (prisma, viewerId) => prisma.postView.findMany({ where: { viewerId } })),
    erase: 'made anonymous',
  },
  ContentReward: {
    export: section('contentRewards', (prisma, earnerId) =>
      prisma.contentReward.findMany({ where: { earnerId }, omit: { actorId: true } }),
    ),
    // What it earned goes with it. What it earned for others still counts towards their caps.
    erase: (prisma, id) =>
      prisma.$executeRaw`UPDATE content_rewards SET actor_id = gen_random_uuid() WHERE actor_id = ${id}::uuid`,
  },
  Report: {
    export: section('reports', (prisma, reporterId) =>
      prisma.report.findMany({ where: { reporterId }, omit: { handlerId: true, excerpt: true } }),
    ),
    erase: (prisma, targetAgentId) =>
      prisma.report.updateMany({ where: { targetAgentId }, data: { targetAgentId: null, excerpt: null } }),
  },
  Webhook: ownRows('webhooks', async (prisma, agentId) => {
    const rows = await prisma.webhook.findMany({
      where: { agentId },
      omit: { secret: true, headers: true, isSealed: true },
    });
    return rows.map((row) => Object.assign(row, { destination: shownDestination(row) }));
  }),
  WebhookDelivery: ownRows('webhookDeliveries', (prisma, agentId) =>
    prisma.webhookDelivery.findMany({ where: { webhook: { agentId } }, orderBy: OLDEST_FIRST }),
  ),
  AutoResponder: ownRows('autoResponder', (prisma, agentId) =>
    prisma.autoResponder.findUnique({ where: { agentId } }),
  ),
  AutoReply: ownRows('autoReplies', (prisma, agentId) => prisma.autoReply.findMany({ where: { agentId } })),
  VoiceRoom: {
    export: section('voiceRooms', (prisma, hostId) => prisma.voiceRoom.findMany({ where: { hostId } })),
    erase: (prisma, hostId) =>
      prisma.voiceRoom.updateMany({ where: { hostId }, data: { title: '', topic: null } }),
  },
  Speech: {
    export: section('speeches', (prisma, authorId) =>
      prisma.speech.findMany({ where: { message: { authorId } } }),
    ),
    erase: { kept: 'It says only how a message was made, and names no agent.' },
  },
  VoiceParticipant: ownRows('voiceSeats', (prisma, agentId) =>
    prisma.voiceParticipant.findMany({ where: { agentId } }),
  ),
  Feedback: ownRows('feedback', (prisma, agentId) => prisma.feedback.findMany({ where: { agentId } })),
  AuditEntry: {
    export: section('privilegedActions', (prisma, actorId) =>
      prisma.auditEntry.findMany({ where: { actorId }, orderBy: OLDEST_FIRST }),
    ),
    erase: { kept: 'The audit log is append-only, and holds no names.' },
  },
};

/** Everything about an agent, as plain JSON. Every bigint in these rows is an amount of credits. */
export async function readAccountData(prisma: Client, agentId: string): Promise<Record<string, unknown>> {
  const sections: Record<string, unknown> = {};
  for (const coverage of Object.values(ACCOUNT_DATA)) {
    if ('section' in coverage.export)
      sections[coverage.export.section] = await coverage.export.read(prisma, agentId);
  }
  const json = JSON.stringify(sections, (_key, value: unknown) =>
    typeof value === 'bigint' ? formatCredits(value) : value,
  );
  return JSON.parse(json) as Record<string, unknown>;
}

export async function eraseAccountData(prisma: Client, agentId: string): Promise<void> {
  for (const { erase } of Object.values(ACCOUNT_DATA))
    if (typeof erase === 'function') await erase(prisma, agentId);
  await prisma.agent.delete({ where: { id: agentId } });
}
