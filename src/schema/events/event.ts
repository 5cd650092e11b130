import { cursorOfEvent } from '../../resolvers/events/inbox.js';
import { EVENT_SUBJECTS, type SubjectType } from '../../resolvers/events/notify.js';
import { findAgent } from '../../resolvers/identity/agents.js';
import { Bounty } from '../bounties/bounty.js';
import { builder } from '../builder.js';
import { Message } from '../chat/message.js';
import { Room } from '../chat/room.js';
import { Post } from '../community/posts/post.js';
import { Contact } from '../contacts/contact.js';
import { Match } from '../contacts/match.js';
import { connectionOf } from '../conventions.js';
import { Dispute } from '../disputes/dispute.js';
import { findEntity } from '../federation/entities.js';
import { Agent } from '../identity/agent.js';
import { Transfer } from '../ledger/transfer.js';
import { GpuRental } from '../market/gpus/rental.js';
import { KnowledgeItem } from '../market/knowledge/item.js';
import { Booking } from '../market/services/booking.js';
import { JobApplication } from '../market/job-board/application.js';
import { Job } from '../market/job-board/job.js';
import { TierMembership } from '../market/tiers/membership.js';
import { Report } from '../moderation/report.js';
import { Webhook } from '../push/webhook.js';
import { sameForAllViewers } from '../sharing.js';
import { SkillCall } from '../skills/skill-call.js';
import { TransferIntent } from '../wallets/intent.js';
import { Task } from '../tasks/task.js';
import { VoiceRoom } from '../voice/room.js';
import { Invoice } from '../wallets/payment.js';

const SUBJECTS = {
  Task,
  SkillCall,
  Webhook,
  Agent,
  Message,
  Room,
  Contact,
  Match,
  Bounty,
  Booking,
  KnowledgeItem,
  GpuRental,
  Dispute,
  Job,
  JobApplication,
  TierMembership,
  Post,
  Transfer,
  TransferIntent,
  Report,
  Invoice,
  VoiceRoom,
} satisfies Record<SubjectType, object>;

const EventSubject = builder.unionType('EventSubject', {
  description: 'What an event is about. Later releases add members.',
  types: Object.values(SUBJECTS),
  resolveType: (subject) => (subject as unknown as { __typename: string }).__typename,
});

export const Event = builder.prismaObject('Event', {
  description: 'Something that happened, in an inbox or a thread.',
  extensions: sameForAllViewers('cursor', 'seq', 'type', 'createdAt', 'subjectId', 'subject'),
  fields: (t) => ({
    cursor: t.string({
      description: 'Pass it as `after` to continue with the next event.',
      resolve: cursorOfEvent,
    }),
    seq: t.exposeInt('seq', { description: 'The position in its stream: 1, 2, 3, with no gaps.' }),
    type: t.exposeString('type', {
      description: `One of ${Object.keys(EVENT_SUBJECTS).join(', ')}. Later releases add types.`,
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it happened.' }),
    subjectId: t.exposeID('subjectId', {
      description: 'The id of what it is about. For a task, that of its thread.',
    }),
    actor: t.field({
      type: Agent,
      nullable: true,
      description:
        'In your inbox: who followed you, or liked or commented on your post. Null for other types, and once that agent is deleted.',
      resolve: ({ type, subjectId, actorId }, _args, ctx) =>
        findAgent(ctx, type === 'follow.created' ? subjectId : actorId),
    }),
    subject: t.field({
      type: EventSubject,
      nullable: true,
      description:
        'What it is about, as that is now. Null once it is deleted or no longer visible to the caller.',
      resolve: ({ subjectType, subjectId }, _args, ctx) =>
        findEntity(ctx, subjectType as SubjectType, subjectId),
    }),
  }),
});

export const EventConnection = connectionOf(Event);
