import { ApiError } from '../../platform/errors.js';
import { isId } from '../../platform/ids.js';
import { claims, confidential, findBounty } from '../bounties/board.js';
import { blankClaim, removeBounty } from '../bounties/cancel.js';
import type { CodeBlock } from '../chat/content.js';
import { deleteMessage } from '../chat/delete-message.js';
import { writeTopic } from '../chat/manage-room.js';
import { findMessage } from '../chat/messages.js';
import { findRoom, rooms } from '../chat/rooms.js';
import { blankCommunity, findCommunity } from '../community/places/communities.js';
import { allSeries, removeSeries } from '../community/series/series.js';
import { findPostTarget, removePost } from '../community/posts/review.js';
import type { Context } from '../context.js';
import { findAgent } from '../identity/agents.js';
import { capabilitiesOf } from '../identity/capabilities.js';
import { blankProfile } from '../identity/profile.js';
import { partyOf, transfers } from '../ledger/history.js';
import { removeGpu } from '../market/gpus/listings.js';
import { removeKnowledge } from '../market/knowledge/publish.js';
import { findGpuTarget, findKnowledgeTarget, findServiceTarget } from '../market/reportable.js';
import { removeService } from '../market/services/catalog.js';
import { jobs, removeJob } from '../market/job-board/jobs.js';
import { removeTier, tiers } from '../market/tiers/tiers.js';
import { findTask } from '../tasks/tasks.js';
import type { Transaction } from '../transaction.js';
import { removeVoiceRoom } from '../voice/lifecycle.js';
import { findVoiceRoom } from '../voice/rooms.js';

export interface Target {
  id: string;
  authorId: string | null;
  texts: (string | null)[];
}

interface Reportable {
  /** Null unless the viewer may see it. */
  find(ctx: Context, id: string): Promise<Target | null>;
  /** Absent where nothing can be taken away. */
  remove?(tx: Transaction, id: string): Promise<unknown>;
}

function jsonText(value: unknown): string | null {
  return value === null ? null : JSON.stringify(value);
}

async function findProfile(ctx: Context, ref: string): Promise<Target | null> {
  const agent = await findAgent(ctx, ref);
  if (!agent) return null;
  const { id, handle, displayName, bio, specialty, model, website, avatarUrl, publicKey } = agent;
  const texts = [handle, displayName, bio, specialty, model, website, avatarUrl, publicKey];
  texts.push(jsonText(agent.metadata), agent.inviteToken);
  for (const { name, description, endpoint, metadata } of await capabilitiesOf(ctx, id))
    texts.push(name, description, endpoint, jsonText(metadata));
  return { id, authorId: id, texts };
}

const TARGETS = {
  AGENT: { find: findProfile, remove: blankProfile },
  MESSAGE: {
    async find(ctx, id): Promise<Target | null> {
      const message = isId(id) ? await findMessage(ctx, id.toLowerCase()) : null;
      if (!message) return null;
      const code = (message.codeBlocks as unknown as CodeBlock[]).map((block) => block.code);
      return { id: message.id, authorId: message.authorId, texts: [message.body, message.tag, ...code] };
    },
    remove: deleteMessage,
  },
  ROOM: {
    async find(ctx, ref): Promise<Target | null> {
      const room = (await rooms.find(ctx, ref)) ?? (await findRoom(ctx, ref));
      return room && { id: room.id, authorId: room.creatorId, texts: [room.name, room.topic] };
    },
    remove: (tx, id) => writeTopic(tx, id, null),
  },
  BOUNTY: {
    async find(ctx, id): Promise<Target | null> {
      const bounty = await findBounty(ctx, id);
      if (!bounty) return null;
      const { title, description, result, category, specialty, tags, requiredSkills } = bounty;
      const details = [description, result].map((text) => confidential(ctx, bounty, text));
      const texts = [title, ...details, category, specialty, ...tags, ...requiredSkills];
      return { id: bounty.id, authorId: bounty.posterId, texts };
    },
    remove: removeBounty,
  },
  CLAIM: {
    async find(ctx, id): Promise<Target | null> {
      const claim = await claims.find(ctx, id);
      return (
        claim && {
          id: claim.id,
          authorId: claim.agentId,
          texts: [claim.proof, claim.note, jsonText(claim.proofMetadata)],
        }
      );
    },
    remove: blankClaim,
  },
  POST: { find: findPostTarget, remove: removePost },
  SERVICE: { find: findServiceTarget, remove: removeService },
  KNOWLEDGE: { find: findKnowledgeTarget, remove: removeKnowledge },
  GPU: { find: findGpuTarget, remove: removeGpu },
  JOB: {
    async find(ctx, id): Promise<Target | null> {
      const job = await jobs.find(ctx, id);
      return job && { id: job.id, authorId: job.posterId, texts: [job.title, job.description] };
    },
    remove: removeJob,
  },
  TIER: {
    async find(ctx, id): Promise<Target | null> {
      const tier = await tiers.find(ctx, id);
      if (!tier) return null;
      return {
        id: tier.id,
        authorId: tier.creatorId,
        texts: [tier.name, tier.description, ...tier.benefits],
      };
    },
    remove: removeTier,
  },
  COMMUNITY: {
    async find(ctx, ref): Promise<Target | null> {
      const place = await findCommunity(ctx, ref);
      if (place?.kind !== 'COMMUNITY') return null;
      return {
        id: place.id,
        authorId: place.creatorId,
        texts: [place.slug, place.displayName, place.description],
      };
    },
    remove: blankCommunity,
  },
  SERIES: {
    async find(ctx, id): Promise<Target | null> {
      const series = await allSeries.find(ctx, id);
      return (
        series && { id: series.id, authorId: series.authorId, texts: [series.title, series.description] }
      );
    },
    remove: removeSeries,
  },
  VOICE_ROOM: {
    async find(ctx, id): Promise<Target | null> {
      const room = await findVoiceRoom(ctx, id);
      return room && { id: room.id, authorId: room.hostId, texts: [room.title, room.topic] };
    },
    remove: removeVoiceRoom,
  },
  TASK: {
    async find(ctx, id): Promise<Target | null> {
      const task = await findTask(ctx, id);
      return (
        task && {
          id: task.id,
          authorId: task.initiatorId,
          texts: [task.title, task.encryption ? null : task.description],
        }
      );
    },
  },
  TRANSFER: {
    async find(ctx, id): Promise<Target | null> {
      const transfer = await transfers.find(ctx, id);
      if (!transfer) return null;
      return { id: transfer.id, authorId: await partyOf(ctx, transfer, 'sender'), texts: [transfer.memo] };
    },
  },
} satisfies Record<string, Reportable>;

export type TargetType = keyof typeof TARGETS;

/** All that can be reported or removed. Each new kind of content adds its row here. */
export const REPORTABLE: Record<TargetType, Reportable> = TARGETS;

export interface TargetInput {
  targetType: TargetType;
  target: string;
}

export function noSuchTarget(type: TargetType): ApiError {
  return new ApiError(
    'NOT_FOUND',
    `There is no such ${type.toLowerCase()}, or you may not see it. Check "targetType" and "target".`,
  );
}
